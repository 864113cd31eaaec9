/* The contract of unjag.h: defaults, refusals, timing and memory. */
#include "suites.h"
#include "testbench/reference/reference.h"
#include "testbench/support/paint.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 20, HEIGHT = 40, STRIDE = 3 * WIDTH };

static unjag_config config;
static frame picture;
static opened smaa;

static void open_smaa(void)
{
    rng r = {1};
    ck_assert_int_eq(unjag_defaults(&config, UNJAG_SMAA, NULL), UNJAG_OK);
    config.width = WIDTH;
    config.height = HEIGHT;
    picture = random_frame(&r, WIDTH, HEIGHT, UNJAG_RGB888);
    smaa = open_for(&picture, config);
}

static void close_smaa(void)
{
    free(smaa.workspace);
    frame_free(&picture);
}

static size_t workspace_size(void)
{
    size_t size = 0;
    ck_assert_int_eq(unjag_workspace_size(&config, &size), UNJAG_OK);
    return size;
}

START_TEST(presets_are_the_references)
{
    const ref_settings expected = ref_smaa_preset((ref_preset)_i);
    unjag_config preset;
    ck_assert_int_eq(unjag_defaults(&preset, UNJAG_SMAA, unjag_describe(UNJAG_SMAA)->presets[_i]),
                     UNJAG_OK);
    ck_assert_int_eq(preset.threshold, UNJAG_Q16(expected.threshold));
    ck_assert_int_eq(preset.reach_x, expected.reach_x);
    ck_assert_int_eq(preset.reach_y, expected.reach_y);
    ck_assert_int_eq(preset.diagonal_reach, expected.diagonal_reach);
    ck_assert_int_eq(preset.corners, expected.corner_rounding < 1);
    ck_assert(preset.local_contrast && preset.edges == UNJAG_EDGES_COLOR &&
              preset.blend == UNJAG_BLEND_LINEAR);
    preset.width = WIDTH, preset.height = HEIGHT;
    ck_assert_int_eq(memcmp(&preset, &config, sizeof config) == 0, _i == REF_HIGH);
}
END_TEST

START_TEST(unknown_filter_or_preset_is_refused)
{
    ck_assert_int_eq(unjag_defaults(&config, (unjag_filter)99, NULL), UNJAG_ERROR_FILTER);
    ck_assert_int_eq(unjag_defaults(&config, UNJAG_SMAA, "hig"), UNJAG_ERROR_PRESET);
    ck_assert_int_eq(unjag_defaults(&config, UNJAG_BYPASS, "high"), UNJAG_ERROR_PRESET);
    ck_assert_int_eq(unjag_defaults(NULL, UNJAG_SMAA, NULL), UNJAG_ERROR_NULL);
}
END_TEST

#define FIELD(name) offsetof(unjag_config, name)
static const struct {
    size_t field;
    uint32_t value;
    unjag_status status;
} wrong_fields[] = {
    {FIELD(config_size), 0, UNJAG_ERROR_CONFIG},
    {FIELD(config_size), sizeof(unjag_config) + 4, UNJAG_ERROR_CONFIG},
    {FIELD(filter), 99, UNJAG_ERROR_FILTER},
    {FIELD(width), 0, UNJAG_ERROR_SIZE},
    {FIELD(width), 65536, UNJAG_ERROR_SIZE},
    {FIELD(height), 0, UNJAG_ERROR_SIZE},
    {FIELD(height), 65536, UNJAG_ERROR_SIZE},
    {FIELD(format), 7, UNJAG_ERROR_FORMAT},
    {FIELD(cpu), 99, UNJAG_ERROR_CPU},
    {FIELD(edges), 0, UNJAG_ERROR_EDGES},
    {FIELD(edges), UNJAG_EDGES_COLOR | UNJAG_EDGES_LUMA, UNJAG_ERROR_EDGES},
    {FIELD(threshold), 0, UNJAG_ERROR_THRESHOLD},
    {FIELD(threshold), 65537, UNJAG_ERROR_THRESHOLD},
    {FIELD(threshold), UINT32_MAX, UNJAG_ERROR_THRESHOLD},
    {FIELD(reach_x), 0, UNJAG_ERROR_REACH},
    {FIELD(reach_y), 65, UNJAG_ERROR_REACH},
    {FIELD(diagonal_reach), 17, UNJAG_ERROR_DIAGONAL_REACH},
    {FIELD(blend), 2, UNJAG_ERROR_BLEND},
    {FIELD(edges), UNJAG_EDGES_NORMAL, UNJAG_ERROR_EDGES},
    {FIELD(edges), 256, UNJAG_ERROR_EDGES},
    {FIELD(threshold_min), 65537, UNJAG_ERROR_FRACTION},
    {FIELD(depth_threshold), 0, UNJAG_ERROR_PLANE_THRESHOLD},
    {FIELD(predication), 4, UNJAG_ERROR_PREDICATION},
};

START_TEST(wrong_field_is_named)
{
    size_t size;
    memcpy((char *)&config + wrong_fields[_i].field, &wrong_fields[_i].value, sizeof(uint32_t));
    ck_assert_int_eq(unjag_workspace_size(&config, &size), wrong_fields[_i].status);
}
END_TEST

START_TEST(wrong_setting_is_named_only_by_the_filter_that_reads_it)
{
    static const struct {
        size_t field;
        unjag_filter filter;
        uint32_t value;
        unjag_status status;
    } cases[] = {
        {FIELD(solved_heights), UNJAG_MLAA, 7, UNJAG_OK},
        {FIELD(search), UNJAG_FXAA, 11, UNJAG_ERROR_SEARCH},
        {FIELD(search), UNJAG_FXAA, 76, UNJAG_ERROR_SEARCH},
        {FIELD(subpixel), UNJAG_FXAA, 65537, UNJAG_ERROR_FRACTION},
        {FIELD(sharpness), UNJAG_FXAA_CONSOLE, 6, UNJAG_ERROR_SHARPNESS},
        {FIELD(gain), UNJAG_DLAA, 0, UNJAG_ERROR_GAIN},
        {FIELD(long_threshold), UNJAG_DLAA, UINT32_MAX, UNJAG_ERROR_FRACTION},
        {FIELD(falloff), UNJAG_SRAA, 0, UNJAG_ERROR_METRIC},
        {FIELD(view_tangent), UNJAG_SRAA, 0, UNJAG_ERROR_VIEW},
        {FIELD(samples), UNJAG_DIRECTIONAL, 6, UNJAG_ERROR_SAMPLES},
        {FIELD(motion_limit), UNJAG_TAA, 17, UNJAG_ERROR_MOTION_LIMIT},
        {FIELD(reject), UNJAG_TAA, 3, UNJAG_ERROR_REJECT},
    };
    frame expected = frame_filtered(&picture, config);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        unjag_config reader;
        size_t size;
        unjag_defaults(&reader, cases[i].filter, NULL);
        reader.width = reader.height = 1;
        memcpy((char *)&reader + cases[i].field, &cases[i].value, sizeof(uint32_t));
        memcpy((char *)&config + cases[i].field, &cases[i].value, sizeof(uint32_t));
        ck_assert_int_eq(unjag_workspace_size(&reader, &size), cases[i].status);
    }
    frame got = frame_filtered(&picture, config);
    ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
    frame_free(&expected);
    frame_free(&got);
}
END_TEST

START_TEST(configuration_of_the_first_release_still_serves)
{
    const size_t first_size = FIELD(threshold_min);
    unjag_config old;
    memset(&old, 0x5a, sizeof old);
    ck_assert_int_eq(unjag_defaults_sized(&old, first_size, UNJAG_SMAA, NULL), UNJAG_OK);
    ck_assert_int_eq(old.threshold_min, 0x5a5a5a5a);
    frame expected = frame_filtered(&picture, config), got = frame_filtered(&picture, old);
    ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
    frame_free(&expected);
    frame_free(&got);
}
END_TEST

START_TEST(every_status_has_its_own_message)
{
    for (int a = UNJAG_OK; a <= UNJAG_ERROR_REJECT + 1; a++)
        for (int b = UNJAG_OK; b < a; b++)
            ck_assert_str_ne(unjag_message((unjag_status)a), unjag_message((unjag_status)b));
}
END_TEST

START_TEST(workspace_serves_at_any_alignment_and_no_smaller)
{
    const size_t size = workspace_size();
    frame expected = frame_filtered(&picture, config), got = frame_like(&picture);
    for (size_t offset = 0; offset < 70; offset++) {
        uint8_t *memory = allocate(offset + size, 1);
        unjag_stream *stream;
        ck_assert_int_eq(unjag_open(&config, memory + offset, size - 1, &stream),
                         UNJAG_ERROR_WORKSPACE);
        ck_assert_int_eq(unjag_open(&config, memory + offset, size, &stream), UNJAG_OK);
        ck_assert_int_eq(unjag_frame(stream, picture.bytes, STRIDE, got.bytes, STRIDE), UNJAG_OK);
        ck_assert_uint_eq(frame_compare(&got, &expected).count, 0);
        free(memory);
    }
    frame_free(&expected);
    frame_free(&got);
}
END_TEST

START_TEST(workspace_at_1920_is_within_256_kib_at_any_height)
{
    config.format = (uint32_t)_i;
    config.width = 1920;
    config.height = 1;
    const size_t size = workspace_size();
    config.height = UNJAG_MAX_SIZE;
    ck_assert_uint_eq(workspace_size(), size);
    ck_assert_uint_le(size, (size_t)256 * 1024);
}
END_TEST

START_TEST(low_preset_at_320_in_rgb565_is_within_14_kib)
{
    unjag_defaults(&config, UNJAG_SMAA, "low");
    config.width = 320;
    config.height = 240;
    config.format = UNJAG_RGB565;
    config.cpu = UNJAG_CPU_PORTABLE;
    ck_assert_uint_le(workspace_size(), (size_t)14 * 1024);
}
END_TEST

START_TEST(rows_come_out_after_the_stated_delay_and_at_the_end)
{
    const uint32_t delay = unjag_delay(smaa.stream);
    uint8_t row[STRIDE];
    uint32_t pulled = 0;
    ck_assert_uint_eq(delay, config.reach_y + 2);
    for (uint32_t y = 0; y < HEIGHT; y++) {
        ck_assert_int_eq(unjag_push(smaa.stream, frame_at(&picture, 0, y)), UNJAG_OK);
        if (y >= delay)
            ck_assert_int_eq(unjag_push(smaa.stream, row), UNJAG_ERROR_ORDER);
        while (unjag_pull(smaa.stream, row) == UNJAG_OK)
            pulled++;
        ck_assert_uint_eq(pulled, y + 1 == HEIGHT ? HEIGHT : y >= delay ? y - delay + 1 : 0);
    }
}
END_TEST

START_TEST(wrong_bands_and_strides_are_refused)
{
    unjag_stream *s = smaa.stream;
    uint8_t *in = picture.bytes, out[HEIGHT * STRIDE];
    ck_assert_int_eq(unjag_band(s, 0, 0, in, STRIDE, out, STRIDE), UNJAG_ERROR_BAND);
    ck_assert_int_eq(unjag_band(s, HEIGHT, 1, in, STRIDE, out, STRIDE), UNJAG_ERROR_BAND);
    ck_assert_int_eq(unjag_band(s, 2, UINT32_MAX, in, STRIDE, out, STRIDE), UNJAG_ERROR_BAND);
    ck_assert_int_eq(unjag_band(s, 0, HEIGHT - 1, in, STRIDE, in, STRIDE), UNJAG_ERROR_BAND);
    ck_assert_int_eq(unjag_frame(s, in, STRIDE - 1, out, STRIDE), UNJAG_ERROR_STRIDE);
    ck_assert_int_eq(unjag_frame(s, in, STRIDE, out, 1 - STRIDE), UNJAG_ERROR_STRIDE);
    ck_assert_int_eq(unjag_frame(s, in, STRIDE, in, STRIDE + 1), UNJAG_ERROR_STRIDE);
    ck_assert_int_eq(unjag_frame(s, NULL, STRIDE, out, STRIDE), UNJAG_ERROR_NULL);
    ck_assert_int_eq(unjag_push(s, NULL), UNJAG_ERROR_NULL);
    ck_assert_int_eq(unjag_pull(NULL, out), UNJAG_ERROR_NULL);
}
END_TEST

START_TEST(wrong_planes_are_refused)
{
    unjag_defaults(&config, UNJAG_BYPASS, NULL);
    const opened bypass = open_for(&picture, config);
    ck_assert_int_eq(unjag_set_output_plane(bypass.stream, UNJAG_PLANE_EDGES, picture.bytes, 0),
                     UNJAG_ERROR_PLANE);
    ck_assert_int_eq(unjag_set_output_plane(smaa.stream, (unjag_plane)99, picture.bytes, 0),
                     UNJAG_ERROR_PLANE);
    ck_assert_int_eq(
        unjag_set_output_plane(smaa.stream, UNJAG_PLANE_WEIGHTS, picture.bytes, 8 * WIDTH - 1),
        UNJAG_ERROR_STRIDE);
    free(bypass.workspace);
}
END_TEST

START_TEST(auto_picks_a_vector_path_where_there_is_one)
{
#if defined(__x86_64__)
    const bool has_vectors = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
#elif defined(__aarch64__)
    const bool has_vectors = true;
#else
    const bool has_vectors = false;
#endif
    ck_assert_int_eq(unjag_resolve_cpu(UNJAG_CPU_AUTO) != UNJAG_CPU_PORTABLE, has_vectors);
    ck_assert(unjag_resolve_cpu(UNJAG_CPU_AVX2) == UNJAG_CPU_AUTO ||
              unjag_resolve_cpu(UNJAG_CPU_NEON) == UNJAG_CPU_AUTO);
}
END_TEST

Suite *calls_suite(void)
{
    TCase *cases;
    Suite *suite = suite_with_case("calls", &cases);
    tcase_add_checked_fixture(cases, open_smaa, close_smaa);
    tcase_add_loop_test(cases, presets_are_the_references, REF_LOW, REF_ULTRA + 1);
    tcase_add_test(cases, unknown_filter_or_preset_is_refused);
    tcase_add_loop_test(cases, wrong_field_is_named, 0, sizeof wrong_fields / sizeof *wrong_fields);
    tcase_add_test(cases, wrong_setting_is_named_only_by_the_filter_that_reads_it);
    tcase_add_test(cases, configuration_of_the_first_release_still_serves);
    tcase_add_test(cases, every_status_has_its_own_message);
    tcase_add_test(cases, workspace_serves_at_any_alignment_and_no_smaller);
    tcase_add_loop_test(cases, workspace_at_1920_is_within_256_kib_at_any_height, 0,
                        UNJAG_GRAY8 + 1);
    tcase_add_test(cases, low_preset_at_320_in_rgb565_is_within_14_kib);
    tcase_add_test(cases, rows_come_out_after_the_stated_delay_and_at_the_end);
    tcase_add_test(cases, wrong_bands_and_strides_are_refused);
    tcase_add_test(cases, wrong_planes_are_refused);
    tcase_add_test(cases, auto_picks_a_vector_path_where_there_is_one);
    return suite;
}
