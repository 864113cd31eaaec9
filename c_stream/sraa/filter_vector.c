/* The vector paths. Whole vectors pass over the pixels that are surely within the threshold. Few
 * are left, and their weights and mix are mostly reads of tables, so scalar code does those. */
#include "c_stream/simd/simd.h"
#include "sraa.h"

/* The plane's lanes are in sixteenths of a step of depth. Within these bounds no sum overflows, and
 * their roundings and the kernel's come to less than SLACK. */
enum { MOST_RISE = 127, MOST_FOOTPRINT = 4095, MOST_PITCH = (1 << 25) - 1, SLACK = 12 };

/* What a row's lanes share. */
typedef struct {
    uj_i16 ray_steps, ray_y; /* Q2.13 */
    uint32_t least_squares;  /* of a difference of normals that may be past the threshold */
    uint32_t fine_limit;     /* the threshold as a length, in sixteenths of a step of depth */
    uint16_t fine_pitch, eye_footprint;
} constants;

static constants constants_of(const uj_sraa *row)
{
    const uint32_t pitch = uj_min(row->view.pitch, MOST_PITCH);
    constants k = {
        .least_squares = (row->limit * 32513 >> 16) + 1, /* just under 64 / 129 */
        .fine_limit = uj_divide(row->limit << 4, row->gain << 20, 20),
        .ray_y = uj_splat_i16((int16_t)(uj_sraa_ray(row->samples->y, pitch) >> 2)),
        .fine_pitch = (uint16_t)(pitch >> 9),
        .eye_footprint = (uint16_t)uj_min(row->view.to_eye * (pitch >> 9) >> 16, MOST_FOOTPRINT),
    };
    for (uint32_t lane = 0; lane < UJ_WIDE_LANES; lane++)
        k.ray_steps[lane] = (int16_t)(lane * pitch >> 16);
    return k;
}

UJ_INLINE uint64_t above(uj_u16 a, uint32_t limit)
{
    return limit < UINT16_MAX ? uj_at_least_u16(a, uj_splat_u16(limit + 1)) : 0;
}

UJ_INLINE uj_u16 depths_at(const uj_sraa *row, unsigned sample, size_t x)
{
    return uj_load_u16(row->samples[sample].keys + x * sizeof(uint16_t));
}

UJ_INLINE void load_normals(const uj_sraa *row, unsigned sample, size_t x, uj_u8 normals[4])
{
    uj_load_deinterleaved(row->samples[sample].normals + 3 * x, 3, normals);
}

/* Each of these gives a bit for each pixel of a vector that may be past the threshold. */

UJ_INLINE uint64_t by_id(const uj_sraa *row, size_t x)
{
    const uj_u8 own = uj_load_u8(row->samples->keys + x);
    uj_u8 differences = {0};
#pragma GCC unroll 3
    for (unsigned s = 1; s < UJ_SRAA_SAMPLES; s++)
        differences |= own ^ uj_load_u8(row->samples[s].keys + x);
    return uj_at_least_u8(differences, uj_splat_u8(1));
}

UJ_INLINE uint64_t by_depth(const uj_sraa *row, const constants *k, size_t x)
{
    uint64_t bits = 0;
#pragma GCC unroll 2
    for (unsigned lane = 0; lane < UJ_LANES; lane += UJ_WIDE_LANES) {
        uj_u16 furthest = {0};
#pragma GCC unroll 3
        for (unsigned s = 1; s < UJ_SRAA_SAMPLES; s++)
            furthest = uj_max_u16(furthest, uj_abs_diff_u16(depths_at(row, 0, x + lane),
                                                            depths_at(row, s, x + lane)));
        bits |= above(furthest, k->fine_limit >> 4) << lane;
    }
    return bits;
}

/* Takes each component's largest difference, whichever sample has it. */
UJ_INLINE uint64_t by_normal(const uj_sraa *row, const constants *k, size_t x)
{
    uint8_t largest[3 * UJ_LANES];
    uj_u8 any = {0}, turns[4];
#pragma GCC unroll 3
    for (size_t at = 0; at < sizeof largest; at += UJ_LANES) {
        const uj_u8 own = uj_load_u8(row->samples->normals + 3 * x + at);
        uj_u8 turn = {0};
#pragma GCC unroll 3
        for (unsigned s = 1; s < UJ_SRAA_SAMPLES; s++)
            turn = uj_max_u8(turn,
                             uj_abs_diff_u8(own, uj_load_u8(row->samples[s].normals + 3 * x + at)));
        uj_store_u8(largest + at, turn);
        any |= turn;
    }
    if (!uj_any_u16((uj_u16)any))
        return 0;
    uj_load_deinterleaved(largest, 3, turns);
    uint64_t bits = 0;
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; half++)
        bits |= uj_squares_at_least(
                    (uj_i16)uj_widen_half(turns[0], half), (uj_i16)uj_widen_half(turns[1], half),
                    (uj_i16)uj_widen_half(turns[2], half), (int32_t)k->least_squares)
                << half * UJ_WIDE_LANES;
    return bits;
}

/* The length of a way along a normal. */
UJ_INLINE uj_u16 along(const uj_i16 way[3], const uj_u8 normals[4], unsigned half)
{
    uj_i16 sum = {0};
#pragma GCC unroll 3
    for (unsigned c = 0; c < 3; c++)
        sum += uj_mul_round_i16((uj_i16)(uj_widen_half(normals[c], half) * 257 ^ 0x8000), way[c]);
    return (uj_u16)uj_abs_i16(sum);
}

/* The larger uj_sraa_off_plane of a sample and the shaded one, with its slack, or else all ones. */
UJ_INLINE uj_u16 off_planes(const uj_sraa *row, const constants *k, size_t x, unsigned sample,
                            const uj_u8 own_normals[4], const uj_u8 normals[4], unsigned half)
{
    const uj_u16 own = depths_at(row, 0, x), depth = depths_at(row, sample, x);
    const uj_u16 cap = uj_splat_u16(MOST_FOOTPRINT);
    const uj_u16 footprint =
        uj_min_u16(uj_mul_high_u16(depth, uj_splat_u16(k->fine_pitch)), cap) + k->eye_footprint;
    const uj_u16 beyond = uj_sub_sat_u16(footprint, cap - 1) |
                          uj_sub_sat_u16(uj_abs_diff_u16(depth, own), uj_splat_u16(MOST_RISE));

    const int32_t first_ray = uj_sraa_ray(uj_sraa_x((uint32_t)x, row->width, 0), row->view.pitch);
    const uj_i16 ray_x = k->ray_steps + (int16_t)(first_ray >> 2);
    const uj_u16 rise = (depth - own) << 4, across = uj_min_u16(footprint, cap);
    const uj_i16 step_x = (uj_i16)across * (int16_t)uj_sraa_offset_x(sample) >> 2,
                 step_y = (uj_i16)across * (int16_t)uj_sraa_offset_y(sample) >> 2;
    const uj_i16 bounded = (uj_i16)(rise & (uj_u16)(beyond == 0));
    const uj_i16 way[] = {uj_mul_round_i16(bounded * 4, ray_x) + step_x,
                          uj_mul_round_i16(bounded * 4, k->ray_y) + step_y, bounded};
    return (uj_max_u16(along(way, own_normals, half), along(way, normals, half)) + SLACK) |
           (uj_u16)(beyond != 0);
}

UJ_INLINE uint64_t by_plane(const uj_sraa *row, const constants *k, size_t x)
{
    const uint32_t pitch = row->view.pitch, width = row->width;
    if (pitch > MOST_PITCH || uj_sraa_ray(uj_sraa_x((uint32_t)x, width, 2), pitch) < -UJ_RAY_MAX ||
        uj_sraa_ray(uj_sraa_x((uint32_t)x + UJ_LANES, width, 0), pitch) == UJ_RAY_MAX)
        return UINT32_MAX >> (32 - UJ_LANES);

    uj_u8 own_normals[4], normals[4];
    uj_u16 furthest[2] = {{0}, {0}};
    load_normals(row, 0, x, own_normals);
#pragma GCC unroll 3
    for (unsigned s = 1; s < UJ_SRAA_SAMPLES; s++) {
        load_normals(row, s, x, normals);
#pragma GCC unroll 2
        for (unsigned half = 0; half < 2; half++)
            furthest[half] = uj_max_u16(furthest[half], off_planes(row, k, x + half * UJ_WIDE_LANES,
                                                                   s, own_normals, normals, half));
    }
    const uint32_t limit = uj_min(k->fine_limit, INT16_MAX);
    return above(furthest[0], limit) | above(furthest[1], limit) << UJ_WIDE_LANES;
}

UJ_INLINE void filter_as(const uj_sraa *row, unjag_metric metric)
{
    const constants k = constants_of(row);
    for (uint32_t x = 0; x < row->width; x += UJ_LANES) {
        uint64_t bits = metric == UNJAG_METRIC_ID      ? by_id(row, x)
                        : metric == UNJAG_METRIC_PLANE ? by_plane(row, &k, x)
                                                       : by_depth(row, &k, x);
        if (metric == UNJAG_METRIC_NORMAL)
            bits |= by_normal(row, &k, x);
        while (bits) {
            const uint64_t carried = bits + (bits & -bits); /* through the lowest run of ones */
            uj_sraa_filter_span(row, x + uj_ctz(bits), uj_min(x + uj_ctz(carried), row->width));
            bits &= carried;
        }
    }
}

static void filter_row(const uj_sraa *row)
{
    UJ_FOR_METRIC(row->metric, filter_as, row)
}

const uj_sraa_stages UJ_ON_PATH(uj_sraa_stages) = {filter_row};
