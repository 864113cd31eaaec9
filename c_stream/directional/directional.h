/* The directionally adaptive resolve, a row at a time. The portable path keeps nothing but the
 * stream's three lines of each sample. */
#ifndef UJ_DIRECTIONAL_DIRECTIONAL_H
#define UJ_DIRECTIONAL_DIRECTIONAL_H

#include "c_stream/kernels/directional.h"
#include "c_stream/stream/bits.h"
#include "c_stream/stream/format.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"

typedef struct uj_directional uj_directional;

/* What a vector path knows of a pixel, in rows of bits. */
enum {
    UJ_MIXED,       /* its samples' bytes are not all equal */
    UJ_DIFFERS,     /* their spread reaches the threshold */
    UJ_TRANSLUCENT, /* one is not opaque */
    UJ_UNPACKED,    /* its pairs are filled in */
    UJ_MARKS,
};

/* A vector path's own form of a row. Each row of pairs has two 16-bit numbers a pixel: first the
 * sums of red and green, and of blue alone; then for every two samples, each colour's lights.
 */
enum { UJ_SUM_PAIRS = UJ_CHANNELS / 2 };
typedef struct {
    uj_word *marks[UJ_MARKS];
    uint32_t *pairs;
} uj_sample_line;

typedef struct {
    void (*take)(const uj_directional *d); /* marks the lowest of the three rows; may be NULL */
    void (*give)(const uj_directional *d);
} uj_directional_stages;

UJ_DECLARE_PATHS(uj_directional_stages, uj_directional_stages);

struct uj_directional {
    const uj_directional_stages *stages;
    const uj_line_buffer *lines[UJ_MOST_SAMPLES];
    size_t width;
    unjag_format format;
    bool linear;
    unsigned samples;
    uint32_t least_spread, demand;

    /* Around the row that is due, from above. */
    const uint8_t *rows[3][UJ_MOST_SAMPLES];
    uint8_t *out; /* already holds the first sample */

    /* For the vector paths. */
    uj_sample_line ring[3], *around[3];
    uj_word *candidates;
    size_t words, pair_pitch;
};

/* Resolves a pixel of the row that is due, be it translucent or at a border. */
void uj_resolve_pixel(const uj_directional *d, size_t x, bool candidate);

#endif
