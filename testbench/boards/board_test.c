/* What a monitor shows of a board. Reads board_bench's lines, and draws the last frame.
 * Usage: board_test FILTER WIDTH HEIGHT PICTURE. The loop index is the frame. */
#include "dvi_sink.h"
#include "testbench/harness/montage.h"
#include "testbench/support/runner.h"
#include "testbench/support/variant.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* CTA-861's 720p60, whose syncs are positive. A smaller picture keeps the blanking. */
enum { PIXEL_KHZ = 74250, H_FRONT = 110, H_SYNC = 40, H_BACK = 220 };
enum { V_FRONT = 5, V_SYNC = 5, V_BACK = 20 };
enum { FRAMES = 3 };

static unjag_config config;
static uint32_t width, height, line_clocks, frame_clocks, khz;
static frame scenes[FRAMES];
static dvi_clock *link; /* FRAMES whole periods, from the first pixel */

static frame new_picture(uint32_t columns)
{
    return frame_new(columns, height, UNJAG_RGB888);
}

/* Returns the number of samples. */
static size_t read_bench(uint32_t *samples, size_t most)
{
    const size_t area = (size_t)width * height;
    size_t count = 0, pixels = 0;
    char line[256];
    while (fgets(line, sizeof line, stdin)) {
        const uint32_t value = (uint32_t)strtoul(line + 1, NULL, 16);
        if (line[0] == 'C') {
            khz = value;
        } else if (line[0] == 'B' && count < most) {
            samples[count++] = value;
        } else if (line[0] == 'S' && pixels < FRAMES * area) {
            const uint8_t rgb[] = {(uint8_t)(value >> 16), (uint8_t)(value >> 8), (uint8_t)value};
            memcpy(scenes[pixels / area].bytes + pixels % area * sizeof rgb, rgb, sizeof rgb);
            pixels++;
        } else if (!strchr("BS-", line[0])) {
            fputs(line, stdout);
        }
    }
    return count;
}

static bool receive(void)
{
    const size_t most = (size_t)(FRAMES + 1) * frame_clocks;
    uint32_t *samples = allocate(most, sizeof *samples);
    link = allocate(most, sizeof *link);
    const size_t count = dvi_decode(samples, read_bench(samples, most), link);
    free(samples);
    size_t first = 0;
    while (first < count && !link[first].de)
        first++;
    memmove(link, link + first, (count - first) * sizeof *link);
    return count - first >= (size_t)FRAMES * frame_clocks;
}

static frame screen_of(int number)
{
    const frame screen = new_picture(width);
    const dvi_clock *start = link + (size_t)number * frame_clocks;
    for (uint32_t y = 0; y < height; y++)
        for (uint32_t x = 0; x < width; x++)
            memcpy(frame_at(&screen, x, y), start[y * line_clocks + x].rgb, 3);
    return screen;
}

typedef enum { LEFT, RIGHT } side;

static frame half_of(const frame *f, side which)
{
    const frame half = new_picture(width / 2);
    for (uint32_t y = 0; y < height; y++)
        memcpy(frame_at(&half, 0, y), frame_at(f, which * half.width, y), frame_stride(&half));
    return half;
}

static differences compare_halves(const frame *a, side in_a, const frame *b, side in_b)
{
    frame half_a = half_of(a, in_a), half_b = half_of(b, in_b);
    const differences result = frame_compare(&half_a, &half_b);
    frame_free(&half_a);
    frame_free(&half_b);
    return result;
}

static void expect_none(differences wrong)
{
    ck_assert_msg(wrong.count == 0, "%zu pixels differ, from (%u, %u) of that half", wrong.count,
                  wrong.x, wrong.y);
}

START_TEST(clock_is_74_25_mhz)
{
    ck_assert_double_eq_tol(khz, PIXEL_KHZ, PIXEL_KHZ / 1e4);
}
END_TEST

START_TEST(every_word_keeps_the_coding_rules)
{
    for (size_t i = 0; i < (size_t)FRAMES * frame_clocks; i++)
        if (link[i].fault)
            ck_abort_msg("In clock %zu of line %zu, %s", i % line_clocks, i / line_clocks,
                         link[i].fault);
}
END_TEST

/* VSYNC changes as HSYNC rises. */
START_TEST(syncs_and_de_keep_the_mode)
{
    const uint32_t hsync_start = width + H_FRONT,
                   vsync_start = (height + V_FRONT - 1) * line_clocks + hsync_start;
    for (uint32_t i = 0; i < frame_clocks; i++) {
        const dvi_clock *got = &link[(size_t)_i * frame_clocks + i];
        const uint32_t x = i % line_clocks, y = i / line_clocks;
        if (got->de != (x < width && y < height) || got->hsync != (x - hsync_start < H_SYNC) ||
            got->vsync != (i - vsync_start < V_SYNC * line_clocks))
            ck_abort_msg("In clock %u of line %u, DE, HSYNC and VSYNC are %d %d %d", x, y, got->de,
                         got->hsync, got->vsync);
    }
}
END_TEST

START_TEST(left_half_is_the_scene_and_right_half_the_librarys_picture)
{
    frame screen = screen_of(_i), filtered = frame_filtered(&scenes[_i], config);
    expect_none(compare_halves(&screen, LEFT, &scenes[_i], LEFT));
    expect_none(compare_halves(&screen, RIGHT, &filtered, RIGHT));
    frame_free(&screen);
    frame_free(&filtered);
}
END_TEST

START_TEST(halves_show_one_scene_which_the_filter_changes)
{
    frame screen = screen_of(_i);
    expect_none(compare_halves(&scenes[_i], LEFT, &scenes[_i], RIGHT));
    ck_assert_uint_gt(compare_halves(&screen, LEFT, &screen, RIGHT).count, (size_t)4 * height);
    frame_free(&screen);
}
END_TEST

START_TEST(scene_moves_slowly)
{
    const size_t moved = frame_compare(&scenes[_i - 1], &scenes[_i]).count;
    ck_assert_uint_gt(moved, 0);
    ck_assert_uint_lt(moved, width * height / 50);
}
END_TEST

static void draw(const char *path)
{
    frame screen = screen_of(FRAMES - 1), left = half_of(&screen, LEFT),
          right = half_of(&screen, RIGHT), pair = draw_before_and_after(&left, &right);
    frame_save(&pair, "%s", path);
    frame_free(&screen);
    frame_free(&left);
    frame_free(&right);
    frame_free(&pair);
}

int main(int argc, char **argv)
{
    if (argc != 5) {
        fputs("usage: board_test FILTER WIDTH HEIGHT PICTURE\n", stderr);
        return 2;
    }
    config = variant_named(argv[1]).config;
    width = (uint32_t)strtoul(argv[2], NULL, 10);
    height = (uint32_t)strtoul(argv[3], NULL, 10);
    line_clocks = width + H_FRONT + H_SYNC + H_BACK;
    frame_clocks = line_clocks * (height + V_FRONT + V_SYNC + V_BACK);
    for (int i = 0; i < FRAMES; i++)
        scenes[i] = new_picture(width);
    if (!receive()) {
        printf("The link did not carry %d whole frames.\n", FRAMES);
        return EXIT_FAILURE;
    }
    draw(argv[4]);

    TCase *cases;
    Suite *const suites[] = {suite_with_case("board", &cases), NULL};
    tcase_add_test(cases, clock_is_74_25_mhz);
    tcase_add_test(cases, every_word_keeps_the_coding_rules);
    tcase_add_loop_test(cases, syncs_and_de_keep_the_mode, 0, FRAMES);
    tcase_add_loop_test(cases, left_half_is_the_scene_and_right_half_the_librarys_picture, 0,
                        FRAMES);
    tcase_add_loop_test(cases, halves_show_one_scene_which_the_filter_changes, 0, FRAMES);
    tcase_add_loop_test(cases, scene_moves_slowly, 1, FRAMES);
    return run_suites(suites);
}
