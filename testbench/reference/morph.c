/* The morphological family: each filter's choices. */
#include "testbench/reference/reference.h"

/* Vertical reach costs a stream line memory, and more than this gains next to nothing. */
#define DEFAULT_REACH_Y_LIMIT 16

#define DEFAULT_THRESHOLD_MIN 0.0625

typedef struct {
    ref_edge_source edges;
    double threshold;
    int reach;
    ref_end_rule ends;
    ref_blend_rule blend;
    unsigned options;
} filter_row;

enum {
    LOCAL_CONTRAST = 1 << 0,
    STOP_AT_CROSSINGS = 1 << 1,
    SPLITTING = 1 << 2,
    SOLVED_HEIGHTS = 1 << 3,
    ROUND_SHORT_U = 1 << 4,
};

static const filter_row filters[] = {
    /* Jimenez, Echevarria, Sousa and Gutierrez. The presets add diagonals and corners. */
    [REF_SMAA] = {REF_EDGES_COLOR, 0.1, 32, REF_ENDS_TUNED, REF_BLEND_STRONGER_AXIS,
                  LOCAL_CONTRAST | STOP_AT_CROSSINGS | ROUND_SHORT_U},
    /* Reshetov */
    [REF_MLAA] = {REF_EDGES_LUMA, 0.1, 32, REF_ENDS_SHAPES, REF_BLEND_LONGER_AXIS, 0},
    /* Jimenez, Masia, Echevarria, Navarro and Gutierrez */
    [REF_MLAA_JIMENEZ] = {REF_EDGES_LUMA, 0.1, 16, REF_ENDS_TUNED, REF_BLEND_CUBED, 0},
    /* Biri, Herubel and Deverly. That only the nearer end counts needs no rule of its own, since
     * A(k,n) is 0 past the middle of a run. */
    [REF_MLAA_BIRI] = {REF_EDGES_LAB, 0.1, 32, REF_ENDS_BOTH_SIDES, REF_BLEND_ALL_SIDES, 0},
    /* Berghoff, Perthuis and Scapuzzi, for PlayStation Edge */
    [REF_MLAA_EDGE] = {REF_EDGES_RELATIVE, 0.375, 32, REF_ENDS_SHAPES, REF_BLEND_TWO_PASSES,
                       SPLITTING | SOLVED_HEIGHTS},
    /* Demoreuille, at Double Fine */
    [REF_MLAA_HYBRID] = {REF_EDGES_LINEAR, 0.25, 32, REF_ENDS_TUNED, REF_BLEND_CUBED, 0},
    /* Yu, Elliot and Clamage, for The Saboteur */
    [REF_SPUAA] = {REF_EDGES_LUMA, 0.1, 63, REF_ENDS_BOTH_SIDES, REF_BLEND_LONGEST_RUN,
                   STOP_AT_CROSSINGS},
};

static ref_settings settings_of(filter_row row)
{
    return (ref_settings){
        .edges = row.edges,
        .threshold = row.threshold,
        .threshold_min = DEFAULT_THRESHOLD_MIN,
        .local_contrast = row.options & LOCAL_CONTRAST,
        .reach_x = row.reach,
        .reach_y = row.reach < DEFAULT_REACH_Y_LIMIT ? row.reach : DEFAULT_REACH_Y_LIMIT,
        .diagonal_reach = 0,
        .stop_at_crossings = row.options & STOP_AT_CROSSINGS,
        .splitting = row.options & SPLITTING,
        .ends = row.ends,
        .solved_heights = row.options & SOLVED_HEIGHTS,
        .round_short_u = row.options & ROUND_SHORT_U,
        .corner_rounding = 1,
        .blend = row.blend,
        .linear_light = true,
    };
}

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
    filter_row row = filters[REF_SMAA];
    row.threshold = presets[preset].threshold;
    row.reach = presets[preset].reach;

    ref_settings settings = settings_of(row);
    settings.diagonal_reach = presets[preset].diagonal_reach;
    settings.corner_rounding = presets[preset].corner_rounding;
    return settings;
}

ref_settings ref_morph_defaults(ref_morph_filter filter)
{
    return filter == REF_SMAA ? ref_smaa_preset(REF_HIGH) : settings_of(filters[filter]);
}
