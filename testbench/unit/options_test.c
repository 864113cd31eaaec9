/* unjag_configure. The program's tests hold its rules and most of its messages. */
#include "c_stream/options/text.h"
#include "suites.h"
#include "testbench/support/paint.h"

#include <libfixmath/fix16.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPTIONS(...) ((const char *const[]){__VA_ARGS__, NULL})

static char message[UNJAG_MESSAGE_SIZE];

START_TEST(names_set_their_fields_in_any_order_and_spelling)
{
    unjag_config got, expected = defaults_of(UNJAG_SMAA, "low");
    expected.reach_y = 4;
    expected.threshold = UNJAG_Q16(0.05);
    expected.edges = UNJAG_EDGES_COLOR | UNJAG_EDGES_DEPTH;
    expected.corners = 1;
    expected.format = UNJAG_BGRA_PREMULTIPLIED;
    expected.width = 320;
    expected.height = 240;
    expected.cpu = UNJAG_CPU_PORTABLE;
    const char *const *options =
        OPTIONS("reach_y", "9", "--Reach-Y", "4", "threshold", "5e-2", "depth", "", "corners", "ON",
                "premultiplied", "", "raw", "bgra", "size", "320x240", "cpu", "portable", "preset",
                "Low", "-f", "smaa");
    ck_assert_int_eq(unjag_configure(&got, options, message), UNJAG_OK);
    ck_assert_mem_eq(&got, &expected, sizeof got);
    ck_assert_str_eq(message, "");
}
END_TEST

START_TEST(a_filters_name_alone_gives_its_defaults)
{
    unjag_config got;
    const unjag_config expected = defaults_of((unjag_filter)_i, NULL);
    ck_assert_int_eq(
        unjag_configure(&got, OPTIONS("filter", unjag_describe((unjag_filter)_i)->name), NULL),
        UNJAG_OK);
    ck_assert_mem_eq(&got, &expected, sizeof got);
}
END_TEST

static const struct {
    const char *options[7], *message;
    unjag_status status;
} refusals[] = {
    {{"sharp", "1"}, "there is no option 'sharp'", UNJAG_ERROR_OPTION},
    {{"", "1"}, "there is no option ''", UNJAG_ERROR_OPTION},
    {{"history", ""}, "there is no option 'history'", UNJAG_ERROR_OPTION},
    {{"reach-x"}, "reach-x: needs a value", UNJAG_ERROR_OPTION},
    {{"filter", "blur"}, "there is no filter 'blur'", UNJAG_ERROR_FILTER},
    {{"preset", "x"},
     "--preset: the filter has no preset 'x'; it has low|medium|high|ultra",
     UNJAG_ERROR_PRESET},
    {{"reach-x", "65"}, "--reach-x: '65': a reach must be from 1 to 64", UNJAG_ERROR_REACH},
    {{"blend", "%"}, "--blend: '%' is not one of linear|gamma", UNJAG_ERROR_OPTION},
    {{"gain", "2"}, "--gain: the filter smaa has no use for this option", UNJAG_ERROR_OPTION},
    {{"normal", ""}, "--normal: the filter smaa has no use for this option", UNJAG_ERROR_OPTION},
    {{"depth", "", "depth", ""},
     "--depth: is given more often than the filter has samples",
     UNJAG_ERROR_OPTION},
    {{"predicate", "", "predicate", ""},
     "--predicate: no filter takes so many of these",
     UNJAG_ERROR_OPTION},
};

START_TEST(a_refusal_names_its_cause_and_changes_nothing)
{
    unjag_config config = defaults_of(UNJAG_DLAA, NULL);
    const unjag_config before = config;
    ck_assert_int_eq(unjag_configure(&config, refusals[_i].options, message), refusals[_i].status);
    ck_assert_int_eq(unjag_configure(&config, refusals[_i].options, NULL), refusals[_i].status);
    ck_assert_str_eq(message, refusals[_i].message);
    ck_assert_mem_eq(&config, &before, sizeof config);
}
END_TEST

START_TEST(a_long_value_leaves_room_for_the_cause)
{
    char value[1000] = {0};
    unjag_config config;
    memset(value, 'x', sizeof value - 1);
    unjag_configure(&config, OPTIONS("edges", value), message);
    ck_assert_ptr_nonnull(strstr(message, "normal|id"));
}
END_TEST

START_TEST(a_buffer_may_be_larger_than_the_struct_or_that_of_an_earlier_release)
{
    uint32_t room[256];
    const size_t earlier = offsetof(unjag_config, threshold_min);
    memset(room, 0xff, sizeof room);
    unjag_config *config = (unjag_config *)room;
    ck_assert_int_eq(unjag_configure_sized(config, earlier, OPTIONS("splitting", "on"), NULL),
                     UNJAG_ERROR_CONFIG);
    ck_assert_int_eq(unjag_configure_sized(config, earlier, OPTIONS("reach-x", "3"), NULL),
                     UNJAG_OK);
    ck_assert(config->config_size == earlier && config->threshold_min == -1);
    ck_assert_int_eq(unjag_configure_sized(config, sizeof room, OPTIONS("size", "9x9"), NULL),
                     UNJAG_OK);
    size_t size;
    ck_assert_int_eq(unjag_workspace_size(config, &size), UNJAG_OK);
}
END_TEST

START_TEST(decimals_round_as_libfixmath_does)
{
    static const char *const patterns[] = {"%.*f", "%+.*e", "%.*G"};
    rng r = {1};
    for (unsigned n = 0; n < 30000; n++) {
        char text[64];
        const double number =
            ((int)random_in(&r, 0, 1 << 22) - (1 << 20)) / (n % 2 ? 131072.0 : 1e5);
        snprintf(text, sizeof text, patterns[n % 3], n % 2 ? 24 : (int)random_in(&r, 0, 9), number);
        const double read = strtod(text, NULL);
        uint32_t got;
        if (!uj_read_fixed(text, &got) ||
            (fix16_t)got != (read > 0 && read < 1e-5 ? 1 : fix16_from_dbl(read)))
            ck_abort_msg("%s gives %d", text, (int)got);
    }
    static const char *const bad[] = {"",    ".",     "-",   "e3",    "1e",
                                      "1e+", "1.2.3", "1 2", "32767", "1e9"};
    for (uint32_t i = 0, got; i < sizeof bad / sizeof *bad; i++)
        ck_assert_msg(!uj_read_fixed(bad[i], &got), "'%s' is taken", bad[i]);
}
END_TEST

SUITE("options")
{
    tcase_add_test(cases, names_set_their_fields_in_any_order_and_spelling);
    add_filter_test(cases, a_filters_name_alone_gives_its_defaults, any_filter);
    tcase_add_loop_test(cases, a_refusal_names_its_cause_and_changes_nothing, 0,
                        sizeof refusals / sizeof *refusals);
    tcase_add_test(cases, a_long_value_leaves_room_for_the_cause);
    tcase_add_test(cases, a_buffer_may_be_larger_than_the_struct_or_that_of_an_earlier_release);
    tcase_add_test(cases, decimals_round_as_libfixmath_does);
}
