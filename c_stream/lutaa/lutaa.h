/* The fitted filters, a row at a time. lutaa-3x3 is one stage: a pixel's key gives its weights, and
 * it mixes with its four neighbours. lutaa puts the morphological pipeline's edges and runs before
 * that stage, and adds their shares to the weights. */
#ifndef UJ_LUTAA_LUTAA_H
#define UJ_LUTAA_LUTAA_H

#include "c_stream/kernels/lutaa.h"
#include "c_stream/morph/morph.h"
#include "c_stream/stream/format.h"

typedef struct uj_lutaa uj_lutaa;

/* Changes the pixels of `out`, which holds row y unfiltered. */
typedef struct {
    void (*blend)(uj_lutaa *lutaa, const uj_lines *lines, int32_t y, uint8_t *out);
} uj_lutaa_stages;

UJ_DECLARE_PATHS(uj_lutaa_stages, uj_lutaa_stages);

/* A row as a premultiplied plane for each channel, with its first and last pixels repeated
 * outwards. Only the vectors that are mixed get their light, and a byte of `lit` marks each of
 * those. */
typedef struct {
    uint8_t *levels, *lit;
    uint16_t *lights;
} uj_lutaa_planes;

struct uj_lutaa {
    const uj_lutaa_stages *stages;
    const uint32_t *entries; /* of the keys */
    uj_morph *runs;          /* NULL for lutaa-3x3 */
    uint32_t width;
    unjag_format format;
    uint8_t least; /* uj_least_levels */

    /* The vector paths only. */
    uj_lutaa_planes rows[3]; /* above, at and below the output row */
    size_t pitch;            /* in pixels */
    int32_t next_row;        /* the one that has two of those already */
};

/* filter.c: gives pixel x its mix, in any format. */
void uj_lutaa_mix(const uj_lutaa *lutaa, const uj_three_rows *rows, size_t x, uj_sides weights,
                  uint8_t *out);

#endif
