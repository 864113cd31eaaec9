/* The tables to and from linear light. */
#include "c_stream/kernels/color.h"
#include "c_stream/kernels/deep.h"
#include "generate.h"

#include <stddef.h>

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

uint32_t decode_entry(uint32_t level)
{
    return light_of_half_levels(2 * level);
}

/* The light in the middle of the step at a uj_encode_index. */
static uint32_t light_at_index(uint32_t index)
{
    const unsigned shift = index < UJ_BRIGHT_BASE ? UJ_DARK_SHIFT : UJ_BRIGHT_SHIFT;
    return ((index % UJ_BRIGHT_BASE) << shift) + (1U << shift) / 2;
}

uint32_t encode_entry(uint32_t index)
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

const table light_tables[] = {
    {"decode", "Decode", UJ_LIGHT_BITS, 256, decode_entry},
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
    {0},
};
