/* Vector edges from Lab or linear intensity. Lab's table is read by a scalar loop, which is faster
 * than gathers; the rest of uj_feature_of and uj_is_edge runs on whole vectors. */
#include "c_stream/simd/pixels.h"
#include "vectors.h"

enum { INTENSITY = 0, LIMIT = 1 };

typedef struct {
    uint16_t *plane[UJ_FEATURE_PLANES];
} features;

static features features_of_row(const uj_edges *e, int32_t y)
{
    features f;
    for (unsigned p = 0; p < UJ_FEATURE_PLANES; p++)
        f.plane[p] = e->vectors->features[y & 1] + p * uj_plane_pitch(e) / sizeof(uint16_t);
    return f;
}

/* Leaves linear light in the colour planes, and alpha as a delta. */
UJ_INLINE void decode(features f, const uint8_t *row, size_t width, uj_prefetch_colors prefetch,
                      unjag_format format)
{
    for (size_t x = 0; x < width; x += UJ_LANES) {
        uj_u8 levels[UJ_CHANNELS];
        uj_prefetch_pixels(prefetch, x, format);
        uj_load_premultiplied_planes(row + x * uj_pixel_size(format), format, levels);
#pragma GCC unroll 3
        for (unsigned c = 0; c < UJ_COLORS; c++)
            uj_store_lights(f.plane[c] + x, levels[c], true);
        for (size_t half = 0; uj_has_alpha(format) && half < 2; half++)
            uj_store_u16(f.plane[UJ_ALPHA] + x + half * UJ_WIDE_LANES,
                         uj_widen_half(levels[UJ_ALPHA], half != 0) << UJ_DELTA_FRACTION);
    }
}

UJ_INLINE uj_u16 xyz(const features *f, size_t x, unsigned row)
{
    uj_i16 sum = {0};
#pragma GCC unroll 3
    for (unsigned c = 0; c < UJ_COLORS; c++)
        sum += uj_mul_round_i16(uj_load_i16(f->plane[c] + x),
                                uj_splat_i16((int16_t)uj_xyz_coefficient(row, c)));
    return (uj_u16)sum;
}

static void to_intensity(features f, size_t width, uj_edge_test test)
{
    const uj_u16 floor = uj_splat_u16(test.floor);
    const uj_u16 ratio = uj_splat_u16(uj_ratio_of_delta(test.threshold) << 4);
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        const uj_u16 intensity = xyz(&f, x, UJ_Y);
        uj_store_u16(f.plane[INTENSITY] + x, intensity);
        uj_store_u16(f.plane[LIMIT] + x, uj_mul_high_u16(uj_max_u16(intensity, floor), ratio) + 1);
    }
}

static void to_lab(features f, size_t width)
{
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        const uj_u16 lights[] = {xyz(&f, x, UJ_X), xyz(&f, x, UJ_Y), xyz(&f, x, UJ_Z)};
        for (unsigned c = 0; c < UJ_COLORS; c++)
            uj_store_u16(f.plane[c] + x, uj_encode_index_lanes(lights[c]));
    }
    for (unsigned c = 0; c < UJ_COLORS; c++) {
#pragma GCC unroll 8
        for (size_t x = 0; x < width; x++)
            f.plane[c][x] = uj_scalar_u16(uj_lab_table[f.plane[c][x]]);
    }
    for (size_t x = 0; x < width; x += UJ_WIDE_LANES) {
        const uj_i16 root_x = uj_load_i16(f.plane[UJ_X] + x),
                     root_y = uj_load_i16(f.plane[UJ_Y] + x),
                     root_z = uj_load_i16(f.plane[UJ_Z] + x);
        uj_store_i16(f.plane[0] + x, uj_mul_round_i16(root_y << 1, uj_splat_i16(UJ_LAB_L)));
        uj_store_i16(f.plane[1] + x, (root_x - root_y) * UJ_LAB_A);
        uj_store_i16(f.plane[2] + x, (root_y - root_z) * UJ_LAB_B);
    }
}

/* A bit for each pixel from x of `own` that has an edge with its like at x + dx of `other`. */
UJ_INLINE uint64_t edge_bits(const features *own, const features *other, size_t x, ptrdiff_t dx,
                             uj_edge_test test, bool lab, bool alpha)
{
    uj_u16 a[UJ_FEATURE_PLANES], b[UJ_FEATURE_PLANES];
    for (unsigned p = 0; p < UJ_FEATURE_PLANES; p++) {
        a[p] = uj_load_u16(own->plane[p] + x);
        b[p] = uj_load_u16(other->plane[p] + x + dx);
    }
    const uint64_t bits =
        lab ? uj_squares_at_least((uj_i16)(a[0] - b[0]), (uj_i16)(a[1] - b[1]),
                                  (uj_i16)(a[2] - b[2]), (int32_t)test.threshold * test.threshold)
            : uj_at_least_u16(uj_abs_diff_u16(a[INTENSITY], b[INTENSITY]),
                              uj_max_u16(a[LIMIT], b[LIMIT]));
    return bits | (alpha ? uj_at_least_u16(uj_abs_diff_u16(a[UJ_ALPHA], b[UJ_ALPHA]),
                                           uj_splat_u16(test.threshold))
                         : 0);
}

UJ_INLINE void compare(const uj_edges *e, features own, features above, bool lab)
{
    const uj_edge_test test = e->test;
    const bool alpha = uj_has_alpha(e->format);
    uj_word *left = uj_left_edges(e, e->reach_y), *top = uj_top_edges(e, e->reach_y);
    for (size_t x = 0, width = e->width; x < width; x += UJ_WIDE_LANES) {
        uj_store_bits_u16(left, x, edge_bits(&own, &own, x, -1, test, lab, alpha));
        uj_store_bits_u16(top, x, edge_bits(&own, &above, x, 0, test, lab, alpha));
    }
    left[0] &= ~(uj_word)1;
}

void UJ_ON_PATH(uj_detect_light_edges)(uj_edges *e, const uj_line_buffer *lines, int32_t y)
{
    const features own = features_of_row(e, y), above = features_of_row(e, y ? y - 1 : 0);
    UJ_FOR_FORMAT(e->format, decode, own, uj_line_at(lines, y), e->width,
                  uj_colors_to_prefetch(lines));
    if (e->test.source == UNJAG_EDGES_LAB) {
        to_lab(own, e->width);
        compare(e, own, above, true);
    } else {
        to_intensity(own, e->width, e->test);
        compare(e, own, above, false);
    }
}
