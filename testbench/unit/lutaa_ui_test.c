/* What lutaa-ui's rule promises, whatever the values in its tables. */
#include "c_stream/kernels/fitted_steps.h"
#include "grey.h"
#include "suites.h"
#include "testbench/support/paint.h"

#include <math.h>

enum { SIZE = 96, DARK = 20, LIGHT = 230 };

static size_t changed(const frame *in)
{
    return changed_by(in, defaults_of(UNJAG_LUTAA_UI, NULL));
}

/* Each mark has a cell to itself, and rows of cells share their top, as a layout's do. */
START_TEST(upright_marks_stay_exact)
{
    enum { CELL = 32 };
    rng r = {(uint64_t)_i};
    const uint8_t ground = _i % 2 ? DARK : LIGHT, paint = (uint8_t)(DARK + LIGHT - ground);
    frame in = grey_square(SIZE, ground);
    for (uint32_t cell = 0; cell < 9; cell++) {
        const uint32_t x = cell % 3 * CELL + 1, y = cell / 3 * CELL + 1;
        const uint32_t width = random_in(&r, 4, 28), height = random_in(&r, 4, 28);
        const uint32_t pitch = random_in(&r, 5, 9), kind = random_in(&r, 0, 4);
        grey_fill(&in, x, y, kind == 0 ? 1 : width, kind == 1 ? 1 : height, paint);
        if (kind == 2 && width > 5 && height > 5)
            grey_fill(&in, x + 1, y + 1, width - 2, height - 2, ground);
        for (uint32_t top = 1; kind == 3 && top + pitch <= height; top += pitch)
            for (uint32_t left = 1; left + pitch <= width; left += pitch)
                grey_fill(&in, x + left, y + top, pitch - 1, pitch - 1, ground);
    }
    ck_assert_uint_eq(changed(&in), 0);
    frame_free(&in);
}
END_TEST

START_TEST(bars_of_a_letterbox_stay_black)
{
    enum { BAR = 9 };
    frame in = random_frame(&(rng){(uint64_t)_i}, SIZE, SIZE, UNJAG_GRAY8);
    for (size_t i = 0; i < frame_size(&in); i++)
        in.bytes[i] |= 32; /* so that the whole border is an edge */
    grey_fill(&in, 0, 0, _i % 2 ? SIZE : BAR, _i % 2 ? BAR : SIZE, 0);
    frame out = frame_filtered(&in, defaults_of(UNJAG_LUTAA_UI, NULL));
    for (size_t i = 0; i < frame_size(&in); i++)
        ck_assert(in.bytes[i] != 0 || out.bytes[i] == 0);
    frame_free(&in);
    frame_free(&out);
}
END_TEST

/* The loop index is the corners' radius. */
START_TEST(rounded_button_keeps_its_straight_sides)
{
    enum { HALF = 44, MARGIN = 6 };
    const double straight = HALF - _i, middle = (SIZE - 1) / 2.0;
    frame in = grey_square(SIZE, LIGHT);
    for (uint32_t y = 0; y < SIZE; y++)
        for (uint32_t x = 0; x < SIZE; x++)
            if (hypot(fmax(fabs(x - middle) - straight, 0), fmax(fabs(y - middle) - straight, 0)) <
                _i)
                *frame_at(&in, x, y) = DARK;
    frame out = frame_filtered(&in, defaults_of(UNJAG_LUTAA_UI, NULL));
    for (uint32_t y = 0; y < SIZE; y++)
        for (uint32_t x = 0; x < SIZE; x++)
            if (fmin(fabs(x - middle), fabs(y - middle)) < straight - MARGIN)
                ck_assert_uint_eq(*frame_at(&out, x, y), *frame_at(&in, x, y));
    ck_assert_uint_gt(frame_compare(&in, &out).count, 0);
    frame_free(&in);
    frame_free(&out);
}
END_TEST

START_TEST(dashes_of_a_wire_fade_and_those_of_a_rule_do_not)
{
    frame wire = grey_square(SIZE, LIGHT), rule = grey_square(SIZE, LIGHT);
    for (uint32_t dash = 0; dash < 4; dash++) {
        grey_fill(&wire, 2 + 22 * dash, 40 + dash, 12, 1, DARK);
        grey_fill(&rule, 2 + 22 * dash, 40, 12, 1, DARK);
    }
    ck_assert_uint_gt(changed(&wire), 24);
    ck_assert_uint_eq(changed(&rule), 0);
    frame_free(&wire);
    frame_free(&rule);
}
END_TEST

/* The sum of how far the pixels lie below the ground, in levels. */
static double ink_of(unjag_filter filter, unjag_blend blend)
{
    frame in = grey_square(SIZE, LIGHT);
    for (uint32_t x = 0; x < SIZE; x++)
        *frame_at(&in, x, 20 + x / 5) = DARK;
    unjag_config config = defaults_of(filter, NULL);
    config.blend = blend;
    frame out = frame_filtered(&in, config);
    double ink = 0;
    for (size_t i = 0; i < frame_size(&out); i++)
        ink += LIGHT - out.bytes[i];
    frame_free(&in);
    frame_free(&out);
    return ink;
}

START_TEST(gamma_blend_keeps_a_thin_line_dark_and_the_other_fitted_filters_ignore_it)
{
    const double drawn = ink_of(UNJAG_BYPASS, UNJAG_BLEND_LINEAR);
    ck_assert_double_eq_tol(ink_of(UNJAG_LUTAA_UI, UNJAG_BLEND_GAMMA) / drawn, 1, 0.1);
    ck_assert_double_lt(ink_of(UNJAG_LUTAA_UI, UNJAG_BLEND_LINEAR) / drawn, 0.85);
    for (unjag_filter filter = UNJAG_LUTAA; filter <= UNJAG_LUTAA_3X3; filter++)
        ck_assert(ink_of(filter, UNJAG_BLEND_GAMMA) == ink_of(filter, UNJAG_BLEND_LINEAR));
}
END_TEST

/* The least share stands for none, so the other entries must not be able to lift it above 0. */
START_TEST(key_and_busy_entries_add_up_to_at_most_a_half)
{
    int32_t most_key = 0, most_busy = 0;
    for (size_t i = 0; i < UJ_KEY_ENTRIES; i++)
        most_key = uj_max_signed(most_key, uj_share_of_byte(uj_ui_key_table[i]));
    for (size_t i = 0; i < UJ_BUSY_ENTRIES; i++)
        most_busy = uj_max_signed(most_busy, uj_share_of_byte(uj_ui_busy_table[i]));
    ck_assert_int_le(most_key + most_busy, UJ_HALF_SHARE);
}
END_TEST

SUITE("lutaa-ui")
{
    tcase_add_loop_test(cases, upright_marks_stay_exact, 0, 24);
    tcase_add_loop_test(cases, bars_of_a_letterbox_stay_black, 0, 8);
    tcase_add_loop_test(cases, rounded_button_keeps_its_straight_sides, 4, 20);
    tcase_add_test(cases, dashes_of_a_wire_fade_and_those_of_a_rule_do_not);
    tcase_add_test(cases,
                   gamma_blend_keeps_a_thin_line_dark_and_the_other_fitted_filters_ignore_it);
    tcase_add_test(cases, key_and_busy_entries_add_up_to_at_most_a_half);
}
