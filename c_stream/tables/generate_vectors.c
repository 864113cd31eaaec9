/* The tables that only the vector paths read. */
#include "c_stream/kernels/color.h"
#include "generate.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    uint16_t base, slope, bend;
} parabola;

static uint16_t rest_of(parabola p, uint32_t level)
{
    const uint16_t slope = (uint16_t)(p.slope + level * p.bend);
    return (uint16_t)(decode_entry(level) - p.base - (level * slope >> 8));
}

/* The first that leaves rests of 0 to 3 for the 16 levels from `first`, which carry nothing out of
 * the base's low byte. */
static parabola parabola_from(uint32_t first)
{
    const uint32_t last = first + 15, chord = 256 * (decode_entry(last) - decode_entry(first)) / 15;
    for (uint32_t trial = 0; trial < 256 * 32 * 4; trial++) {
        const uint32_t bend = trial / 32 / 4;
        parabola p = {0, (uint16_t)(chord - bend * (first + last) + trial / 4 % 32 * 2 - 32),
                      (uint16_t)bend};
        p.base = (uint16_t)(rest_of(p, first) - trial % 4);
        uint32_t level = first;
        while (level <= last && rest_of(p, level) < 4)
            level++;
        if (level > last && p.base % 256 < 256 - 3)
            return p;
    }
    fputs("no parabola fits the decoding table\n", stderr);
    exit(1);
}

static uint32_t curve_entry(uint32_t index)
{
    static parabola pieces[16];
    for (uint32_t piece = 0; index == 0 && piece < 16; piece++)
        pieces[piece] = parabola_from(16 * piece);
    const uint32_t row = index / 16, place = index % 16;
    if (row < UJ_CURVE_RESTS) {
        const parabola p = pieces[place];
        const uint32_t term = row < UJ_CURVE_SLOPE  ? p.base
                              : row < UJ_CURVE_BEND ? p.slope
                                                    : p.bend;
        return term >> 8 * (row % 2) & 255;
    }
    const uint32_t first = (row - UJ_CURVE_RESTS) % 2 * 8, bit = 1 - (row - UJ_CURVE_RESTS) / 2;
    uint32_t bits = 0;
    for (uint32_t n = 0; n < 8; n++)
        bits |= (rest_of(pieces[first + n], 16 * (first + n) + place) >> bit & 1U) << n;
    return bits;
}

static uint32_t decode_bytes_entry(uint32_t index)
{
    return decode_entry(index % 256) >> 8 * (index / 256) & 255;
}

static uint32_t fine_encode_entry(uint32_t index)
{
    return encode_entry(uj_encode_index(index << UJ_DARK_SHIFT));
}

static uint32_t set_bits_entry(uint32_t index)
{
    uint32_t to_skip = index % 8;
    for (uint32_t place = 0; place < 8; place++)
        if ((index / 8 >> place & 1) && to_skip-- == 0)
            return place;
    return 0;
}

const table vector_tables[] = {
    {"decode_bytes", NULL, 8, 2 * 256, decode_bytes_entry},
    {"curve", NULL, 8, UJ_CURVE_ROWS * 16, curve_entry},
    {"fine_encode", NULL, 8, UJ_FINE_ENCODE_ENTRIES, fine_encode_entry},
    {"set_bits", NULL, 16, 256 * 8, set_bits_entry},
    {0},
};
