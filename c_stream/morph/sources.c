/* The settings of the planes that a morphological filter reads. */
#include "sources.h"

#include "c_stream/stream/stream.h"

/* One that passes every edge that predication can keep, within the limits of an ordinary test. */
static uj_edge_test lowest_test(uj_edge_test test, uj_predicator p)
{
    test = uj_scaled_test(test, (uint32_t)p.scale - p.drop, p);
    test.threshold = (uint16_t)uj_min(test.threshold, UJ_DELTA_MAX);
    if (test.source == UNJAG_EDGES_RELATIVE)
        test.floor = (uint16_t)uj_min(test.floor, UJ_LEVEL_MAX);
    return test;
}

static void take_settings(uj_sources *s, unjag_stream *stream, const unjag_config *config)
{
    uj_morph *morph = &stream->state.morph;
    *s = (uj_sources){
        .stages = *morph->stages,
        .depth = uj_lines_of(stream, UNJAG_PLANE_DEPTH),
        .normal = uj_lines_of(stream, UNJAG_PLANE_NORMAL),
        .id = uj_lines_of(stream, UNJAG_PLANE_ID),
        .predicate = uj_lines_of(stream, UNJAG_PLANE_PREDICATE),
        .depth_test = uj_jump_test_of((uint32_t)config->depth_threshold, config->relative_depth),
        .normal_limit = uj_normal_limit((uint32_t)config->normal_threshold),
        .test = morph->test,
        .predicator = uj_predicator_of(config->predication, (uint32_t)config->predicate_threshold,
                                       (uint32_t)config->predication_scale,
                                       (uint32_t)config->predication_strength,
                                       (uint32_t)config->threshold_min),
    };
    s->stages.find_edges = UJ_PICK_PATH(uj_find_plane_edges, config->cpu);
    morph->stages = &s->stages;
    if (s->predicate)
        morph->test = lowest_test(s->test, s->predicator);
}

void uj_morph_lay_out_sources(unjag_stream *stream, const unjag_config *config, uj_arena *arena)
{
    unjag_config of_color = *config;
    of_color.edges &= UJ_COLOR_EDGES;
    of_color.splitting = config->splitting && of_color.edges;
    uj_morph_lay_out(&stream->state.morph, &of_color, arena);

    if (UNJAG_ALL_EDGES &&
        ((config->edges & UJ_SURFACE_EDGES) || unjag_input_size(config, UNJAG_PLANE_PREDICATE))) {
        uj_sources *sources = uj_carve(arena, 0, sizeof *sources);
        if (sources)
            take_settings(sources, stream, config);
    }
}
