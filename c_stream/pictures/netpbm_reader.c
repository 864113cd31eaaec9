/* PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6), and PAM (P7). */
#include "reader.h"
#include "report.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int kind;
    uint64_t channels, maxval;
    int bits, bits_left; /* of a P4 byte */
} netpbm;

/* The next byte, with a comment read as the line end that closes it. */
static int next_byte(FILE *file)
{
    int byte = getc(file);
    if (byte == '#')
        while (byte != '\n' && byte != '\r' && byte != EOF)
            byte = getc(file);
    return byte;
}

static int next_visible_byte(FILE *file)
{
    int byte = next_byte(file);
    while (isspace(byte))
        byte = next_byte(file);
    return byte;
}

int netpbm_word(FILE *file, char word[NETPBM_WORD_ROOM])
{
    size_t length = 0;
    int byte = next_visible_byte(file);
    for (; byte != EOF && !isspace(byte) && length + 1 < NETPBM_WORD_ROOM; byte = next_byte(file))
        word[length++] = isprint(byte) ? (char)byte : '?';
    word[length] = 0;
    return length ? byte : 0;
}

int netpbm_number(reader *r, const char *what, uint32_t further_rows, uint64_t *number)
{
    char word[NETPBM_WORD_ROOM];
    const int blank = netpbm_word(r->file, word);
    if (!blank)
        return reader_truncated(r, further_rows);
    if (strspn(word, "0123456789") != strlen(word) || strlen(word) + 1 == NETPBM_WORD_ROOM)
        return report(r->name, "%s is '%s', not a whole number", what, word);
    *number = strtoull(word, NULL, 10);
    return blank;
}

/* One blank ends the header. Nothing ends lines with CR alone any more, so CRLF is one too. */
void netpbm_end_header(FILE *file, int last_blank)
{
    if (last_blank == '\r') {
        const int next = getc(file);
        if (next != '\n')
            ungetc(next, file);
    }
}

static bool read_pam_header(reader *r, netpbm *n, uint64_t *width, uint64_t *height)
{
    const struct {
        const char *key;
        uint64_t *value;
    } fields[] = {
        {"WIDTH", width}, {"HEIGHT", height}, {"DEPTH", &n->channels}, {"MAXVAL", &n->maxval}};
    const size_t field_count = sizeof fields / sizeof *fields;
    char word[NETPBM_WORD_ROOM];
    for (int blank; (blank = netpbm_word(r->file, word));) {
        size_t i = 0;
        while (i < field_count && strcmp(word, fields[i].key) != 0)
            i++;
        if (i < field_count) {
            if (!netpbm_number(r, fields[i].key, 0, fields[i].value))
                return false;
            continue;
        }
        const bool last = strcmp(word, "ENDHDR") == 0;
        if (!last && strcmp(word, "TUPLTYPE") != 0)
            return report(r->name, "the PAM header has an unknown field '%s'", word);
        size_t length = 0;
        while (blank != '\n' && blank != EOF)
            if (!isspace(blank = getc(r->file)) && length < NETPBM_WORD_ROOM)
                word[length++] = (char)blank;
        if (length >= 4 && memcmp(word, "CMYK", 4) == 0)
            return report(r->name, "CMYK is not supported");
        if (last)
            return true;
    }
    return reader_truncated(r, 0);
}

static bool read_plain_header(reader *r, netpbm *n, uint64_t *width, uint64_t *height)
{
    n->channels = n->kind % 3 == 0 ? 3 : 1;
    n->maxval = 1;
    int last_blank =
        netpbm_number(r, "the width", 0, width) ? netpbm_number(r, "the height", 0, height) : 0;
    if (last_blank && n->kind % 3 != 1)
        last_blank = netpbm_number(r, "the maximum value", 0, &n->maxval);
    netpbm_end_header(r->file, last_blank);
    return last_blank != 0;
}

/* PBM is the one kind where 1 is black. */
static bool read_sample(reader *r, netpbm *n, uint32_t further_rows, uint64_t *sample)
{
    if (n->kind == 2 || n->kind == 3)
        return netpbm_number(r, "a sample", further_rows, sample);
    int byte;
    if (n->kind == 1) {
        byte = next_visible_byte(r->file);
        *sample = (uint64_t)(byte == '0' ? 1 : byte == '1' ? 0 : 2);
    } else if (n->kind == 4) {
        if (n->bits_left == 0)
            n->bits = getc(r->file), n->bits_left = 8;
        byte = n->bits;
        *sample = ~(unsigned)byte >> --n->bits_left & 1;
    } else {
        const int high = n->maxval > 255 ? getc(r->file) : 0;
        byte = getc(r->file);
        *sample = (unsigned)high << 8 | (unsigned)byte;
    }
    return byte != EOF || reader_truncated(r, further_rows);
}

/* Returns the place after it. */
static uint8_t *store_sample(const reader *r, const netpbm *n, uint64_t index, uint64_t sample,
                             uint8_t *at)
{
    if (r->exact) {
        if (r->picture.deep)
            *at++ = (uint8_t)(sample >> 8);
        *at = (uint8_t)sample;
        return at + 1;
    }
    const size_t copies = n->channels == 2 && index % 2 == 0 ? 3 : 1; /* grey and alpha as RGBA */
    const uint32_t bits = r->picture.bits ? r->picture.bits : 8;
    const uint32_t level = rescale_sample((uint32_t)sample, (uint32_t)n->maxval, (1U << bits) - 1);
    for (size_t i = 0; i < copies; i++)
        for (unsigned shift = 0; shift < bits; shift += 8)
            *at++ = (uint8_t)(level >> shift);
    return at;
}

static bool read_converted_rows(reader *r, uint8_t *rows, uint32_t count)
{
    netpbm *n = r->state;
    for (uint32_t y = 0; y < count; y++) {
        n->bits_left = 0;
        for (uint64_t i = 0; i < r->picture.width * n->channels; i++) {
            uint64_t sample = 0;
            if (!read_sample(r, n, y, &sample))
                return false;
            if (sample > n->maxval)
                return report(r->name, "row %" PRIu32 " has a sample above the maximum, %" PRIu64,
                              r->rows_read + y + 1, n->maxval);
            rows = store_sample(r, n, i, sample, rows);
        }
    }
    return true;
}

static bool begin_plane(reader *r, const netpbm *n)
{
    r->picture.channels = (uint32_t)n->channels;
    r->picture.maximum = (uint32_t)n->maxval;
    r->picture.deep = n->maxval > UINT8_MAX;
    r->read_rows = n->kind >= 5 && (n->maxval == UINT8_MAX || n->maxval == UINT16_MAX)
                       ? reader_plain_rows
                       : read_converted_rows;
    return true;
}

/* A maximum that fills no number of bits is scaled to 16, and the writer scales it back. */
static void keep_bits(picture *p, uint32_t maximum)
{
    p->maximum = maximum;
    for (p->bits = 9; p->bits < 16 && maximum != (1U << p->bits) - 1;)
        p->bits++;
}

bool netpbm_begin_reading(reader *r, int kind)
{
    netpbm *n = calloc(1, sizeof *n);
    if (!n)
        return report(r->name, "out of memory");
    r->state = n;
    r->release = free;
    n->kind = kind;

    uint64_t width = 0, height = 0;
    if (!(kind == 7 ? read_pam_header : read_plain_header)(r, n, &width, &height) ||
        !reader_set_size(r, width, height))
        return false;
    if (n->maxval - 1 >= UINT16_MAX)
        return report(r->name, "the maximum value is %" PRIu64 ", not 1 to 65535", n->maxval);
    if (n->channels - 1 >= 4)
        return report(r->name, "the depth is %" PRIu64 ", not 1 to 4", n->channels);
    r->picture.gray = n->channels < 3;
    if (r->exact)
        return begin_plane(r, n);
    if (n->maxval > 255 && r->keeps_bits)
        keep_bits(&r->picture, (uint32_t)n->maxval);
    else if (n->maxval > 255)
        reader_warn_of_depth(r);

    r->picture.type = kind == 7 ? FILE_PAM : n->channels == 3 ? FILE_PPM : FILE_PGM;
    r->picture.format = n->channels == 1   ? UNJAG_GRAY8
                        : n->channels == 3 ? UNJAG_RGB888
                                           : UNJAG_RGBA;
    r->read_rows =
        kind >= 5 && n->maxval == 255 && n->channels != 2 ? reader_plain_rows : read_converted_rows;
    return true;
}
