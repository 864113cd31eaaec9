/* The vector blend of a row in which few pixels change. A filter hands those over in batches. */
#ifndef UJ_BLEND_SPARSE_H
#define UJ_BLEND_SPARSE_H

#include "blend.h"
#include "c_stream/stream/path.h"

enum {
    UJ_BATCH_CAPACITY = 256, /* a batch and its pixels' light live on the stack */
    UJ_SIDEWAYS = 1 << 15,   /* in the first of two weights: they are left and right */
};

/* Some pixels of a row, with a weight for each side, or two for an axis. None has a weight across
 * the frame's left or right border. */
typedef struct {
    const uint16_t *x;
    size_t count;
    uint16_t weights[UJ_SIDES][UJ_BATCH_CAPACITY];
} uj_batch;

/* A pixel's light, in a vector's quarter or half. Between two passes, a row of them has a pixel's
 * margin on either side. */
typedef uint16_t uj_pass_light[UJ_CHANNELS];

typedef struct {
    /* uj_blend_axis and uj_blend_sides. */
    void (*blend_axes)(const uj_blend_row *row, const uj_batch *batch);
    void (*blend_sides)(const uj_blend_row *row, const uj_batch *batch);

    /* uj_blend_twice, of opaque rows. The second pass reads `lights`, so each pixel that it reads
     * must have been through the first pass, or through skip_first_pass, which takes no weights. */
    void (*first_pass)(const uj_blend_row *row, const uj_batch *batch, uj_pass_light *lights);
    void (*skip_first_pass)(const uj_blend_row *row, const uj_batch *batch, uj_pass_light *lights);
    void (*second_pass)(const uj_blend_row *row, const uj_batch *batch, uj_pass_light *lights);

    /* uj_blend_mean, of opaque rows and two batches of the same pixels. Unless they are `weighted`,
     * every weight counts as 0. */
    void (*blend_means)(const uj_blend_row rows[2], const uj_batch *const batches[2],
                        bool weighted);
} uj_sparse_stages;

UJ_DECLARE_PATHS(uj_sparse_stages, uj_sparse_stages);

/* What blend_axes, with 2 sides, and blend_sides do with a deep row. */
void UJ_ON_PATH(uj_blend_deep_batch)(const uj_blend_row *row, const uj_batch *batch,
                                     unsigned sides);

UJ_INLINE bool uj_row_is_opaque(const uj_blend_row *row)
{
    uint8_t alpha = UJ_LEVEL_MAX;
    for (size_t i = 3, end = uj_has_alpha(row->format) ? 4 * (size_t)row->width : 0; i < end;
         i += 4)
        alpha &= row->in.above[i] & row->in.own[i] & row->in.below[i];
    return alpha == UJ_LEVEL_MAX;
}

#if defined(UJ_VECTOR)
#include "c_stream/kernels/tables.h"
#include "c_stream/simd/pieces.h"

/* A batch that is being filled. */
typedef struct {
    uint16_t x[UJ_BATCH_CAPACITY];
    uj_batch batch;
} uj_queue;

/* Adds to `count` pixels the marked ones of a vector of weights from pixel `first`, and returns how
 * many there are then. There must be room for the whole vector. */
UJ_INLINE size_t uj_enqueue(uj_queue *q, size_t count, size_t first, uint64_t marks,
                            const uj_u16 weights[], unsigned sides)
{
    const uint8_t *entries[UJ_PIECES];
    size_t starts[UJ_PIECES];
#pragma GCC unroll 2
    for (size_t p = 0; p < UJ_PIECES; p++, marks >>= 8) {
        entries[p] = (const uint8_t *)(uj_set_bits_table + 8 * (marks & 255));
        starts[p] = count;
        count += (size_t)__builtin_popcountll(marks & 255);
    }
    const uj_u16 places = (uj_u16)uj_pieces_at(entries);
#pragma GCC unroll 5
    for (unsigned side = 0; side <= sides; side++) {
        uint16_t *at[UJ_PIECES];
        for (size_t p = 0; p < UJ_PIECES; p++)
            at[p] = (side < sides ? q->batch.weights[side] : q->x) + starts[p];
        uj_store_pieces(at, side < sides ? (uj_u16)uj_shuffle_u8(
                                               (uj_u8)weights[side],
                                               (uj_u8)(places * uj_factor_u16(0x0202) + 0x0100))
                                         : places + (uj_lane_numbers() & 8) + (uint16_t)first);
    }
    return count;
}

UJ_INLINE bool uj_queue_is_full(size_t count)
{
    return count + UJ_WIDE_LANES > UJ_BATCH_CAPACITY;
}

UJ_INLINE uj_batch *uj_batch_of(uj_queue *q, size_t count)
{
    q->batch.x = q->x;
    q->batch.count = count;
    return &q->batch;
}
#endif

#endif
