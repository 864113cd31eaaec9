/* Depth as PFM. Its rows run from the bottom, so it is held whole, as 16-bit numbers. */
#include "reader.h"
#include "report.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool give_rows(reader *r, uint8_t *rows, uint32_t count)
{
    const size_t size = row_size(&r->picture);
    memcpy(rows, (const uint8_t *)r->state + r->rows_read * size, count * size);
    return true;
}

/* The sign of the scale gives the order of the bytes. Nothing agrees on what its size means. */
static bool read_header(reader *r, bool *little_endian)
{
    char width[21], height[21], scale[32], *end;
    const int words = fscanf(r->file, " %20[0-9] %20[0-9] %31s", width, height, scale),
              blank = getc(r->file);
    if (blank == EOF)
        return reader_cut_short(r, 0);
    if (words != 3 || !isspace(blank) || strtod(scale, &end) == 0 || *end)
        return report(r->name, "the PFM header is not a width, a height and a scale");
    *little_endian = scale[0] == '-';
    return reader_set_size(r, strtoull(width, NULL, 10), strtoull(height, NULL, 10));
}

static bool read_depth(reader *r, bool little_endian, uint32_t rows_done, uint8_t number[2])
{
    uint8_t bytes[sizeof(float)];
    if (fread(bytes, sizeof bytes, 1, r->file) != 1)
        return reader_cut_short(r, rows_done);
    uint32_t bits = 0;
    for (size_t i = 0; i < sizeof bytes; i++)
        bits = bits << 8 | bytes[little_endian ? sizeof bytes - 1 - i : i];
    float depth;
    memcpy(&depth, &bits, sizeof depth);
    if (isnan(depth))
        return report(r->name, "row %" PRIu32 " has a depth that is not a number",
                      r->picture.height - rows_done);
    if ((depth < 0 || depth > 1) && !r->warned_of_depth) {
        report(r->name, "warning: depths outside 0 to 1, such as %g, are clamped", depth);
        r->warned_of_depth = true;
    }
    const unsigned rounded = depth <= 0   ? 0
                             : depth >= 1 ? UINT16_MAX
                                          : ((unsigned)(depth * (2.0 * UINT16_MAX)) + 1) / 2;
    number[0] = (uint8_t)(rounded >> 8);
    number[1] = (uint8_t)rounded;
    return true;
}

bool pfm_begin_reading(reader *r, int kind)
{
    bool little_endian = false;
    if (kind != 'f')
        return report(r->name, "depth as PFM must have one channel (Pf), not three");
    if (!read_header(r, &little_endian))
        return false;
    r->picture.type = FILE_ANY_NETPBM;
    r->picture.channels = 1;
    r->picture.deep = true;
    r->read_rows = give_rows;
    const size_t size = row_size(&r->picture), height = r->picture.height;
    if ((uint64_t)size * height > (uint64_t)MAX_HELD_MIB << 20)
        return report(r->name,
                      "a PFM is held whole, and this one needs over %d MiB; save it as PNG or PGM",
                      MAX_HELD_MIB);
    uint8_t *held = r->state = malloc(height * size);
    r->release = free;
    if (!held)
        return report(r->name, "out of memory");
    for (uint32_t done = 0; done < height; done++)
        for (size_t at = 0; at < size; at += 2)
            if (!read_depth(r, little_endian, done, held + (height - 1 - done) * size + at))
                return false;
    return true;
}
