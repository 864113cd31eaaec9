#include "contents.h"

const char *unjag_message(unjag_status status)
{
    /* NOLINTBEGIN(bugprone-suspicious-missing-comma): long messages take two lines. */
    static const char *const messages[] = {
        [UNJAG_OK] = "no error",
        [UNJAG_AGAIN] = "no row is ready yet",
        [UNJAG_ERROR_NULL] = "a pointer is null",
        [UNJAG_ERROR_CONFIG] =
            "the configuration is not from unjag_defaults, or is for a later release",
        [UNJAG_ERROR_FILTER] = "this build has no such filter",
        [UNJAG_ERROR_PRESET] = "the filter has no such preset",
        [UNJAG_ERROR_FORMAT] = "this build has no such pixel format",
        [UNJAG_ERROR_SIZE] = "width and height must be from 1 to 65535",
        [UNJAG_ERROR_CPU] = "this processor or this build lacks the requested instruction set",
        [UNJAG_ERROR_EDGES] = "edges must come from sources that the filter and this build have, "
                              "and at most one of colour",
        [UNJAG_ERROR_THRESHOLD] = "the threshold must be above 0 and at most 1",
        [UNJAG_ERROR_REACH] = "a reach must be from 1 to 64",
        [UNJAG_ERROR_DIAGONAL_REACH] = "the diagonal reach must be from 0 to 16",
        [UNJAG_ERROR_BLEND] = "the blend space must be linear or gamma",
        [UNJAG_ERROR_WORKSPACE] =
            "the workspace is smaller than unjag_workspace_size asks, plus a row for a rectangle",
        [UNJAG_ERROR_PLANE] = "the filter has no such plane",
        [UNJAG_ERROR_ORDER] = "a row was pushed while another was waiting to be pulled",
        [UNJAG_ERROR_STRIDE] = "a stride is shorter than a row, or changes in place",
        [UNJAG_ERROR_BAND] =
            "the band or rectangle is empty, leaves the frame, or is filtered in place",
        [UNJAG_ERROR_FRACTION] = "the least threshold, subpixel, the long threshold and the "
                                 "residual must be from 0 to 1",
        [UNJAG_ERROR_SEARCH] = "the search must be that of preset 10, 12, 29 or 39",
        [UNJAG_ERROR_SHARPNESS] = "the sharpness must be 2, 4 or 8",
        [UNJAG_ERROR_GAIN] = "the gain must be from 1 to 8",
        [UNJAG_ERROR_PASS] = "only mlaa-hybrid runs one pass at a time",
        [UNJAG_ERROR_MISSING_PLANE] = "a plane that the filter reads is not attached",
        [UNJAG_ERROR_PLANE_THRESHOLD] = "a plane's threshold must be above 0 and at most 1",
        [UNJAG_ERROR_PREDICATION] = "predication needs a build with all edges, a known kind, "
                                    "colour edges, a scale from 1 to 5 and a strength to 1",
        [UNJAG_ERROR_METRIC] = "the metric must be known, with a falloff and a gain from 1 to 255",
        [UNJAG_ERROR_VIEW] =
            "the view's tangent must be above 0 and at most 2, its near depth 0 to 1",
        [UNJAG_ERROR_SAMPLES] = "there must be 4 or 8 samples",
        [UNJAG_ERROR_MOTION_LIMIT] = "the motion limit must be from 1 to 16",
        [UNJAG_ERROR_REJECT] =
            "rejection must be by depth, colour or speed, with a gain from 0 to 16",
        [UNJAG_ERROR_OPTION] = "an option is wrong",
#if UNJAG_VIDEO
        [UNJAG_ERROR_BITS] = "samples have 8 to 16 bits, in full or limited range, and only grey, "
                             "RGB888, RGBA and YCbCr have that choice",
        [UNJAG_ERROR_DEEP] = "this filter takes only 8 bits",
        [UNJAG_ERROR_PLANAR] = "planar formats and the planar calls go only with each other",
#endif
    };
    /* NOLINTEND(bugprone-suspicious-missing-comma) */
    return (unsigned)status < sizeof messages / sizeof *messages ? messages[status]
                                                                 : "unknown status";
}
