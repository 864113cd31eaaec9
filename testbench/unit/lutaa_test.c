/* What the fitted filters promise, whatever the values in their tables. A loop index is the filter.
 */
#include "c_stream/kernels/lutaa.h"
#include "grey.h"
#include "suites.h"
#include "testbench/reference/image.h"
#include "testbench/support/paint.h"

#include <math.h>

enum { SIZE = 64, DARK = 20, LIGHT = 230 };

START_TEST(lutaa_leaves_upright_rectangles_and_their_outlines_as_they_are)
{
    for (uint32_t width = 2; width < SIZE - 4; width += width / 2) {
        for (uint32_t height = 2; height < SIZE - 4; height += height / 2) {
            frame in = grey_square(SIZE, LIGHT);
            grey_fill(&in, 2, 2, width, height, DARK);
            ck_assert_uint_eq(changed_by(&in, defaults_of(UNJAG_LUTAA, NULL)), 0);
            if (width > 3 && height > 3)
                grey_fill(&in, 3, 3, width - 2, height - 2, LIGHT);
            ck_assert_uint_eq(changed_by(&in, defaults_of(UNJAG_LUTAA, NULL)), 0);
            frame_free(&in);
        }
    }
}
END_TEST

START_TEST(edges_and_rules_across_the_frame_stay_sharp)
{
    for (uint32_t thickness = 1; thickness <= 3; thickness++) {
        frame across = grey_square(SIZE, LIGHT), down = grey_square(SIZE, LIGHT);
        grey_fill(&across, 0, 30, SIZE, thickness, DARK);
        grey_fill(&down, 30, 0, thickness, SIZE, DARK);
        ck_assert_uint_eq(changed_by(&across, defaults_of((unjag_filter)_i, NULL)), 0);
        ck_assert_uint_eq(changed_by(&down, defaults_of((unjag_filter)_i, NULL)), 0);
        frame_free(&across);
        frame_free(&down);
    }
}
END_TEST

START_TEST(no_channel_leaves_the_range_of_its_five_pixels)
{
    size_t changed = 0, outside = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        frame in = random_frame(&(rng){seed}, SIZE, SIZE, UNJAG_RGB888);
        frame out = frame_filtered(&in, defaults_of((unjag_filter)_i, NULL));
        const size_t stride = frame_stride(&in);
        for (size_t i = stride; i < frame_size(&in) - stride; i++) {
            const uint8_t *own = in.bytes + i;
            const uint8_t others[] = {*(own - stride), own[stride], *(own - 3), own[3]};
            uint32_t least = *own, most = *own;
            for (size_t n = 0; n < sizeof others; n++)
                least = uj_min(least, others[n]), most = uj_max(most, others[n]);
            outside += out.bytes[i] < least || out.bytes[i] > most;
        }
        changed += frame_compare(&in, &out).count;
        frame_free(&in);
        frame_free(&out);
    }
    ck_assert_uint_gt(changed, 10000);
    ck_assert_uint_eq(outside, 0);
}
END_TEST

static frame flipped(const frame *f, bool left_to_right)
{
    const frame result = frame_like(f);
    for (uint32_t y = 0; y < SIZE; y++)
        for (uint32_t x = 0; x < SIZE; x++)
            *frame_at(&result, x, y) =
                *(left_to_right ? frame_at(f, SIZE - 1 - x, y) : frame_at(f, x, SIZE - 1 - y));
    return result;
}

/* Of two levels, since local contrast looks further up and left than down and right. */
START_TEST(mirror_image_gives_the_mirror_image)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        frame in = random_frame(&(rng){seed}, SIZE, SIZE, UNJAG_GRAY8);
        for (size_t i = 0; i < frame_size(&in); i++)
            in.bytes[i] = in.bytes[i] % 2 ? DARK : LIGHT;
        frame out = frame_filtered(&in, defaults_of((unjag_filter)_i, NULL)),
              expected = flipped(&out, seed % 2);
        frame mirrored = flipped(&in, seed % 2),
              got = frame_filtered(&mirrored, defaults_of((unjag_filter)_i, NULL));
        ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
        frame *const all[] = {&in, &out, &expected, &mirrored, &got};
        for (size_t i = 0; i < sizeof all / sizeof(frame *); i++)
            frame_free(all[i]);
    }
}
END_TEST

/* The RMS error of the light, as a part of the contrast, where the edge y = 20 + slope x passes. */
static double error_on_slope(unjag_filter filter, double slope)
{
    const double dark = ref_srgb_to_linear(DARK / 255.0), light = ref_srgb_to_linear(LIGHT / 255.0);
    frame in = grey_square(SIZE, LIGHT);
    for (uint32_t x = 0; x < SIZE; x++) {
        const uint32_t top = (uint32_t)ceil(20.03 + slope * x);
        grey_fill(&in, x, top, 1, SIZE - top, DARK);
    }
    frame out = frame_filtered(&in, defaults_of(filter, NULL));
    double squares = 0;
    for (uint32_t x = 8; x < SIZE - 8; x++) {
        double height = -0.5; /* of the light part of the column */
        for (uint32_t y = 0; y < SIZE; y++)
            height += (ref_srgb_to_linear(*frame_at(&out, x, y) / 255.0) - dark) / (light - dark);
        squares += pow(height - 20.03 - slope * x, 2) / (SIZE - 16);
    }
    frame_free(&in);
    frame_free(&out);
    return sqrt(squares);
}

/* The steps of these stairs are of two lengths, so one step alone misleads. */
START_TEST(lutaa_draws_uneven_stairs_straighter_than_smaa)
{
    static const double slopes[] = {0.3, 0.38, 0.43, 0.57, 0.62};
    double ours = 0, theirs = 0;
    for (size_t i = 0; i < sizeof slopes / sizeof *slopes; i++) {
        ours += error_on_slope(UNJAG_LUTAA, slopes[i]);
        theirs += error_on_slope(UNJAG_SMAA, slopes[i]);
    }
    ck_assert_double_lt(ours, 0.8 * theirs);
}
END_TEST

START_TEST(key_has_the_bits_of_its_definition)
{
    ck_assert_uint_eq(uj_key_of((uint32_t[]){200, 0, 0, 0, 0, 0, 150, 25}, 26), 0x41);
    ck_assert_uint_eq(uj_key_of((uint32_t[]){200, 0, 0, 0, 0, 0, 0, 26}, 26), 1 | UJ_SMOOTH_KEY);
    ck_assert_uint_eq(uj_key_of((uint32_t[UJ_NEIGHBORS]){200, 100, 101}, 26), 5 | UJ_SMOOTH_KEY);
    ck_assert_uint_eq(uj_key_of((uint32_t[UJ_NEIGHBORS]){25}, 26), UJ_FAINT_KEY);
}
END_TEST

/* The core applies no limit to them, and keeps five bits of each. */
START_TEST(entries_of_lutaa_3x3_are_their_own_weights)
{
    for (uint32_t key = 0; key < UJ_KEY_ENTRIES; key++) {
        const uint32_t entry = uj_key_3x3_table[key];
        const uj_sides weights = uj_fitted_weights(entry, (uj_sides){{0}});
        for (unsigned side = 0; side < UJ_SIDES; side++)
            ck_assert_uint_eq(weights.of[side], (entry >> 8 * side & 0x7c) << (UJ_WEIGHT_BITS - 8));
    }
}
END_TEST

static bool is_fitted(unjag_filter filter)
{
    return filter == UNJAG_LUTAA || filter == UNJAG_LUTAA_3X3 || filter == UNJAG_LUTAA_UI;
}

SUITE("lutaa")
{
    tcase_add_test(cases, lutaa_leaves_upright_rectangles_and_their_outlines_as_they_are);
    tcase_add_test(cases, lutaa_draws_uneven_stairs_straighter_than_smaa);
    tcase_add_test(cases, key_has_the_bits_of_its_definition);
    tcase_add_test(cases, entries_of_lutaa_3x3_are_their_own_weights);
    add_filter_test(cases, edges_and_rules_across_the_frame_stay_sharp, is_fitted);
    add_filter_test(cases, no_channel_leaves_the_range_of_its_five_pixels, is_fitted);
    add_filter_test(cases, mirror_image_gives_the_mirror_image, is_fitted);
}
