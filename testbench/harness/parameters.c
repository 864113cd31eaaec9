/* Prints a variant's parameters as options for a tool, so that presets are stated only in the
 * library. Those at their filter's default are left out, which puts the defaults of the cores and
 * the tops under test. The threshold is not one of them, but the value for a port.
 * Usage: parameters rtl|hls|threshold VARIANT */
#include "testbench/support/variant.h"
#include "words.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static void print_camel_case(const char *constant)
{
    for (const char *c = constant; *c; c++)
        if (*c != '_')
            putchar(c == constant || c[-1] == '_' ? *c : tolower(*c));
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: parameters rtl|hls|threshold VARIANT\n", stderr);
        return 2;
    }
    const int rtl = strcmp(argv[1], "rtl") == 0;
    const variant v = variant_named(argv[2]);
    if (strcmp(argv[1], "threshold") == 0) {
        printf("%u\n", settings_for(&(frame){0}, &v.config).threshold);
        return 0;
    }
    const unjag_filter filter = (unjag_filter)v.config.filter;
    unjag_config defaults;
    unjag_defaults(&defaults, filter, NULL);
    printf(rtl ? "-GFilter=%u -GMaxWidth=%u" : "-DUNJAG_FILTER=%u -DUNJAG_MAX_WIDTH=%u", filter,
           v.max_width);
    if (rtl ? v.config.masked : hls_is_masked(&v.config))
        fputs(rtl ? " -GMasked=1" : " -DUNJAG_MASKED=1", stdout);
    if (rtl && v.format.lanes > 1)
        printf(" -GPixelsPerClock=%u", v.format.lanes);
    if (rtl && v.format.bits > 8)
        printf(" -GBits=%u", v.format.bits);
    if (rtl && v.format.space != SPACE_RGB)
        printf(" -GColorSpace=%u", v.format.space);
    if (!rtl)
        printf(" -DUNJAG_PLANE_BYTES=%zu", side_word_size(&v.config, SIDE_PLANE));
    for (unjag_setting setting = 0; (int)setting < UJ_SETTING_COUNT; setting++) {
        const uint32_t value = get_setting(&v.config, setting);
        if (setting == UNJAG_SETTING_THRESHOLD || !has_setting(filter, setting) ||
            value == get_setting(&defaults, setting))
            continue;
        if (rtl) {
            fputs(" -G", stdout);
            print_camel_case(described_settings[setting].constant);
        } else {
            printf(" -DUNJAG_%s", described_settings[setting].constant);
        }
        printf("=%u", value);
    }
    putchar('\n');
    return 0;
}
