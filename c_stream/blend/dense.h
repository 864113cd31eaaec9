/* The vector blend of a row in which many pixels change. The row and those beside it are split into
 * planes, and whole vectors are mixed wherever one of their pixels has a weight. */
#ifndef UJ_BLEND_DENSE_H
#define UJ_BLEND_DENSE_H

#include "blend.h"
#include "c_stream/stream/bits.h"
#include "c_stream/stream/path.h"

enum { UJ_STRIP = 512, UJ_STRIP_WORDS = UJ_STRIP / UJ_WORD_BITS };

/* A piece of a row, from a multiple of UJ_STRIP. Only the marked pixels' weights count. */
typedef struct {
    size_t first;
    uj_word marks[UJ_STRIP_WORDS];
    uint16_t weights[UJ_SIDES][UJ_STRIP];
} uj_strip;

/* A row as a premultiplied plane for each channel, with its first and last pixels repeated
 * outwards. Light is decoded only for the vectors that are mixed, which `decoded` marks. */
typedef struct {
    uint8_t *levels; /* a filter may read these too */
    uint16_t *lights;
    uint64_t *decoded; /* a word for each strip */
} uj_planar_row;

enum { UJ_ROW_ABOVE, UJ_ROW_OWN, UJ_ROW_BELOW, UJ_WINDOW_ROWS };

typedef struct {
    uj_planar_row rows[UJ_WINDOW_ROWS];
    uint32_t pitch; /* between planes, in pixels */
    int32_t next_y; /* the row for which it has two of the three already; -1 at a frame's start */
} uj_planar_window;

typedef struct {
    /* Centres the window on `row`, which is row y. */
    void (*move_window)(uj_planar_window *window, const uj_blend_row *row, int32_t y);
    /* uj_blend_sides for the marked pixels. It uses up the strip. */
    void (*blend_strip)(const uj_planar_window *window, const uj_blend_row *row, uj_strip *strip);
} uj_dense_stages;

UJ_DECLARE_PATHS(uj_dense_stages, uj_dense_stages);

/* What blend_strip does with a deep row. */
void UJ_ON_PATH(uj_blend_deep_strip)(const uj_blend_row *row, const uj_strip *strip);

UJ_INLINE size_t uj_strip_count(uint32_t width)
{
    return (width + UJ_STRIP - 1) / UJ_STRIP;
}

/* The pixels of a strip. */
UJ_INLINE size_t uj_strip_size(const uj_strip *s, size_t width)
{
    return uj_min((uint32_t)(width - s->first), UJ_STRIP);
}

UJ_INLINE void uj_planar_window_init(uj_planar_window *w, uint32_t width, unjag_format format,
                                     uj_arena *arena)
{
    const size_t pitch = w->pitch = (uint32_t)uj_round_up(width, UJ_BLOCK) + UJ_BLOCK;
    for (uj_planar_row *row = w->rows; row < w->rows + UJ_WINDOW_ROWS; row++) {
        row->levels = uj_allocate(arena, UJ_BLOCK, uj_channel_count(format) * pitch);
        row->lights = uj_allocate(arena, UJ_BLOCK, UJ_COLORS * pitch * sizeof *row->lights);
        row->decoded = uj_allocate(arena, 0, uj_strip_count(width) * sizeof *row->decoded);
    }
}

#if defined(UJ_VECTOR)
#include "c_stream/stream/groups.h"

/* A bit for each of a strip's groups that has a marked pixel. */
UJ_INLINE uint64_t uj_marked_groups(const uj_word marks[UJ_STRIP_WORDS])
{
    uint64_t groups = 0;
    for (size_t at = 0; at < UJ_STRIP / 8; at += UJ_LANES)
        groups |= uj_groups_in(uj_load_u8((const uint8_t *)marks + at)) << 8 * at / UJ_GROUP_PIXELS;
    return groups;
}
#endif

#endif
