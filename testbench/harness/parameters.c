/* Prints a variant's parameters as options for a tool, so that presets are stated only in the
 * library. Usage: parameters rtl|hls VARIANT */
#include "testbench/support/variant.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: parameters rtl|hls VARIANT\n", stderr);
        return 2;
    }
    const variant v = variant_named(argv[2]);
    const unjag_config *c = &v.config;
    const uint64_t settings = unjag_describe((unjag_filter)c->filter)->settings;
    enum { ALWAYS = -1 };
    const struct {
        const char *rtl, *hls;
        int setting;
        uint32_t value;
    } parameters[] = {
        {"Filter", "FILTER", ALWAYS, c->filter},
        {"MaxWidth", "MAX_WIDTH", ALWAYS, v.max_width},
        {"Edges", "EDGES", UNJAG_SETTING_EDGES, c->edges},
        {"LocalContrast", "LOCAL_CONTRAST", UNJAG_SETTING_LOCAL_CONTRAST, c->local_contrast},
        {"ReachX", "REACH_X", UNJAG_SETTING_REACH_X, c->reach_x},
        {"ReachY", "REACH_Y", UNJAG_SETTING_REACH_Y, c->reach_y},
        {"DiagonalReach", "DIAGONAL_REACH", UNJAG_SETTING_DIAGONAL_REACH, c->diagonal_reach},
        {"Corners", "CORNERS", UNJAG_SETTING_CORNERS, c->corners},
        {"Blend", "BLEND", UNJAG_SETTING_BLEND, c->blend},
    };
    const int rtl = strcmp(argv[1], "rtl") == 0;
    for (size_t i = 0; i < sizeof parameters / sizeof *parameters; i++)
        if (parameters[i].setting == ALWAYS || (settings >> parameters[i].setting & 1))
            printf(rtl ? "-G%s=%u " : "-DUNJAG_%s=%u ", rtl ? parameters[i].rtl : parameters[i].hls,
                   parameters[i].value);
    putchar('\n');
    return 0;
}
