/* YUV4MPEG2: a line of tags for the stream, and then for each frame a line and its planes. The
 * lines go to the writer unchanged, as the picture's chunks. */
#include "reader.h"
#include "report.h"

#include "description/spelling.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum { LINE_ROOM = 1 << 16, SHOWN = 24 /* characters of a tag in a message */ };

static const char stream_word[] = "YUV4MPEG2", frame_word[] = "FRAME";

static bool starts_with(const char *line, const char *word)
{
    const size_t length = strlen(word);
    return strncmp(line, word, length) == 0 && (line[length] == ' ' || line[length] == '\n');
}

/* Reads the rest of a line, of which `length` bytes are there, and keeps it for the writer. */
static bool read_line(reader *r, char line[LINE_ROOM], size_t length)
{
    for (int byte = 0; byte != '\n'; line[length++] = (char)byte) {
        line[length] = 0;
        if (length == sizeof stream_word && !starts_with(line, stream_word) &&
            !starts_with(line, frame_word))
            return true; /* for the caller to refuse */
        if (length + 2 > LINE_ROOM)
            return report(r->name, "a line of Y4M tags is longer than %d bytes", LINE_ROOM - 1);
        if ((byte = getc(r->file)) == EOF)
            return reader_truncated(r, 0);
        if (byte == 0 && length >= sizeof stream_word)
            return report(r->name, "a line of Y4M tags has a zero byte");
    }
    line[length] = 0;
    return chunks_append(&r->picture.chunks, "line", (const uint8_t *)line, length) ||
           report(r->name, "out of memory");
}

/* What follows the last tag with that beginning, or NULL. */
static const char *value_of(const char *line, const char *tag)
{
    const char *value = NULL;
    for (; (line = strchr(line, ' ')); line++)
        if (strncmp(line + 1, tag, strlen(tag)) == 0)
            value = line + 1 + strlen(tag);
    return value;
}

static size_t length_of(const char *value)
{
    return strcspn(value, " \n");
}

static bool refuse_value(const reader *r, const char *what, const char *value, const char *reason)
{
    char shown[SHOWN + 1] = {0};
    for (size_t i = 0; i < SHOWN && i < length_of(value); i++)
        shown[i] = isprint((unsigned char)value[i]) ? value[i] : '?';
    return report(r->name, "the Y4M %s is '%s', %s", what, shown, reason);
}

static bool read_side(const reader *r, const char *line, const char *tag, const char *what,
                      uint32_t *side)
{
    const char *value = value_of(line, tag);
    if (!value)
        return report(r->name, "the Y4M header has no %s", what);
    return uj_read_count(value, side) == value + length_of(value) ||
           refuse_value(r, what, value, "not a whole number");
}

/* A name, and then where 4:2:0's chroma lies or the bits, as in 420mpeg2, 422p10 and mono12. */
static bool read_layout(const char *value, picture *p)
{
    static const struct {
        const char *name;
        unjag_format format;
        bool has_bits;
    } layouts[] = {
        {"420", UNJAG_YCBCR420P, false},      {"420jpeg", UNJAG_YCBCR420P, false},
        {"420mpeg2", UNJAG_YCBCR420P, false}, {"420paldv", UNJAG_YCBCR420P, false},
        {"422", UNJAG_YCBCR422P, false},      {"444", UNJAG_YCBCR444P, false},
        {"mono", UNJAG_GRAY8, false},         {"420p", UNJAG_YCBCR420P, true},
        {"422p", UNJAG_YCBCR422P, true},      {"444p", UNJAG_YCBCR444P, true},
        {"mono", UNJAG_GRAY8, true},
    };
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++) {
        const char *end = value + strlen(layouts[i].name);
        if (strncasecmp(value, layouts[i].name, strlen(layouts[i].name)) != 0)
            continue;
        p->format = layouts[i].format;
        p->bits = 8;
        if (layouts[i].has_bits)
            end = uj_read_count(end, &p->bits);
        if (end == value + length_of(value) && p->bits >= 8 && p->bits <= 16)
            return true;
    }
    return false;
}

static bool read_stream_tags(reader *r, const char *line)
{
    picture *const p = &r->picture;
    uint32_t width = 0, height = 0;
    if (!read_side(r, line, "W", "width", &width) || !read_side(r, line, "H", "height", &height))
        return false;
    const char *layout = value_of(line, "C"), *range = value_of(line, "XCOLORRANGE="),
               *interlacing = value_of(line, "I");
    layout = layout ? layout : value_of(line, "XYSCSS=");
    layout = layout ? layout : "420";
    if (!read_layout(layout, p))
        return refuse_value(r, "layout", layout,
                            "and unjag takes only 420, 422, 444 and mono, of 8 to 16 bits");
    r->interlacing = *(interlacing ? interlacing : "p");
    if (interlacing && (length_of(interlacing) != 1 || !strchr("ptbm?", *interlacing)))
        return refuse_value(r, "interlacing", interlacing, "not p, t, b, m or ?");
    p->range = range && strncmp(range, "FULL", 4) == 0 ? UNJAG_RANGE_FULL : UNJAG_RANGE_LIMITED;
    p->gray = p->format == UNJAG_GRAY8;
    p->type = FILE_Y4M;
    return reader_set_size(r, width, height) && reader_can_hold_frame(r);
}

bool y4m_begin_reading(reader *r, int first, int second)
{
    char line[LINE_ROOM];
    line[0] = (char)first;
    line[1] = (char)second;
    if (!read_line(r, line, 2))
        return false;
    if (starts_with(line, stream_word)) {
        if (!read_stream_tags(r, line))
            return false;
        const int next = getc(r->file);
        if (next == EOF && !ferror(r->file))
            return report(r->name, "the Y4M stream has a header and no frame");
        ungetc(next, r->file);
        if (!read_line(r, line, 0))
            return false;
    }
    if (r->picture.type != FILE_Y4M)
        return report(
            r->name,
            "not a PNG or Netpbm picture, or Y4M video (raw video needs --raw and --size)");
    if (!starts_with(line, frame_word))
        return report(r->name,
                      "frame %" PRIu64 " does not start with FRAME; are the header's size and "
                      "layout right?",
                      r->pictures);
    /* In a mixed stream, the second letter of a frame's I tag says how it was sampled. */
    const char *own = value_of(line, "I");
    r->picture.interlaced = r->interlacing == 't' || r->interlacing == 'b' ||
                            (r->interlacing == 'm' && own && length_of(own) > 1 && own[1] == 'i');
    return true;
}
