/* --help. */
#include "option_table.h"

/* Prints the rows that the chosen filter has, or else the others. */
static void print_rows(FILE *to, size_t first, size_t end, const options *chosen, bool has)
{
    enum { COLUMN = 25 };
    const unjag_filter_info *info = unjag_describe((unjag_filter)chosen->config.filter);
    for (const option *o = option_table + first; o < option_table + end; o++) {
        if (has != is_of_use(o, info))
            continue;
        char words[HELP_ROOM];
        const char *value = option_value(o, words);
        int used = fprintf(to, "  %s ", o->name);
        if (o == option_table + PRESET && info->presets[0])
            for (const char *const *name = info->presets; *name; name++)
                used += fprintf(to, "%s%s", *name, name[1] ? "|" : "");
        else if (value)
            used += fprintf(to, "%s", value);
        fprintf(to, "%s%*s %s", used > COLUMN ? "\n" : "", used > COLUMN ? COLUMN : COLUMN - used,
                "", option_help(o, words));
        if (o->setting && has) {
            const unjag_setting setting = (unjag_setting)(o->setting - described_settings);
            fprintf(to, " (%s)",
                    value_in_words(setting, get_setting(&chosen->config, setting), words));
        }
        fputc('\n', to);
    }
}

void print_help(FILE *to, const options *chosen)
{
    fprintf(to,
            "Usage: unjag [-f FILTER] [options] INPUT OUTPUT\n"
            "Smooths the jagged edges of a picture or a video.\n\n"
            "INPUT is Y4M video, or PNG or Netpbm, one picture or several in a row. OUTPUT ends\n"
            "in .y4m, .png, .ppm, .pgm, .pam or .pnm, and may be the input file. '-' is a pipe,\n"
            "which keeps the input's format. The values in brackets are those of %s.\n\n",
            unjag_describe((unjag_filter)chosen->config.filter)->name);
    print_rows(to, FILTER, RAW, chosen, true);
    print_rows(to, FIRST_SETTING, option_count, chosen, true);
    print_rows(to, RAW, FIRST_SETTING, chosen, true);
    fputs("\nFor other filters; add -f FILTER to --help for their values:\n", to);
    print_rows(to, FILTER, option_count, chosen, false);
    fputs("\nExamples:\n"
          "  unjag frame.png smooth.png\n"
          "  unjag --keep 0,1000,1920,1080 --mask hud.png frame.png smooth.png\n"
          "  ffmpeg -i in.mp4 -strict -1 -f yuv4mpegpipe - | unjag - - |\n"
          "    ffmpeg -i - -i in.mp4 -map 0:v -map '1:a?' -c:a copy \\\n"
          "      -colorspace bt709 -color_primaries bt709 -color_trc bt709 out.mp4\n"
          "Y4M does not carry those last three. They are right for most HD video.\n\n"
          "Exit status: 0; 1 for a bad input or a failed write; 2 for a wrong call.\n",
          to);
}
