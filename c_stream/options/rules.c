/* How the options, and the planes that they name, bear on each other. */
#include "options.h"

#include "description/terms.h"

#define IS_GIVEN(NAME)  (request->values[UNJAG_SETTING_##NAME] != NULL)
#define HAS_PLANE(NAME) UJ_IS_IN(UNJAG_PLANE_##NAME, request->planes)

/* That of the first filter that has this source of edges, whether or not the build has it. */
static int32_t threshold_for(uint32_t source)
{
    int filter = -1;
    int32_t threshold = 0;
#define SETTING(NAME, field, option, values, usual, ...)                                           \
    threshold = UNJAG_SETTING_##NAME == UNJAG_SETTING_THRESHOLD ? (usual) : threshold;
#include "description/settings.def"
#define EDGES(NAME, own) filter = filter < 0 && UNJAG_EDGES_##own == source ? UNJAG_##NAME : filter;
#define DEFAULT(NAME, OF, value)                                                                   \
    if (filter == UNJAG_##NAME && UNJAG_SETTING_##OF == UNJAG_SETTING_THRESHOLD)                   \
        threshold = (value);
#include "description/filters.def"
    return threshold;
}

/* A threshold that follows brightness is on a scale of its own, so a change of source to or from
 * one brings another threshold. */
static void follow_edges(const uj_request *request, unjag_config *config)
{
    unjag_config own = {0};
    unjag_defaults(&own, (unjag_filter)config->filter, NULL);
    const uint32_t source = config->edges & UJ_COLOR_EDGES;
    if (!IS_GIVEN(THRESHOLD) && source && source != own.edges &&
        ((source | own.edges) & UJ_RELATIVE_EDGES))
        config->threshold = threshold_for(source);
}

static void follow_planes(const uj_request *request, unjag_config *config)
{
    const bool depth = HAS_PLANE(DEPTH), normal = HAS_PLANE(NORMAL), id = HAS_PLANE(ID);
    config->masked = HAS_PLANE(MASK);
    if (config->edges && !IS_GIVEN(EDGES))
        config->edges |= (depth ? UNJAG_EDGES_DEPTH : 0U) | (normal ? UNJAG_EDGES_NORMAL : 0U) |
                         (id ? UNJAG_EDGES_ID : 0U);
    if (HAS_PLANE(PREDICATE) && !IS_GIVEN(PREDICATION))
        config->predication = UNJAG_PREDICATION_STEPS;
    if (config->filter == UNJAG_SRAA && !normal && (depth || id) && !IS_GIVEN(METRIC))
        config->metric = depth ? UNJAG_METRIC_DEPTH : UNJAG_METRIC_ID;
    if (config->filter == UNJAG_DIRECTIONAL && HAS_PLANE(SAMPLE + 3) && !IS_GIVEN(SAMPLES))
        config->samples = 8;
    if (config->filter == UNJAG_TAA && depth && !IS_GIVEN(REJECT))
        config->reject = UNJAG_REJECT_DEPTH;
    /* TAA's own threshold is on the scale of colour. */
    if (config->reject == UNJAG_REJECT_DEPTH && !IS_GIVEN(THRESHOLD))
        config->threshold = UNJAG_Q16(0.01);
}

static unjag_status refuse_unread_planes(const uj_request *request, const unjag_config *config)
{
    if (config->predication && !(config->edges & UJ_COLOR_EDGES))
        return UJ_REFUSE(request->message, "%: goes only with edges of colour",
                         uj_plane_name(UNJAG_PLANE_PREDICATE));
    for (unjag_plane plane = 0; (int)plane < UJ_PLANES; plane++)
        if (UJ_IS_IN(plane, request->planes) && !unjag_input_size(config, plane))
            return UJ_REFUSE(request->message, "%: %", uj_plane_name(plane),
                             uj_plane_name(plane) == uj_plane_name(plane - 1)
                                 ? "is given more often than the filter has samples"
                                 : "with these settings the filter does not read this plane");
    return UNJAG_OK;
}

static unjag_status refuse_unread_settings(const uj_request *request, const unjag_config *config)
{
#define ONLY_WITH(NAME, condition, words)                                                          \
    if (IS_GIVEN(NAME) && !(condition))                                                            \
        return UJ_REFUSE(request->message, "%: goes only with %",                                  \
                         uj_option_name(UNJAG_SETTING_##NAME), words);
#include "description/settings.def"
    return UNJAG_OK;
}

unjag_status uj_settle(const uj_request *request, unjag_config *config)
{
    follow_edges(request, config);
    follow_planes(request, config);
    const unjag_status status = refuse_unread_planes(request, config);
    return status != UNJAG_OK ? status : refuse_unread_settings(request, config);
}
