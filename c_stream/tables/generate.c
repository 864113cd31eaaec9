/* Writes every table, as C or as a SystemVerilog package, to standard output.
 * All arithmetic is libfixmath's, so the tables are the same on any host. */
#include "c_stream/kernels/color.h"
#include "c_stream/kernels/diagonals.h"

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
    return uj_min(uj_round_off((uint32_t)light, 16 - UJ_LIGHT_BITS), UJ_LIGHT_MAX);
}

static uint32_t decode_entry(uint32_t level)
{
    return light_of_half_levels(2 * level);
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
    return uj_round_off((uint32_t)mixed, 4);
}

/* The integral, up to `height`, of the height clamped to [0, 1]. */
static fix16_t clamped_integral(fix16_t height)
{
    const fix16_t clamped = fix16_clamp(height, 0, fix16_one);
    return fix16_sq(clamped) / 2 + fix16_max(height - fix16_one, 0);
}

/* The part of the unit square at (u, v) below a line from (u0, v0) that rises `rise` in `run`. */
static fix16_t area_below(int u0, int v0, int run, int rise, int u, int v)
{
    const fix16_t span = fix16_from_int(run), floor = fix16_from_int(v - v0);
    const fix16_t start = fix16_div(fix16_from_int((u - u0) * rise), span) - floor;
    const fix16_t end = fix16_div(fix16_from_int((u + 1 - u0) * rise), span) - floor;
    return fix16_div((clamped_integral(end) - clamped_integral(start)) * run, fix16_from_int(rise));
}

static uint32_t line_area(fix16_t area)
{
    return uj_round_off((uint32_t)fix16_max(area, 0), 16 - UJ_LINE_AREA_BITS);
}

static uint32_t diagonal_entry(uint32_t index)
{
    static const struct {
        int u0, v0, u1, v1;
    } corners[UJ_SLOPED_LINES] = {
        [UJ_LINE_01] = {0, 0, 1, 0},
        [UJ_LINE_10] = {1, 0, 0, 0},
        [UJ_LINE_12] = {1, 0, 1, 1},
        [UJ_LINE_21] = {1, 1, 1, 0},
    };
    const uint32_t line = index % UJ_SLOPED_LINES, arms = index / UJ_SLOPED_LINES;
    const uint32_t left = arms / UJ_ARM_LENGTHS, right = arms % UJ_ARM_LENGTHS;
    if (!uj_is_diagonal(left, right))
        return 0;
    const int a = (int)left, n = (int)(left + right + 1);
    const int u0 = corners[line].u0, v0 = corners[line].v0;
    const int run = n + corners[line].u1 - u0, rise = n + corners[line].v1 - v0;
    return line_area(fix16_one - area_below(u0, v0, run, rise, 1 + a, a)) |
           line_area(area_below(u0, v0, run, rise, 1 + a, 1 + a)) << UJ_LINE_AREA_BITS;
}

/* As a square, since fix16_exp is wrong below -10.39. */
static uint32_t decay_entry(uint32_t index)
{
    return uj_round_off((uint32_t)fix16_sq(fix16_exp(-ratio(index, 128))), 1);
}

static uint32_t reciprocal_entry(uint32_t index)
{
    return (uint32_t)ratio(256 / 4, 256 + index);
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
    const char *c_name;
    const char *rtl_name; /* NULL if the cores have no use for it */
    unsigned bits;
    uint32_t entries;
    uint32_t (*entry)(uint32_t index);
} table;

static const table tables[] = {
    {"decode", "Decode", UJ_LIGHT_BITS, 256, decode_entry},
    {"encode", "Encode", 8, UJ_ENCODE_ENTRIES, encode_entry},
    {"lab", "Lab", 12, UJ_ENCODE_ENTRIES, lab_entry},
    {"area", "Area", 16, UJ_AREA_ENTRIES, area_entry},
    {"diagonal", "Diagonal", 2 * UJ_LINE_AREA_BITS, UJ_DIAGONAL_ENTRIES, diagonal_entry},
    {"decay", "Decay", 16, UJ_DECAY_ENTRIES, decay_entry},
    {"reciprocal", "Reciprocal", 15, UJ_RECIPROCAL_ENTRIES, reciprocal_entry},
    {"set_bits", NULL, 16, 256 * 8, set_bits_entry},
};

enum { ENTRIES_A_LINE = 8 };

static void write_c(const table *t)
{
    const unsigned type_bits = t->bits <= 8 ? 8 : t->bits <= 16 ? 16 : 32;
    printf("\nconst uint%u_t uj_%s_table[%u] = {", type_bits, t->c_name, t->entries);
    for (uint32_t i = 0; i < t->entries; i++)
        printf("%s %u,", i % ENTRIES_A_LINE ? "" : "\n   ", t->entry(i));
    printf("\n};\n");
}

static void write_rtl(const table *t)
{
    printf("\n  localparam int %sEntries = %u;\n", t->rtl_name, t->entries);
    printf("  localparam logic [%u*%u-1:0] %sTable = {", t->entries, t->bits, t->rtl_name);
    for (uint32_t i = t->entries; i-- > 0;)
        printf("%s %u'd%u%s", (i + 1) % ENTRIES_A_LINE && i + 1 < t->entries ? "" : "\n   ",
               t->bits, t->entry(i), i ? "," : "");
    printf("\n  };\n");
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
    puts(rtl ? "// Entry 0 is in the lowest bits.\npackage unjag_tables_pkg;"
             : "#include \"c_stream/kernels/tables.h\"");
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        if (!rtl)
            write_c(&tables[i]);
        else if (tables[i].rtl_name)
            write_rtl(&tables[i]);
    }
    if (rtl)
        puts("endpackage");
    return fflush(stdout) != 0 || ferror(stdout);
}
