/* Where a configuration's samples lie, for the formats of video and for deep colour. The library,
 * the program and the bindings' lists share it. */
#ifndef UJ_DESCRIPTION_LAYOUTS_H
#define UJ_DESCRIPTION_LAYOUTS_H

#include "sets.h"

#include <stdbool.h>

/* The columns of UJ_EACH_LAYOUT. All are 0 for a format that has no row there. */
typedef struct {
    uint8_t samples, first, channels;
    uint8_t planes, across, down;
    bool is_ycbcr;
} uj_layout;

static inline uj_layout uj_layout_of(uint32_t format)
{
    switch (format) {
#define UJ_LAYOUT_CASE(NAME, ...)                                                                  \
    case UNJAG_##NAME:                                                                             \
        return (uj_layout){__VA_ARGS__};
        UJ_EACH_LAYOUT(UJ_LAYOUT_CASE) /* NOLINT(bugprone-branch-clone) */
    default:
        return (uj_layout){0};
    }
}

/* From a configuration's fields, in which 0 stands for the usual. */
static inline uint32_t uj_bits_of(uint32_t format, uint32_t bits)
{
    return bits ? bits : format == UNJAG_X2RGB10 ? 10 : 8;
}

static inline bool uj_is_limited(uint32_t format, uint32_t range)
{
    return range == UNJAG_RANGE_USUAL ? uj_layout_of(format).is_ycbcr
                                      : range == UNJAG_RANGE_LIMITED;
}

/* The bytes of a sample, or of X2RGB10's word. */
static inline size_t uj_sample_size(uint32_t format, uint32_t bits)
{
    return format == UNJAG_X2RGB10 ? 4 : bits > 8 ? 2 : 1;
}

/* Of a planar format: the bytes in a row of its nth plane, and its rows among so many of luma. */
static inline size_t uj_planar_row_size(uint32_t format, uint32_t bits, size_t width, unsigned n)
{
    const uj_layout layout = uj_layout_of(format);
    const size_t chromas = (width + layout.across - 1) >> (layout.across - 1);
    return (n == 0               ? width
            : layout.planes == 2 ? 2 * chromas
                                 : chromas) *
           uj_sample_size(format, bits);
}

static inline uint32_t uj_planar_rows(uint32_t format, uint32_t rows, unsigned n)
{
    return n == 0 || uj_layout_of(format).down == 1 ? rows : (rows + 1) / 2;
}

#endif
