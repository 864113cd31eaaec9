#include "float_filters.h"
#include "testbench/reference/geometry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The planes' formats are stated here afresh, so that the library's unpacking is under test too. */

static ref_distances distances_at(const uint8_t *plane, size_t i, bool packed)
{
    double d[4];
    for (size_t side = 0; side < 4; side++)
        d[side] = packed ? (plane[i] >> 2 * side & 3) / 3.0 : plane[4 * i + side] / 255.0;
    return (ref_distances){.left = d[0], .right = d[1], .up = d[2], .down = d[3]};
}

static ref_offset offset_at(const uint8_t *plane, size_t i)
{
    uint16_t word;
    memcpy(&word, plane + i * sizeof word, sizeof word);
    return (ref_offset){.vertical = word >> 13 & 1,
                        .negative = word >> 12 & 1,
                        .magnitude = word % 4096 == 4095 ? 1 : word % 4096 / 4096.0};
}

void float_deaa(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                bool *close_calls)
{
    (void)close_calls;
    const size_t count = (size_t)f->width * f->height;
    const double threshold = core_threshold(config);
    const ref_image seen = in_whole_levels(in, config->format);
    ref_distances *plane = allocate(count, sizeof *plane);
    for (size_t i = 0; i < count; i++)
        plane[i] = distances_at(f->planes[UNJAG_PLANE_DISTANCES], i, config->packed);
    for (int y = 0; y < in->height; y++)
        for (int x = 0; x < in->width; x++)
            *out++ = ref_add_shares(in, ref_deaa_shares(&seen, plane, threshold, x, y),
                                    config->blend == UNJAG_BLEND_LINEAR, x, y);
    free(plane);
    free(seen.pixels);
}

void float_gbaa(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                bool *close_calls)
{
    (void)close_calls;
    const size_t count = (size_t)f->width * f->height;
    ref_offset *plane = allocate(count, sizeof *plane);
    for (size_t i = 0; i < count; i++)
        plane[i] = offset_at(f->planes[UNJAG_PLANE_OFFSETS], i);
    for (int y = 0; y < in->height; y++)
        for (int x = 0; x < in->width; x++)
            *out++ = ref_add_shares(in, ref_gbaa_shares(in, plane, x, y),
                                    config->blend == UNJAG_BLEND_LINEAR, x, y);
    free(plane);
}
