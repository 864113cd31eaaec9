/* The second stage: diagonals where there are any, straight runs elsewhere. */
#include "testbench/reference/shares.h"

#include "testbench/reference/numbers.h"

static bool gives_any_share(share_pair pair)
{
    return exceeds(pair.lower + pair.upper, 0);
}

void ref_find_shares(const ref_edge *edges, int width, int height, const ref_settings *settings,
                     ref_shares *shares)
{
    const edge_view upright = {edges, width, height, .transposed = false};
    const edge_view transposed = {edges, width, height, .transposed = true};
    const int diagonal_reach =
        settings->diagonal_reach < settings->reach_y ? settings->diagonal_reach : settings->reach_y;

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            share_pair top = {0, 0};
            share_pair left = {0, 0};

            if (has_top(&upright, x, y))
                top = ref_diagonal_shares(&upright, x, y, diagonal_reach);
            if (!gives_any_share(top)) {
                if (has_top(&upright, x, y))
                    top = ref_run_shares(&upright, x, y, settings->reach_x,
                                         settings->corner_rounding);
                if (has_left(&upright, x, y))
                    left = ref_run_shares(&transposed, y, x, settings->reach_y,
                                          settings->corner_rounding);
            }

            /* A pixel's other two shares arrive with its lower and its right neighbour. */
            shares[plane_index(width, x, y)] = (ref_shares){.up = top.lower, .left = left.lower};
            if (y > 0)
                shares[plane_index(width, x, y - 1)].down = top.upper;
            if (x > 0)
                shares[plane_index(width, x - 1, y)].right = left.upper;
        }
    }
}
