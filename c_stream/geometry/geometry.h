/* DEAA and GBAA, a row at a time. They keep nothing but the stream's three lines of colour and of
 * their plane. */
#ifndef UJ_GEOMETRY_GEOMETRY_H
#define UJ_GEOMETRY_GEOMETRY_H

#include "c_stream/kernels/geometry.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/memory.h"
#include "c_stream/stream/mixture.h"
#include "c_stream/stream/path.h"

typedef struct uj_geometry uj_geometry;

/* Filters the pixels from `first` to before `end`. */
typedef void uj_geometry_span(const uj_geometry *row, size_t first, size_t end);

struct uj_geometry {
    uj_geometry_span *at_border, *inside;
    size_t width;
    unjag_format format;
    bool linear, packed;
    uint8_t least; /* uj_least_levels */
    uj_three_rows colors, plane;
    uint8_t *out; /* already holds the unfiltered row */
};

/* A vector path takes only spans from 1 to width - 1, which have no border. */
typedef struct {
    uj_geometry_span *deaa, *gbaa;
} uj_geometry_stages;

UJ_DECLARE_PATHS(uj_geometry_stages, uj_geometry_stages);

/* The four neighbours of pixel x, `size` bytes each, with no regard for borders. */
UJ_INLINE const uint8_t *uj_neighbor(uj_three_rows rows, size_t x, unsigned side, size_t size)
{
    return side == UJ_UP     ? rows.above + x * size
           : side == UJ_DOWN ? rows.below + x * size
           : side == UJ_LEFT ? rows.own + x * size - size
                             : rows.own + x * size + size;
}

/* uj_blend_pair, unless the neighbours equal the pixel, as they often do inside a mesh. Translucent
 * colour could come back from such a mix a level out. */
UJ_INLINE void uj_geometry_blend(uint8_t *out, const uint8_t *own, const uint8_t *before,
                                 const uint8_t *after, uj_weights weights, bool linear,
                                 unjag_format format)
{
    if (!uj_has_alpha(format) || (weights.before && !uj_same_bytes(own, before, UJ_CHANNELS)) ||
        (weights.after && !uj_same_bytes(own, after, UJ_CHANNELS)))
        uj_blend_pair(out, own, before, after, weights, linear, format);
}

#endif
