/* SMAA 1x, by Jimenez, Echevarria, Sousa and Gutierrez: its presets and its chain of stages. */
#include <stdlib.h>

#include "testbench/reference/reference.h"

/* Vertical reach costs a stream line memory, and more than this gains next to nothing. */
#define PRESET_REACH_Y_LIMIT 16

ref_settings ref_smaa_preset(ref_preset preset)
{
    static const struct {
        double threshold;
        int reach, diagonal_reach;
        double corner_rounding;
    } presets[] = {
        [REF_LOW] = {0.15, 8, 0, 1},
        [REF_MEDIUM] = {0.1, 16, 0, 1},
        [REF_HIGH] = {0.1, 32, 8, 0.25},
        [REF_ULTRA] = {0.05, 64, 16, 0.25},
    };
    int reach = presets[preset].reach;

    return (ref_settings){
        .edges = REF_EDGES_COLOR,
        .threshold = presets[preset].threshold,
        .local_contrast = true,
        .reach_x = reach,
        .reach_y = reach < PRESET_REACH_Y_LIMIT ? reach : PRESET_REACH_Y_LIMIT,
        .diagonal_reach = presets[preset].diagonal_reach,
        .corner_rounding = presets[preset].corner_rounding,
        .linear_light = true,
    };
}

bool ref_smaa(const ref_image *in, const ref_settings *settings, ref_pixel *out)
{
    size_t count = (size_t)in->width * (size_t)in->height;
    ref_edge *edges = calloc(count, sizeof *edges);
    ref_shares *shares = calloc(count, sizeof *shares);
    bool allocated = edges && shares;

    if (allocated) {
        ref_find_edges(in, settings, edges);
        ref_find_shares(edges, in->width, in->height, settings, shares);
        ref_blend(in, shares, settings, out);
    }
    free(shares);
    free(edges);
    return allocated;
}
