/* Vector edges. Each row is split into planes once, and each delta is worked out once. Colour
 * deltas are whole levels, so they stay in bytes; luma needs 16-bit lanes. */
#include "c_stream/simd/pixels.h"
#include "morph.h"

/* A copy of what the loops need, which their byte stores cannot alias. */
typedef struct {
    size_t width, pitch;
    uint32_t threshold; /* in the lanes' unit */
    bool local_contrast;
    uint8_t *planes, *left_deltas, *top_deltas;
    uint8_t *far_top_deltas; /* replaced by the deltas at the bottom */
    uint8_t *left_edges, *top_edges;
} buffers;

#define LANE      u8
#define LANE_TYPE uint8_t
#include "edges_lanes.h"

#define LANE      u16
#define LANE_TYPE uint16_t
#include "edges_lanes.h"

UJ_INLINE void find_color_edges(const buffers *b, const uint8_t *below, unjag_format format)
{
    const unsigned plane_count = format == UNJAG_GRAY8  ? 1
                                 : uj_has_alpha(format) ? UJ_CHANNELS
                                                        : UJ_COLORS;
    find_left_deltas_u8(b, plane_count);
    for (size_t x = 0; x < b->width; x += UJ_LANES) {
        uj_u8 planes[UJ_CHANNELS];
        uj_load_premultiplied_planes(below + x * uj_pixel_size(format), format, planes);
        find_edges_u8(b, x, planes, plane_count);
    }
}

UJ_INLINE void find_luma_edges(const buffers *b, const uint8_t *below, unjag_format format)
{
    const unsigned plane_count = uj_has_alpha(format) ? 2 : 1;
    find_left_deltas_u16(b, plane_count);
    for (size_t x = 0; x < b->width; x += UJ_LANES) {
        uj_u8 planes[UJ_CHANNELS] = {{0}};
        uj_load_premultiplied_planes(below + x * uj_pixel_size(format), format, planes);
        for (size_t half = 0; half < UJ_LANES; half += UJ_LANES / 2) {
            uj_u16 wide[UJ_CHANNELS];
            for (unsigned c = 0; c < UJ_CHANNELS; c++)
                wide[c] = uj_widen_half(planes[c], half != 0);
            const uj_u16 luma_and_alpha[] = {
                uj_luma_lanes(wide[UJ_RED], wide[UJ_GREEN], wide[UJ_BLUE], UJ_REC_709),
                wide[UJ_ALPHA] << UJ_DELTA_FRACTION};
            find_edges_u16(b, x + half, luma_and_alpha, plane_count);
        }
    }
}

/* Finds the edges of the row that the planes hold, and leaves them holding `below`. */
static void move_to_row(uj_morph *morph, const uint8_t *below)
{
    const unsigned dropped = morph->luma ? 0 : UJ_DELTA_FRACTION;
    uj_word *left = uj_left_edges(morph, morph->reach_y),
            *top = uj_top_edges(morph, morph->reach_y);
    const buffers b = {
        .width = morph->width,
        .pitch = uj_plane_pitch(morph),
        .threshold = ((morph->threshold - 1) >> dropped) + 1,
        .local_contrast = morph->local_contrast,
        .planes = morph->planes,
        .left_deltas = morph->left_deltas,
        .top_deltas = morph->top_deltas[0],
        .far_top_deltas = morph->top_deltas[1],
        .left_edges = (uint8_t *)left,
        .top_edges = (uint8_t *)top,
    };
    if (morph->luma) {
        UJ_FOR_FORMAT(morph->format, find_luma_edges, &b, below);
    } else {
        UJ_FOR_FORMAT(morph->format, find_color_edges, &b, below);
    }
    morph->top_deltas[0] = b.far_top_deltas;
    morph->top_deltas[1] = b.top_deltas;

    const uj_word inside = ~(uj_word)0 >> (-morph->width % UJ_WORD_BITS);
    left[morph->words - 1] &= inside;
    top[morph->words - 1] &= inside;
}

void UJ_ON_PATH(uj_find_edges)(uj_morph *morph, const uj_lines *lines, int32_t y)
{
    if (y == 0) {
        move_to_row(morph, uj_line_at(lines, 0));
        uj_clear(morph->top_deltas[0], uj_plane_pitch(morph));
        uj_clear(morph->top_deltas[1], uj_plane_pitch(morph));
    }
    move_to_row(morph, uj_line_at(lines, y + 1));
}
