/* The tables of areas under lines, and SRAA's of weights. */
#include "c_stream/kernels/samples.h"
#include "generate.h"

#include <string.h>

static uint32_t area_entry(uint32_t index)
{
    if (index < UJ_SHORT_U_BASE)
        return index ? uj_min((uint32_t)ratio(1, index), UINT16_MAX) : 0;
    const uint32_t near = (index - UJ_SHORT_U_BASE) / UJ_SHORT_U_LENGTH;
    const uint32_t far = (index - UJ_SHORT_U_BASE) % UJ_SHORT_U_LENGTH;
    const uint32_t length = near + far + 1;
    if (near > far || length >= UJ_SHORT_U_LENGTH)
        return 0;
    /* A and the root of A / 2, each times 16 to keep their fraction bits. */
    const uint32_t eighths = uj_max(4 * (far - near), 1);
    const fix16_t area = ratio(2 * eighths, length), root = fix16_sqrt(ratio(16 * eighths, length));
    const fix16_t mixed = root + fix16_mul(ratio(length, UJ_SHORT_U_LENGTH), area - root);
    return uj_round_shift((uint32_t)mixed, 4);
}

/* The integral, up to `height`, of the height clamped to [0, 1]. */
static fix16_t clamped_integral(fix16_t height)
{
    const fix16_t clamped = fix16_clamp(height, 0, fix16_one);
    return fix16_sq(clamped) / 2 + fix16_max(height - fix16_one, 0);
}

typedef struct {
    fix16_t u, v;
} point;

/* The part of the unit square at (u, v) below a line. */
static fix16_t area_below(point from, point to, int u, int v)
{
    const fix16_t run = to.u - from.u, rise = to.v - from.v;
    const fix16_t left = fix16_from_int(u) - from.u, floor = fix16_from_int(v) - from.v;
    const fix16_t start = fix16_div(fix16_mul(left, rise), run) - floor;
    const fix16_t end = fix16_div(fix16_mul(left + fix16_one, rise), run) - floor;
    return fix16_div(fix16_mul(clamped_integral(end) - clamped_integral(start), run), rise);
}

/* Corner '0', '1' or '2' of the square at (n, n), shifted by eighths along the diagonal's normal.
 */
static point corner_at(char corner, uint32_t n, int eighths)
{
    const fix16_t shift = eighths * (fix16_one / 8);
    return (point){fix16_from_int((int)n + (corner != '0')) + shift,
                   fix16_from_int((int)n + (corner == '2')) - shift};
}

static uint32_t line_area(fix16_t area)
{
    return uj_round_shift((uint32_t)fix16_max(area, 0), 16 - UJ_LINE_AREA_BITS);
}

/* The mean of the areas of one or two lines, each spelt PQ as in diagonals.h. */
static uint32_t areas_of_lines(const char *lines, uint32_t left, uint32_t right, int left_shift,
                               int right_shift)
{
    if (!uj_is_diagonal(left, right))
        return 0;
    const int a = (int)left, count = (int)strlen(lines) / 2;
    fix16_t low = 0, high = 0;
    for (; *lines; lines += 2) {
        const point from = corner_at(lines[0], 0, left_shift);
        const point to = corner_at(lines[1], left + right + 1, right_shift);
        low += fix16_one - area_below(from, to, 1 + a, a);
        high += area_below(from, to, 1 + a, 1 + a);
    }
    return line_area(low / count) | line_area(high / count) << UJ_LINE_AREA_BITS;
}

static uint32_t diagonal_entry(uint32_t index)
{
    static const char *const lines[UJ_SLOPED_LINES] = {
        [UJ_LINE_01] = "01", [UJ_LINE_10] = "10", [UJ_LINE_12] = "12", [UJ_LINE_21] = "21"};
    const uint32_t arms = index / UJ_SLOPED_LINES;
    return areas_of_lines(lines[index % UJ_SLOPED_LINES], arms / UJ_ARM_LENGTHS,
                          arms % UJ_ARM_LENGTHS, 0, 0);
}

static uint32_t shifted_entry(uint32_t index, bool falling)
{
    static const char *const lines[UJ_SHIFTED_SHAPES] = {"12", "0212", "0111", "0211",
                                                         "21", "1011", "2021", "2011"};
    const uint32_t shape = index % UJ_SHIFTED_SHAPES, arms = index / UJ_SHIFTED_SHAPES / 2;
    const uint32_t up = arms / UJ_ARM_LENGTHS, down = arms % UJ_ARM_LENGTHS;
    const int shift = (falling ? 1 : 2) * (index / UJ_SHIFTED_SHAPES % 2 ? -1 : 1);
    return areas_of_lines(lines[shape], falling ? up : down, falling ? down : up,
                          shape == 0 || shape >= UJ_LEFT_SHAPES ? shift : 0,
                          shape <= UJ_LEFT_SHAPES ? shift : 0);
}

static uint32_t rising_entry(uint32_t index)
{
    return shifted_entry(index, false);
}

static uint32_t falling_entry(uint32_t index)
{
    return shifted_entry(index, true);
}

/* As a square, since fix16_exp is wrong below -10.39. */
static uint32_t decay_entry(uint32_t index)
{
    return uj_round_shift((uint32_t)fix16_sq(fix16_exp(-ratio(index, 128))), 1);
}

static uint32_t reciprocal_entry(uint32_t index)
{
    return (uint32_t)ratio(256 / 4, 256 + index);
}

const table area_tables[] = {
    {"area", "Area", 16, UJ_AREA_ENTRIES, area_entry},
    {"diagonal", "Diagonal", 2 * UJ_LINE_AREA_BITS, UJ_DIAGONAL_ENTRIES, diagonal_entry},
    {"rising", "Rising", 2 * UJ_LINE_AREA_BITS, UJ_SHIFTED_ENTRIES, rising_entry},
    {"falling", "Falling", 2 * UJ_LINE_AREA_BITS, UJ_SHIFTED_ENTRIES, falling_entry},
    {"decay", "Decay", 16, UJ_DECAY_ENTRIES, decay_entry},
    {"reciprocal", "Reciprocal", 15, UJ_RECIPROCAL_ENTRIES, reciprocal_entry},
    {0},
};
