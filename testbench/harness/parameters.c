/* Prints a variant's parameters as options for a tool, so that presets are stated only in the
 * library. Those at their filter's default are left out, which puts the defaults of the cores and
 * the tops under test. Usage: parameters rtl|hls VARIANT */
#include "testbench/support/variant.h"
#include "words.h"

#include <stdio.h>
#include <string.h>

#define PARAMETER(rtl, name, field)                                                                \
    {                                                                                              \
#rtl, #name, UNJAG_SETTING_##name, offsetof(unjag_config, field)                           \
    }

static const struct {
    const char *rtl, *hls;
    unjag_setting setting;
    size_t offset;
} parameters[] = {
    PARAMETER(Edges, EDGES, edges),
    PARAMETER(LocalContrast, LOCAL_CONTRAST, local_contrast),
    PARAMETER(ReachX, REACH_X, reach_x),
    PARAMETER(ReachY, REACH_Y, reach_y),
    PARAMETER(DiagonalReach, DIAGONAL_REACH, diagonal_reach),
    PARAMETER(Corners, CORNERS, corners),
    PARAMETER(Blend, BLEND, blend),
    PARAMETER(ThresholdMin, THRESHOLD_MIN, threshold_min),
    PARAMETER(Splitting, SPLITTING, splitting),
    PARAMETER(SolvedHeights, SOLVED_HEIGHTS, solved_heights),
    PARAMETER(Search, SEARCH, search),
    PARAMETER(Subpixel, SUBPIXEL, subpixel),
    PARAMETER(Sharpness, SHARPNESS, sharpness),
    PARAMETER(Detail, DETAIL, detail),
    PARAMETER(Soft, SOFT, soft),
    PARAMETER(Gain, GAIN, gain),
    PARAMETER(LongEdges, LONG_EDGES, long_edges),
    PARAMETER(LongThreshold, LONG_THRESHOLD, long_threshold),
    PARAMETER(Packed, PACKED, packed),
    PARAMETER(DepthThreshold, DEPTH_THRESHOLD, depth_threshold),
    PARAMETER(RelativeDepth, RELATIVE_DEPTH, relative_depth),
    PARAMETER(NormalThreshold, NORMAL_THRESHOLD, normal_threshold),
    PARAMETER(Predication, PREDICATION, predication),
    PARAMETER(PredicateThreshold, PREDICATE_THRESHOLD, predicate_threshold),
    PARAMETER(PredicationScale, PREDICATION_SCALE, predication_scale),
    PARAMETER(PredicationStrength, PREDICATION_STRENGTH, predication_strength),
    PARAMETER(Metric, METRIC, metric),
    PARAMETER(Falloff, FALLOFF, falloff),
    PARAMETER(DepthGain, DEPTH_GAIN, depth_gain),
    PARAMETER(Gaussian, GAUSSIAN, gaussian),
    PARAMETER(ViewTangent, VIEW_TANGENT, view_tangent),
    PARAMETER(NearDepth, NEAR_DEPTH, near_depth),
    PARAMETER(Samples, SAMPLES, samples),
    PARAMETER(Residual, RESIDUAL, residual),
    PARAMETER(MotionLimit, MOTION_LIMIT, motion_limit),
    PARAMETER(Reject, REJECT, reject),
    PARAMETER(SpeedGain, SPEED_GAIN, speed_gain),
    PARAMETER(Quincunx, QUINCUNX, quincunx),
};

static uint32_t field_at(const unjag_config *config, size_t offset)
{
    uint32_t value;
    memcpy(&value, (const char *)config + offset, sizeof value);
    return value;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: parameters rtl|hls VARIANT\n", stderr);
        return 2;
    }
    const int rtl = strcmp(argv[1], "rtl") == 0;
    const variant v = variant_named(argv[2]);
    const unjag_filter filter = (unjag_filter)v.config.filter;
    unjag_config defaults;
    unjag_defaults(&defaults, filter, NULL);
    printf(rtl ? "-GFilter=%u -GMaxWidth=%u" : "-DUNJAG_FILTER=%u -DUNJAG_MAX_WIDTH=%u", filter,
           v.max_width);
    if (!rtl)
        printf(" -DUNJAG_PLANE_BYTES=%zu", side_word_size(&v.config, SIDE_PLANE));
    for (size_t i = 0; i < sizeof parameters / sizeof *parameters; i++) {
        const uint32_t value = field_at(&v.config, parameters[i].offset);
        if ((unjag_describe(filter)->settings >> parameters[i].setting & 1) &&
            value != field_at(&defaults, parameters[i].offset))
            printf(rtl ? " -G%s=%u" : " -DUNJAG_%s=%u", rtl ? parameters[i].rtl : parameters[i].hls,
                   value);
    }
    putchar('\n');
    return 0;
}
