/* The morphological family's reference. */
#include "float_filters.h"

#include <math.h>
#include <stdlib.h>

ref_settings morph_settings_of(const unjag_config *config)
{
    static const ref_morph_filter filters[] = {
        [UNJAG_SMAA] = REF_SMAA,
        [UNJAG_MLAA] = REF_MLAA,
        [UNJAG_MLAA_JIMENEZ] = REF_MLAA_JIMENEZ,
        [UNJAG_MLAA_BIRI] = REF_MLAA_BIRI,
        [UNJAG_MLAA_EDGE] = REF_MLAA_EDGE,
        [UNJAG_MLAA_HYBRID] = REF_MLAA_HYBRID,
        [UNJAG_SPUAA] = REF_SPUAA,
    };
    static const ref_edge_source sources[] = {
        [UNJAG_EDGES_COLOR] = REF_EDGES_COLOR,       [UNJAG_EDGES_LUMA] = REF_EDGES_LUMA,
        [UNJAG_EDGES_RELATIVE] = REF_EDGES_RELATIVE, [UNJAG_EDGES_LAB] = REF_EDGES_LAB,
        [UNJAG_EDGES_LINEAR] = REF_EDGES_LINEAR,
    };
    const uint64_t settings = unjag_describe((unjag_filter)config->filter)->settings;
    ref_settings s = ref_morph_defaults(filters[config->filter]);
    const uint32_t color_source = config->edges % UNJAG_EDGES_DEPTH;
    s.edges = sources[color_source];
    s.threshold = config->threshold / 65536.0;
    s.threshold_min = config->threshold_min / 65536.0;
    s.local_contrast = config->local_contrast;
    s.splitting = config->splitting && color_source;
    s.reach_x = (int)config->reach_x;
    s.reach_y = (int)config->reach_y;
    s.linear_light = config->blend == UNJAG_BLEND_LINEAR;
    if (settings >> UNJAG_SETTING_SOLVED_HEIGHTS & 1)
        s.solved_heights = config->solved_heights;
    if (settings >> UNJAG_SETTING_DIAGONAL_REACH & 1)
        s.diagonal_reach = (int)config->diagonal_reach;
    if (settings >> UNJAG_SETTING_CORNERS & 1)
        s.corner_rounding = config->corners ? 0.25 : 1;
    return s;
}

void float_morph(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                 bool *close_calls)
{
    (void)close_calls;
    const size_t count = (size_t)in->width * (size_t)in->height;
    const ref_settings settings = morph_settings_of(config);
    ref_edge *edges = allocate(count, sizeof *edges);
    ref_shares *shares = allocate(count, sizeof *shares);
    float_edges(in, f, config, &settings, edges);
    ref_find_shares(edges, in, &settings, shares);
    ref_blend(in, shares, &settings, out);
    free(shares);
    free(edges);
}

size_t take_edges(const uint8_t *plane, size_t count, ref_edge *edges)
{
    size_t others = 0;
    for (size_t i = 0; i < count; i++) {
        const ref_edge edge = {plane[i] & 1, plane[i] & 2};
        others += edge.left != edges[i].left || edge.top != edges[i].top;
        edges[i] = edge;
    }
    return others;
}

size_t float_morph_from_edges(const ref_image *in, const frame *f, const unjag_config *config,
                              const traced_frame *fixed, ref_pixel *out, bool *close_calls)
{
    const size_t count = (size_t)in->width * (size_t)in->height;
    const ref_settings settings = morph_settings_of(config);
    const ref_image levels = in_whole_levels(in, config->format); /* for signs and heights */
    ref_edge *edges = allocate(count, sizeof *edges);
    ref_shares *shares = allocate(count, sizeof *shares);
    float_edges(in, f, config, &settings, edges);
    const size_t other_edges = take_edges(fixed->edges, count, edges);
    ref_find_shares(edges, &levels, &settings, shares);
    ref_blend(in, shares, &settings, out);

    /* Only a tie to within the shares' rounding may give the other axis. */
    for (size_t i = 0; settings.blend == REF_BLEND_STRONGER_AXIS && i < count; i++) {
        const pixel_weights w = fixed->weights[i];
        const ref_shares rounded = {.up = w.up, .down = w.down, .left = w.left, .right = w.right};
        const double lead =
            fmax(shares[i].left, shares[i].right) - fmax(shares[i].up, shares[i].down);
        close_calls[i] = ref_blends_sideways(shares[i]) != ref_blends_sideways(rounded) &&
                         fabs(lead) * UNJAG_SHARE_ONE < 3;
    }
    free(shares);
    free(edges);
    free(levels.pixels);
    return other_edges;
}
