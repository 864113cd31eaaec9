/* Read-only tables. tables/generate.c writes their contents for C and for RTL alike. */
#ifndef UJ_KERNELS_TABLES_H
#define UJ_KERNELS_TABLES_H

#include "description/sets.h"

enum {
    UJ_ENCODE_ENTRIES = 2048,
    UJ_DEEP_DECODE_ENTRIES = 257,
    UJ_DEEP_ENCODE_ENTRIES = 753,
    UJ_SHORT_U_LENGTH = 32, /* U shapes below this length are rounded */
    UJ_SHORT_U_BASE = 256,
    UJ_AREA_ENTRIES = UJ_SHORT_U_BASE + UJ_SHORT_U_LENGTH * UJ_SHORT_U_LENGTH / 2,
    UJ_SLOPED_LINES = 4,
    UJ_ARM_LENGTHS = UJ_MAX_DIAGONAL_REACH + 1,
    UJ_DIAGONAL_ENTRIES = UJ_ARM_LENGTHS * UJ_ARM_LENGTHS * UJ_SLOPED_LINES,
    UJ_LINE_AREA_BITS = 13,
    UJ_SHIFTED_SHAPES = 8,
    UJ_SHIFTED_ENTRIES = UJ_MAX_DIAGONAL_REACH * UJ_ARM_LENGTHS * 2 * UJ_SHIFTED_SHAPES,
    UJ_DECAY_ENTRIES = 1024,
    UJ_RECIPROCAL_ENTRIES = 3 * 256 + 1,
    UJ_KEY_ENTRIES = 512,
    UJ_RAMP_ENTRIES = 16 * 16,
    UJ_STAIR_ENTRIES = 32 * 32,
    UJ_BUSY_ENTRIES = 8 * 16,
};

/* The linear light of an sRGB level. */
extern const uint16_t uj_decode_table[256];

/* The sRGB level of linear light, at uj_encode_index. */
extern const uint8_t uj_encode_table[UJ_ENCODE_ENTRIES];

/* For kernels/deep.h, in each range: the light of every 256th code, and the code of every 16th
 * light in the dark and every 256th after. */
extern const uint32_t uj_full_decode_table[UJ_DEEP_DECODE_ENTRIES],
    uj_limited_decode_table[UJ_DEEP_DECODE_ENTRIES];
extern const uint16_t uj_full_encode_table[UJ_DEEP_ENCODE_ENTRIES],
    uj_limited_encode_table[UJ_DEEP_ENCODE_ENTRIES];

/* The cube root that CIE Lab takes of light, in the format of a delta, at uj_encode_index. */
extern const uint16_t uj_lab_table[UJ_ENCODE_ENTRIES];

/* Q0.16: 1/n at n, and the area of a short U at uj_short_u_index. */
extern const uint16_t uj_area_table[UJ_AREA_ENTRIES];

/* The two areas of a sloped diagonal line, Q0.13 each, the first in the low bits, at
 * uj_diagonal_index. */
extern const uint32_t uj_diagonal_table[UJ_DIAGONAL_ENTRIES];

/* Likewise at uj_shifted_index, for a sample off the centre: rising diagonals shifted by a quarter,
 * and falling ones by an eighth. */
extern const uint32_t uj_rising_table[UJ_SHIFTED_ENTRIES], uj_falling_table[UJ_SHIFTED_ENTRIES];

/* Q1.15: exp(-n / 64) at n. */
extern const uint16_t uj_decay_table[UJ_DECAY_ENTRIES];

/* Q1.14: 1 / (1 + n / 256) at n. */
extern const uint16_t uj_reciprocal_table[UJ_RECIPROCAL_ENTRIES];

/* At a uj_key_of, for lutaa and lutaa-3x3: a signed byte of 256ths for each side, the first lowest.
 */
extern const uint32_t uj_key_table[UJ_KEY_ENTRIES], uj_key_3x3_table[UJ_KEY_ENTRIES];

/* A signed byte for the pixel before a run, and above it one for the pixel after: a gain in 64ths,
 * at the codes of the nearer and the further end; and a share in 256ths, at the two uj_end_state.
 */
extern const uint16_t uj_ramp_table[UJ_RAMP_ENTRIES], uj_stair_table[UJ_STAIR_ENTRIES];

/* Likewise for lutaa-ui, at its kinds of end and uj_step_state; and its uj_busy_entry. */
extern const uint32_t uj_ui_key_table[UJ_KEY_ENTRIES];
extern const uint16_t uj_ui_ramp_table[UJ_RAMP_ENTRIES], uj_ui_stair_table[UJ_STAIR_ENTRIES];
extern const uint8_t uj_ui_busy_table[UJ_BUSY_ENTRIES];

/* ---- For vector code only ---- */

/* The low bytes of uj_decode_table, and then the high ones. */
extern const uint8_t uj_decode_bytes_table[2 * 256];

/* uj_decode_table as base + level * (slope + level * bend) / 256 + rest, in rows of 16 bytes. The
 * first three go by a level's high four bits, low byte first. Each of the rest's two bits, the
 * higher first, has a row for the levels below 128 and one for the others: a byte for the level's
 * low four bits, and in it a bit for the next three. */
enum {
    UJ_CURVE_BASE = 0,
    UJ_CURVE_SLOPE = 2,
    UJ_CURVE_BEND = 4,
    UJ_CURVE_RESTS,
    UJ_CURVE_ROWS = 9
};
extern const uint8_t uj_curve_table[UJ_CURVE_ROWS * 16];

/* uj_encode_table with the dark's step throughout, so that its index is one shift. */
enum { UJ_FINE_ENCODE_ENTRIES = 8192 };
extern const uint8_t uj_fine_encode_table[UJ_FINE_ENCODE_ENTRIES];

/* The places of a byte's set bits, from the lowest. */
extern const uint16_t uj_set_bits_table[256 * 8];

#endif
