/* Writes every table, as C or as a SystemVerilog package, to standard output.
 * All arithmetic is libfixmath's, so the tables are the same on any host. */
#include "c_stream/kernels/color.h"
#include "c_stream/kernels/deep.h"
#include "c_stream/kernels/fitted_steps.h"
#include "c_stream/kernels/samples.h"
#include "fitted.h"
#include "fitted_ui.h"

#include <libfixmath/fix16.h>
#include <stdio.h>
#include <string.h>

static fix16_t ratio(uint32_t numerator, uint32_t denominator)
{
    return fix16_div(fix16_from_int((int)numerator), fix16_from_int((int)denominator));
}

/* IEC 61966-2-1, for a level counted in halves. The power of 2.4 is taken as 2 + 0.4, which keeps
 * the error of the logarithm and the exponential small beside the darkest values. */
static uint32_t light_of_half_levels(uint32_t halves)
{
    const fix16_t encoded = ratio(halves, 2 * UJ_LEVEL_MAX);
    fix16_t light = fix16_div(encoded, F16(12.92));
    if (encoded > F16(0.04045)) {
        const fix16_t base = fix16_div(encoded + F16(0.055), F16(1.055));
        light = fix16_mul(fix16_sq(base), fix16_exp(fix16_mul(F16(0.4), fix16_log(base))));
    }
    return uj_min(uj_round_shift((uint32_t)light, 16 - UJ_LIGHT_BITS), UJ_LIGHT_MAX);
}

static uint32_t decode_entry(uint32_t level)
{
    return light_of_half_levels(2 * level);
}

static uint32_t decode_bytes_entry(uint32_t level)
{
    return decode_entry(level) & 255;
}

/* The light in the middle of the step at a uj_encode_index. */
static uint32_t light_at_index(uint32_t index)
{
    const unsigned shift = index < UJ_BRIGHT_BASE ? UJ_DARK_SHIFT : UJ_BRIGHT_SHIFT;
    return ((index % UJ_BRIGHT_BASE) << shift) + (1U << shift) / 2;
}

static uint32_t encode_entry(uint32_t index)
{
    uint32_t level = 0;
    while (level < UJ_LEVEL_MAX && light_at_index(index) > light_of_half_levels(2 * level + 1))
        level++;
    return level;
}

/* The light of a code, times 256 to keep its fraction bits. The curve goes on past black and white.
 */
static fix16_t light_of_code(uint32_t code, bool limited)
{
    const fix16_t encoded = limited ? fix16_div(((int)code - (16 << 8)) * 256, F16(219))
                                    : (fix16_t)(code + (code >> 15));
    if (encoded <= F16(0.04045))
        return fix16_div(256 * encoded, F16(12.92));
    const fix16_t base_16 = fix16_div(16 * (encoded + F16(0.055)), F16(1.055));
    return fix16_mul(fix16_sq(base_16),
                     fix16_exp(fix16_mul(F16(0.4), fix16_log(base_16) - fix16_log(F16(16)))));
}

static uint32_t deep_decode_entry(uint32_t index, bool limited)
{
    const int64_t least = light_of_code(0, limited),
                  span = light_of_code(1 << UJ_CODE_DEPTH, limited) - least;
    const int64_t light = light_of_code(index << UJ_DEEP_DECODE_SHIFT, limited) - least;
    return (uint32_t)((light * ((1 << UJ_DEEP_LIGHT_BITS) - 1) + span / 2) / span);
}

/* The inverse of the straight lines between those. */
static uint32_t deep_encode_entry(uint32_t index, bool limited)
{
    const uint32_t light = index << UJ_DEEP_DARK_SHIFT < UJ_DEEP_DARK_LIGHT
                               ? index << UJ_DEEP_DARK_SHIFT
                               : (index - UJ_DEEP_BRIGHT_BASE) << UJ_DEEP_BRIGHT_SHIFT;
    uint32_t below = 0;
    while (below + 2 < UJ_DEEP_DECODE_ENTRIES && deep_decode_entry(below + 1, limited) <= light)
        below++;
    const uint32_t low = deep_decode_entry(below, limited),
                   step = deep_decode_entry(below + 1, limited) - low;
    return uj_min((below << UJ_DEEP_DECODE_SHIFT) +
                      (((light - low) << UJ_DEEP_DECODE_SHIFT) + step / 2) / step,
                  UINT16_MAX);
}

/* For the cores, as in unjag_video_pkg: the light of each sample, and entries with their slopes. */
enum { TABLED_BITS = 10, SLOPE_BITS = 11 };

static uint32_t light_entry(uint32_t sample, bool limited)
{
    const uint32_t code = uj_code_of(sample, (uj_depth){TABLED_BITS, limited}),
                   index = code >> UJ_DEEP_DECODE_SHIFT;
    return uj_interpolate(deep_decode_entry(index, limited), deep_decode_entry(index + 1, limited),
                          code % (1 << UJ_DEEP_DECODE_SHIFT));
}

static uint32_t decode_line(uint32_t index, bool limited)
{
    const uint32_t entry = deep_decode_entry(index, limited);
    return (deep_decode_entry(index + 1, limited) - entry) << UJ_DEEP_LIGHT_BITS | entry;
}

static uint32_t encode_line(uint32_t index, bool limited)
{
    const uint32_t entry = deep_encode_entry(index, limited);
    return (deep_encode_entry(index + 1, limited) - entry) << UJ_CODE_DEPTH | entry;
}

#define IN_RANGE(name, function, limited)                                                          \
    static uint32_t name(uint32_t index)                                                           \
    {                                                                                              \
        return function(index, limited);                                                           \
    }
IN_RANGE(full_decode_entry, deep_decode_entry, false)
IN_RANGE(limited_decode_entry, deep_decode_entry, true)
IN_RANGE(full_encode_entry, deep_encode_entry, false)
IN_RANGE(limited_encode_entry, deep_encode_entry, true)
IN_RANGE(full_light_entry, light_entry, false)
IN_RANGE(limited_light_entry, light_entry, true)
IN_RANGE(full_decode_line, decode_line, false)
IN_RANGE(limited_decode_line, decode_line, true)
IN_RANGE(full_encode_line, encode_line, false)
IN_RANGE(limited_encode_line, encode_line, true)

/* CIE 15: a cube root, with a straight toe below (6/29)^3. */
static uint32_t lab_entry(uint32_t index)
{
    const fix16_t light = (fix16_t)(light_at_index(index) << (16 - UJ_LIGHT_BITS));
    const fix16_t root = light > ratio(216, 24389)
                             ? fix16_exp(fix16_log(light) / 3)
                             : fix16_mul(light, ratio(841, 108)) + ratio(4, 29);
    return uj_delta_of_q16((uint32_t)fix16_min(root, fix16_one));
}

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

/* The fitted tables are stated for the neighbour above, and so for the pixel after a run. These
 * turn or mirror the picture for the others. */
static uint32_t weights_of_key(const int8_t *fitted, int scale, uint32_t key)
{
    static const unsigned turns[UJ_SIDES] = {[UJ_RIGHT] = 2, [UJ_DOWN] = 4, [UJ_LEFT] = 6};
    uint32_t entry = 0;
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uint32_t turned = ((key & 255) * 0x101 >> turns[side] & 255) | (key & UJ_SMOOTH_KEY);
        entry |= (uint32_t)(uint8_t)(fitted[turned] * scale) << 8 * side;
    }
    return entry;
}

static uint32_t key_entry(uint32_t key)
{
    return weights_of_key(fitted_keys, 1, key);
}

static uint32_t key_3x3_entry(uint32_t key)
{
    return weights_of_key(fitted_3x3_keys, 4, key);
}

static uint32_t mirrored_code(uint32_t code)
{
    return (code & 1) << 3 | (code & 2) << 1 | (code & 4) >> 1 | (code & 8) >> 3;
}

static uint32_t mirrored_state(uint32_t state)
{
    return state < UJ_PLAIN_STATES ? state ^ UJ_AFTER_STATE : state;
}

static uint32_t both_sides(const int8_t *fitted, uint32_t count, uint32_t (*mirrored)(uint32_t),
                           uint32_t index)
{
    const int8_t before = fitted[mirrored(index / count) * count + mirrored(index % count)];
    return (uint8_t)before | (uint32_t)(uint8_t)fitted[index] << 8;
}

static uint32_t ramp_entry(uint32_t index)
{
    return both_sides(fitted_ramps, UJ_EDGE_CODE + 1, mirrored_code, index);
}

static uint32_t stair_entry(uint32_t index)
{
    return both_sides(fitted_stairs, UJ_END_STATES, mirrored_state, index);
}

static uint32_t ui_key_entry(uint32_t key)
{
    return weights_of_key(fitted_ui_keys, 1, key);
}

/* Of a kind, or of a state. */
static uint32_t mirrored_kind(uint32_t kind)
{
    return kind % UJ_END_KINDS < UJ_CORNER ? kind : kind ^ 1;
}

static uint32_t ui_ramp_entry(uint32_t index)
{
    return both_sides(fitted_ui_ramps, UJ_END_KINDS, mirrored_kind, index);
}

/* The rule of docs/lutaa.md, for the pixel after a run whose ends have these states. */
static bool side_is_open(uint32_t back, uint32_t forth)
{
    bool step = false, near = true, square = true, junction = false, crossed = false;
    for (unsigned end = 0; end < 2; end++) {
        const uint32_t state = end ? forth : back, kind = state % UJ_END_KINDS;
        step |= kind >= UJ_STEP_1 || state == UJ_END_KINDS + UJ_TWO_CROSSINGS;
        near &= state >= UJ_END_KINDS;
        square &= kind == UJ_NO_CROSSING || kind / 2 == UJ_CORNER / 2;
        junction |= kind / 2 == UJ_JUNCTION / 2;
        crossed |= kind & 1;
    }
    return (step || (near && !square)) && (crossed || !junction);
}

static uint32_t ui_stair_entry(uint32_t index)
{
    const uint32_t back = index / UJ_END_STATES, forth = index % UJ_END_STATES;
    const uint32_t stairs = both_sides(fitted_ui_stairs, UJ_END_STATES, mirrored_kind, index);
    return (side_is_open(mirrored_kind(back), mirrored_kind(forth)) ? stairs & 255 : UJ_SHUT) |
           (side_is_open(back, forth) ? stairs >> 8 : UJ_SHUT) << 8;
}

static uint32_t ui_busy_entry(uint32_t index)
{
    return (uint8_t)fitted_ui_busy[index];
}

static uint32_t set_bits_entry(uint32_t index)
{
    uint32_t to_skip = index % 8;
    for (uint32_t place = 0; place < 8; place++)
        if ((index / 8 >> place & 1) && to_skip-- == 0)
            return place;
    return 0;
}

typedef struct {
    const char *c_name;   /* NULL if the library has no use for it */
    const char *rtl_name; /* likewise, if the cores have none */
    unsigned bits;
    uint32_t entries;
    uint32_t (*entry)(uint32_t index);
} table;

static const table tables[] = {
    {"decode", "Decode", UJ_LIGHT_BITS, 256, decode_entry},
    {"decode_bytes", NULL, 8, 256, decode_bytes_entry},
    {"encode", "Encode", 8, UJ_ENCODE_ENTRIES, encode_entry},
    {"full_decode", NULL, UJ_DEEP_LIGHT_BITS, UJ_DEEP_DECODE_ENTRIES, full_decode_entry},
    {"limited_decode", NULL, UJ_DEEP_LIGHT_BITS, UJ_DEEP_DECODE_ENTRIES, limited_decode_entry},
    {"full_encode", NULL, 16, UJ_DEEP_ENCODE_ENTRIES, full_encode_entry},
    {"limited_encode", NULL, 16, UJ_DEEP_ENCODE_ENTRIES, limited_encode_entry},
    {NULL, "FullLight", UJ_DEEP_LIGHT_BITS, 1 << TABLED_BITS, full_light_entry},
    {NULL, "LimitedLight", UJ_DEEP_LIGHT_BITS, 1 << TABLED_BITS, limited_light_entry},
    {NULL, "FullDecode", SLOPE_BITS + UJ_DEEP_LIGHT_BITS, UJ_DEEP_DECODE_ENTRIES - 1,
     full_decode_line},
    {NULL, "LimitedDecode", SLOPE_BITS + UJ_DEEP_LIGHT_BITS, UJ_DEEP_DECODE_ENTRIES - 1,
     limited_decode_line},
    {NULL, "FullEncode", SLOPE_BITS + UJ_CODE_DEPTH, UJ_DEEP_ENCODE_ENTRIES - 1, full_encode_line},
    {NULL, "LimitedEncode", SLOPE_BITS + UJ_CODE_DEPTH, UJ_DEEP_ENCODE_ENTRIES - 1,
     limited_encode_line},
    {"lab", "Lab", 12, UJ_ENCODE_ENTRIES, lab_entry},
    {"area", "Area", 16, UJ_AREA_ENTRIES, area_entry},
    {"diagonal", "Diagonal", 2 * UJ_LINE_AREA_BITS, UJ_DIAGONAL_ENTRIES, diagonal_entry},
    {"rising", "Rising", 2 * UJ_LINE_AREA_BITS, UJ_SHIFTED_ENTRIES, rising_entry},
    {"falling", "Falling", 2 * UJ_LINE_AREA_BITS, UJ_SHIFTED_ENTRIES, falling_entry},
    {"decay", "Decay", 16, UJ_DECAY_ENTRIES, decay_entry},
    {"reciprocal", "Reciprocal", 15, UJ_RECIPROCAL_ENTRIES, reciprocal_entry},
    {"key", "Key", 32, UJ_KEY_ENTRIES, key_entry},
    {"key_3x3", "Key3x3", 32, UJ_KEY_ENTRIES, key_3x3_entry},
    {"ramp", "Ramp", 16, UJ_RAMP_ENTRIES, ramp_entry},
    {"stair", "Stair", 16, UJ_STAIR_ENTRIES, stair_entry},
    {"ui_key", "UiKey", 32, UJ_KEY_ENTRIES, ui_key_entry},
    {"ui_ramp", "UiRamp", 16, UJ_RAMP_ENTRIES, ui_ramp_entry},
    {"ui_stair", "UiStair", 16, UJ_STAIR_ENTRIES, ui_stair_entry},
    {"ui_busy", "UiBusy", 8, UJ_BUSY_ENTRIES, ui_busy_entry},
    {"set_bits", NULL, 16, 256 * 8, set_bits_entry},
};

enum { ENTRIES_A_LINE = 8, C_ENTRIES_A_LINE = 16 };

static void write_c(const table *t)
{
    const unsigned type_bits = t->bits <= 8 ? 8 : t->bits <= 16 ? 16 : 32;
    printf("\nconst uint%u_t uj_%s_table[%u] = {", type_bits, t->c_name, t->entries);
    for (uint32_t i = 0; i < t->entries; i++)
        printf("%s %u,", i % C_ENTRIES_A_LINE ? "" : "\n   ", t->entry(i));
    printf("\n};\n");
}

/* The concatenations are nested, since a tool's time for one grows as the square of its length. */
static void write_rtl(const table *t)
{
    enum { GROUP = 8 * ENTRIES_A_LINE };
    printf("\n  localparam int %sEntries = %u;\n", t->rtl_name, t->entries);
    printf("  localparam logic [%u*%u-1:0] %sTable = {{", t->entries, t->bits, t->rtl_name);
    for (uint32_t i = t->entries; i-- > 0;) {
        printf("%s %u'd%u", (i + 1) % ENTRIES_A_LINE && i + 1 < t->entries ? "" : "\n   ", t->bits,
               t->entry(i));
        fputs(i % GROUP ? "," : i ? "\n  }, {" : "\n  }};\n", stdout);
    }
}

int main(int argc, char **argv)
{
    const bool rtl = argc == 2 && strcmp(argv[1], "sv") == 0;
    if (!rtl && (argc != 2 || strcmp(argv[1], "c") != 0)) {
        fprintf(stderr, "usage: %s c|sv\n", argv[0]);
        return 2;
    }
    puts("// Written by c_stream/tables/generate.c; c_stream/kernels/tables.h describes each "
         "table.");
    puts(
        rtl ? "// Entry 0 is in the lowest bits.\n`timescale 1ns / 1ps\n\npackage unjag_tables_pkg;"
            : "#include \"c_stream/kernels/tables.h\"");
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        if (!rtl && tables[i].c_name)
            write_c(&tables[i]);
        else if (rtl && tables[i].rtl_name)
            write_rtl(&tables[i]);
    }
    if (rtl)
        puts("endpackage");
    return fflush(stdout) != 0 || ferror(stdout);
}
