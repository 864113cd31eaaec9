/* All the arithmetic of the morphological pipeline: the library's kernels, as functions from words
 * to a word. They have no state, so a tool can pipeline each one alone. */
#ifndef UNJAG_HLS_MORPH_KERNELS_H
#define UNJAG_HLS_MORPH_KERNELS_H

#include "c_stream/kernels/blend.h"
#include "c_stream/kernels/diagonals.h"
#include "c_stream/kernels/edges.h"
#include "raster.h"

/* Two deltas or shares go in a word as a pair, and so do an arm's steps and code. */
UJ_INLINE uint32_t uj_pair(uint32_t first, uint32_t second)
{
    return first | second << 12;
}

UJ_INLINE uint32_t uj_first(uint32_t pair)
{
    return pair & 0xfff;
}

UJ_INLINE uint32_t uj_second(uint32_t pair)
{
    return pair >> 12 & 0xfff;
}

UJ_INLINE uj_arm uj_arm_of(uint32_t pair)
{
    const uj_arm arm = {pair & 127, uj_second(pair) & UJ_WHOLE_CODE};
    return arm;
}

/* The pair of deltas at a pixel's left and bottom. */
UJ_INLINE uint32_t uj_deltas_kernel(uint32_t own, uint32_t left, uint32_t below)
{
    const bool luma = UNJAG_EDGES == UNJAG_EDGES_LUMA;
    return uj_pair(uj_delta(uj_unpack(own), uj_unpack(left), luma),
                   uj_delta(uj_unpack(own), uj_unpack(below), luma));
}

/* Takes the pairs (left, bottom), (top, far top) and (far left, right). */
UJ_INLINE uint32_t uj_edges_kernel(uint32_t own, uint32_t above, uint32_t beside,
                                   uint32_t threshold)
{
    const uj_deltas deltas = {.left = uj_first(own),
                              .bottom = uj_second(own),
                              .top = uj_first(above),
                              .far_top = uj_second(above),
                              .far_left = uj_first(beside),
                              .right = uj_second(beside)};
    return uj_edges_of(deltas, uj_max(threshold, 1), UNJAG_LOCAL_CONTRAST);
}

/* The pair of shares across an edge of a run. */
UJ_INLINE uint32_t uj_run_kernel(uint32_t back_arm, uint32_t forth_arm)
{
    const uj_arm back = uj_arm_of(back_arm), forth = uj_arm_of(forth_arm);
    const uint32_t pattern =
        uj_run_pattern(uj_nearer_end(back.steps, forth.steps), back.code, forth.code);
    const uj_edge_shares shares =
        uj_pattern_shares(pattern, uj_run_area(back.steps, forth.steps, pattern & UJ_PATTERN_U));
    return uj_pair(shares.before, shares.after);
}

/* Set beside the pair of shares if the pixel is on a diagonal. */
enum { UJ_ON_DIAGONAL = 1 << 24 };

UJ_INLINE uint32_t uj_one_diagonal(uj_arm left, uj_arm right, bool falling)
{
    const uj_edge_shares shares = uj_diagonal_shares(left, right, falling);
    return uj_is_diagonal(left.steps, right.steps)
               ? uj_pair(shares.before, shares.after) | UJ_ON_DIAGONAL
               : 0;
}

/* The shares across a top edge from the stairs through it. */
UJ_INLINE uint32_t uj_diagonal_kernel(uint32_t rising_down, uint32_t rising_up,
                                      uint32_t falling_down, uint32_t falling_up)
{
    const uint32_t rising = uj_one_diagonal(uj_arm_of(rising_down), uj_arm_of(rising_up), false);
    const uint32_t falling = uj_one_diagonal(uj_arm_of(falling_up), uj_arm_of(falling_down), true);
    return uj_pair(uj_add_shares(uj_first(rising), uj_first(falling)),
                   uj_add_shares(uj_second(rising), uj_second(falling))) |
           ((rising | falling) & UJ_ON_DIAGONAL);
}

/* Takes the pairs of shares (up, down) and (left, right). */
UJ_INLINE uint32_t uj_blend_kernel(uint32_t own, uint32_t up, uint32_t down, uint32_t left,
                                   uint32_t right, uint32_t vertical, uint32_t horizontal)
{
    const uj_shares shares = {uj_first(vertical), uj_second(vertical), uj_first(horizontal),
                              uj_second(horizontal)};
    const bool sideways = uj_blends_sideways(shares);
    const uint32_t chosen = sideways ? horizontal : vertical;
    return uj_pack(uj_mix_colors(
        uj_unpack(own), uj_unpack(sideways ? left : up), uj_unpack(sideways ? right : down),
        uj_weights_of(uj_first(chosen), uj_second(chosen)), UNJAG_BLEND != UNJAG_BLEND_GAMMA));
}

#endif
