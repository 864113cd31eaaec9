/* Deep colour, limited range and YCbCr. Unless a test says otherwise, its loop index is the filter.
 */
#include "c_stream/kernels/deep.h"
#include "suites.h"
#include "testbench/reference/image.h"
#include "testbench/reference/video.h"
#include "testbench/support/paint.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const video_format formats[] = {
    {UNJAG_RGB888, 10, false},   {UNJAG_RGB888, 16, false},  {UNJAG_RGB888, 8, true},
    {UNJAG_RGBA, 16, false},     {UNJAG_RGBA, 10, true},     {UNJAG_GRAY8, 12, false},
    {UNJAG_GRAY8, 16, true},     {UNJAG_X2RGB10, 10, false}, {UNJAG_YCBCR, 8, false},
    {UNJAG_YCBCR, 10, true},     {UNJAG_UYVY, 8, true},      {UNJAG_UYVY, 10, true},
    {UNJAG_YUYV, 12, false},     {UNJAG_YCBCR444P, 8, true}, {UNJAG_YCBCR444P, 14, true},
    {UNJAG_YCBCR422P, 10, true}, {UNJAG_YCBCR420P, 8, true}, {UNJAG_YCBCR420P, 9, false},
    {UNJAG_NV12, 8, true},
};
enum { FORMATS = sizeof formats / sizeof *formats };

static video_frame random_video(rng *r, video_format as)
{
    const uint32_t width = random_in(r, 1, 100), height = random_in(r, 1, 40);
    frame rgba = random_frame(r, width, height, UNJAG_RGBA);
    const video_frame v = video_from(&rgba, as, r);
    frame_free(&rgba);
    return v;
}

/* Frees the first. */
static void expect_same(video_frame got, const video_frame *expected)
{
    ck_assert_msg(memcmp(got.bytes, expected->bytes, got.size) == 0, "format %d of %u bits differs",
                  got.as.format, got.as.bits);
    free(got.bytes);
}

/* The loop index is the bits. */
START_TEST(light_follows_srgb_and_leads_back_to_its_sample)
{
    for (int limited = 0; limited < 2; limited++) {
        const uj_depth depth = {(uint8_t)_i, limited};
        const double black = limited ? 16 << (_i - 8) : 0,
                     span = limited ? 219U << (_i - 8) : uj_most_sample(depth);
        const double dark = uj_deep_light_of((uint32_t)black, depth),
                     white = uj_deep_light_of((uint32_t)(black + span), depth);
        for (uint32_t sample = 0; sample <= uj_most_sample(depth); sample++) {
            const uint32_t light = uj_deep_light_of(sample, depth);
            const double value = ref_linear_to_srgb((light - dark) / (white - dark));
            ck_assert(fabs(value * span + black - sample) <= 0.25 * span / 1023);
            ck_assert(uj_abs_diff(uj_deep_sample_of(light, depth), sample) <=
                      (_i <= 12 ? 0 : 1U << (_i - 13)));
        }
    }
}
END_TEST

START_TEST(deep_blend_agrees_with_float)
{
    double worst = 0;
    for (uint64_t seed = 0; seed < 2 * (uint64_t)FORMATS; seed++) {
        rng r = {seed};
        const video_frame in = random_video(&r, formats[seed % FORMATS]);
        worst = fmax(worst, video_error_from_float(&in, random_color_config(&r, (unjag_filter)_i)));
        free(in.bytes);
    }
    ck_assert_double_le(worst, 2);
}
END_TEST

START_TEST(paths_bands_and_frames_in_place_give_the_same_bytes)
{
    for (uint64_t seed = 0; seed < FORMATS; seed++) {
        rng r = {seed + 100};
        const video_frame in = random_video(&r, formats[seed]);
        in.bytes[random_in(&r, 0, (uint32_t)in.size - 1)] = UINT8_MAX; /* perhaps out of range */
        unjag_config config = random_color_config(&r, (unjag_filter)_i);
        const video_frame expected = video_filtered(&in, config);
        for (config.cpu = UNJAG_CPU_AUTO; next_path(&config);) {
            const opened o = video_open(&in, config);
            const video_frame bands = video_copy(&in), in_place = video_copy(&in);
            memset(bands.bytes, 0, bands.size);
            for (uint32_t first = 0, count; first < in.height; first += count) {
                count = uj_min(2 * random_in(&r, 1, 9), in.height - first);
                video_band(o.stream, &in, &bands, first, count);
            }
            video_band(o.stream, &in_place, &in_place, 0, in.height);
            expect_same(bands, &expected);
            expect_same(in_place, &expected);
            free(o.workspace);
        }
        free(expected.bytes);
        free(in.bytes);
    }
}
END_TEST

/* With the filtered samples of every other pixel put back, nothing may differ: not a kept pixel,
 * the chroma or a spare bit. */
START_TEST(only_the_filtered_samples_of_pixels_outside_regions_change)
{
    for (uint64_t seed = 0; seed < FORMATS; seed++) {
        rng r = {seed + 200};
        const video_frame in = random_video(&r, formats[seed]), expected = video_copy(&in);
        unjag_config config = random_color_config(&r, (unjag_filter)_i);
        const video_frame whole = video_filtered(&in, config), out = video_copy(&in);
        frame mask = random_frame(&r, in.width, in.height, UNJAG_GRAY8);
        const unjag_rectangle keep = random_keep(&r, &mask);
        for (uint32_t y = 0; y < in.height; y++) {
            for (uint32_t x = 0; x < in.width; x++) {
                const bool kept =
                    (*frame_at(&mask, x, y) &= 1) == 0 ||
                    (x >= keep.left && x < keep.right && y >= keep.top && y < keep.bottom);
                for (unsigned c = 0; c < video_channels(&in) && !kept; c++)
                    video_set_sample(&expected, x, y, c, video_sample(&whole, x, y, c));
            }
        }
        config.masked = 1;
        const opened o = video_open(&in, config);
        unjag_set_input_plane(o.stream, UNJAG_PLANE_MASK, mask.bytes, in.width);
        unjag_set_keep(o.stream, &keep);
        video_band(o.stream, &in, &out, 0, in.height);
        expect_same(out, &expected);
        void *const blocks[] = {o.workspace, mask.bytes, whole.bytes, expected.bytes, in.bytes};
        for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
            free(blocks[i]);
    }
}
END_TEST

START_TEST(faint_detail_keeps_every_bit)
{
    frame flat = frame_new(70, 20, UNJAG_RGBA);
    memset(flat.bytes, 9, frame_size(&flat));
    for (size_t n = 0; n < FORMATS; n++) {
        const video_frame in = video_from(&flat, formats[n], &(rng){n});
        expect_same(video_filtered(&in, defaults_of((unjag_filter)_i, NULL)), &in);
        free(in.bytes);
    }
    frame_free(&flat);
}
END_TEST

/* A filter with no deep blend takes any range so. */
START_TEST(luma_of_8_bits_in_full_range_is_filtered_as_grey)
{
    const bool deep = UJ_IS_IN(_i, UJ_DEEP_FILTERS);
    for (unjag_format format = UNJAG_YCBCR; format <= UNJAG_NV12; format++) {
        rng r = {format};
        const video_frame in = random_video(&r, (video_format){format, 8, !deep});
        if (!deep || video_channels(&in) == 1) {
            const unjag_config config = random_color_config(&r, (unjag_filter)_i);
            frame grey = video_tops(&in, UNJAG_GRAY8), filtered = frame_filtered(&grey, config);
            const video_frame out = video_filtered(&in, config);
            for (uint32_t i = 0; i < in.width * in.height; i++)
                video_set_sample(&in, i % in.width, i / in.width, 0, filtered.bytes[i]);
            expect_same(out, &in);
            frame_free(&filtered);
            frame_free(&grey);
        }
        free(in.bytes);
    }
}
END_TEST

START_TEST(history_beside_packed_ycbcr_is_grey)
{
    enum { WIDTH = 6, HEIGHT = 3, PIXELS = WIDTH * HEIGHT };
    unjag_config config;
    unjag_defaults(&config, UNJAG_TAA, NULL);
    config.width = WIDTH;
    config.height = HEIGHT;
    config.format = UNJAG_UYVY;
    static uint8_t workspace[64 * 1024], velocities[PIXELS][4];
    uint8_t in[PIXELS][2], out[PIXELS][2], history[PIXELS + WIDTH];
    for (unsigned i = 0; i < PIXELS; i++)
        in[i][0] = 128, in[i][1] = (uint8_t)(16 + 7 * i);
    unjag_stream *stream;
    ck_assert_int_eq(unjag_open(&config, workspace, sizeof workspace, &stream), UNJAG_OK);
    unjag_set_frame(stream, 0, 1);
    unjag_set_input_plane(stream, UNJAG_PLANE_VELOCITY, velocities, WIDTH * sizeof *velocities);
    unjag_set_output_plane(stream, UNJAG_PLANE_HISTORY, history, WIDTH);
    memset(history, 1, sizeof history);
    ck_assert_int_eq(unjag_frame(stream, in, WIDTH * sizeof *in, out, WIDTH * sizeof *out),
                     UNJAG_OK);
    for (unsigned i = 0; i < sizeof history; i++)
        ck_assert_uint_eq(history[i], i < PIXELS ? in[i][1] : 1);
}
END_TEST

START_TEST(rectangle_of_deep_colour_has_the_frames_bytes)
{
    enum { SIZE = 90, PIXEL = 6, STRIDE = SIZE * PIXEL };
    rng r = {1};
    frame rgba = random_frame(&r, SIZE, SIZE, UNJAG_RGBA);
    const video_frame in = video_from(&rgba, (video_format){UNJAG_RGB888, 12, false}, &r);
    unjag_config config = defaults_of(UNJAG_LUTAA, NULL);
    const video_frame whole = video_filtered(&in, config), out = video_copy(&whole);
    config.width = config.height = SIZE;
    config.bits = 12;
    static uint8_t workspace[1 << 17];
    const size_t at = 41 * STRIDE + 43 * PIXEL;
    for (size_t y = 0; y < 19; y++)
        memset(out.bytes + at + y * STRIDE, 0, 5 * (size_t)PIXEL);
    ck_assert_int_eq(unjag_filter_rectangle(&config, workspace, sizeof workspace,
                                            &(unjag_rectangle){43, 41, 48, 60}, in.bytes + at,
                                            STRIDE, out.bytes + at, STRIDE),
                     UNJAG_OK);
    expect_same(out, &whole);
    free(whole.bytes);
    free(in.bytes);
    frame_free(&rgba);
}
END_TEST

START_TEST(depths_and_formats_that_do_not_go_together_are_refused)
{
    static const struct {
        uint32_t filter, format, bits, range;
        unjag_status status;
    } cases[] = {
        {UNJAG_SMAA, UNJAG_RGB888, 7, 0, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_GRAY8, 17, 0, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_X2RGB10, 8, 0, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_RGB565, 10, 0, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_BGRA, 8, UNJAG_RANGE_LIMITED, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_NV12, 8, UNJAG_RANGE_LIMITED + 1, UNJAG_ERROR_BITS},
        {UNJAG_SMAA, UNJAG_NV12 + 1, 8, 0, UNJAG_ERROR_FORMAT},
        {UNJAG_FXAA, UNJAG_YCBCR420P, 10, 0, UNJAG_ERROR_DEEP},
        {UNJAG_SMAA_T2X, UNJAG_X2RGB10, 0, 0, UNJAG_ERROR_DEEP},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        unjag_config config = defaults_of((unjag_filter)cases[i].filter, NULL);
        config.width = config.height = 8;
        config.format = cases[i].format;
        config.bits = cases[i].bits;
        config.range = cases[i].range;
        ck_assert_int_eq(unjag_workspace_size(&config, &(size_t){0}), cases[i].status);
    }
}
END_TEST

START_TEST(planar_calls_and_formats_go_only_with_each_other)
{
    frame rgba = frame_new(9, 9, UNJAG_RGBA);
    const video_frame in = video_from(&rgba, (video_format){UNJAG_YCBCR420P, 8, true}, &(rng){1}),
                      out = video_copy(&in);
    const unjag_config config = defaults_of(UNJAG_MLAA_HYBRID, NULL);
    const opened planar = video_open(&in, config), packed = open_for(&rgba, config);
    unjag_planar from = video_rows(&in, 0), to = video_rows(&out, 0);
    ck_assert_int_eq(unjag_planar_frame(packed.stream, &from, &to), UNJAG_ERROR_PLANAR);
    ck_assert_int_eq(unjag_push(planar.stream, in.bytes), UNJAG_ERROR_PLANAR);
    ck_assert_int_eq(unjag_frame(planar.stream, in.bytes, 9, out.bytes, 9), UNJAG_ERROR_PLANAR);
    ck_assert_int_eq(unjag_edges_pass(planar.stream, in.bytes, 9, out.bytes, 9),
                     UNJAG_ERROR_FORMAT);
    ck_assert_int_eq(unjag_planar_band(planar.stream, 1, 2, &from, &to), UNJAG_ERROR_BAND);
    ck_assert_int_eq(unjag_planar_band(planar.stream, 0, 2, &from, &from), UNJAG_ERROR_BAND);
    to.strides[2] = 4;
    ck_assert_int_eq(unjag_planar_frame(planar.stream, &from, &to), UNJAG_ERROR_STRIDE);
    from.rows[1] = NULL;
    ck_assert_int_eq(unjag_planar_frame(planar.stream, &from, &to), UNJAG_ERROR_NULL);
    void *const blocks[] = {planar.workspace, packed.workspace, out.bytes, in.bytes, rgba.bytes};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        free(blocks[i]);
}
END_TEST

static bool is_deep(unjag_filter filter)
{
    return UJ_IS_IN(filter, UJ_DEEP_FILTERS);
}

static bool blends_deep(unjag_filter filter)
{
    return is_deep(filter) && filter != UNJAG_BYPASS;
}

SUITE("video")
{
    tcase_add_loop_test(cases, light_follows_srgb_and_leads_back_to_its_sample, 8, 17);
    add_filter_test(cases, deep_blend_agrees_with_float, blends_deep);
    add_filter_test(cases, paths_bands_and_frames_in_place_give_the_same_bytes, is_deep);
    add_filter_test(cases, only_the_filtered_samples_of_pixels_outside_regions_change, is_deep);
    add_filter_test(cases, faint_detail_keeps_every_bit, is_deep);
    add_filter_test(cases, luma_of_8_bits_in_full_range_is_filtered_as_grey, reads_no_plane);
    tcase_add_test(cases, history_beside_packed_ycbcr_is_grey);
    tcase_add_test(cases, rectangle_of_deep_colour_has_the_frames_bytes);
    tcase_add_test(cases, depths_and_formats_that_do_not_go_together_are_refused);
    tcase_add_test(cases, planar_calls_and_formats_go_only_with_each_other);
}
