#include "entrants.h"

static const struct {
    const char *name;
    unsigned samples;
} supersamplings[] = {{"2x supersampling", 2}, {"4x supersampling", 4}};

int entrant_count(void)
{
    return filter_count() + (int)(sizeof supersamplings / sizeof *supersamplings);
}

const char *entrant_name(int entrant)
{
    if (entrant >= filter_count())
        return supersamplings[entrant - filter_count()].name;
    return entrant == UNJAG_BYPASS ? "no filter" : unjag_describe((unjag_filter)entrant)->name;
}

frame render_filtered(frame *history, renderer *r, unjag_config config, uint32_t number)
{
    frame in = render_input(r, number, &config);
    const frame out = frame_filtered_after(history, &in, config);
    frame_free(&in);
    return out;
}

frame entrant_output(int entrant, renderer *r, uint32_t frame_number, frame *history)
{
    unjag_config config;
    if (unjag_defaults(&config, (unjag_filter)entrant, NULL) == UNJAG_OK)
        return render_filtered(history, r, config, frame_number);
    const unsigned count = supersamplings[entrant - filter_count()].samples;
    sampling samples[MOST_SAMPLES];
    standard_samples(count, samples);
    renderer_seek(r, frame_number);
    return render_frame(r, samples, count);
}

frame entrant_still(int entrant, renderer *r)
{
    frame history = {0}, first = entrant_output(entrant, r, 0, &history);
    const frame second = entrant_output(entrant, r, 1, &history);
    frame_free(&first);
    frame_free(&history);
    return second;
}
