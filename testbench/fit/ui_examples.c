/* lutaa-ui's examples: scenes to be mended, and screens and multisampled frames to be spared. The
 * importances trade harm to screens against flicker, and were chosen by the scores. */
#include "examples.h"

#include <math.h>

enum { SEEDS = 8, SCREEN_SEEDS = 10 };

static const struct {
    const char *name;
    double importance;
    bool alone; /* it is drawn without a scene too */
} screens[] = {
    {"smooth-text", 0.02, true}, {"hinted-text", 0.0088, true}, {"widgets", 0.023, true},
    {"dither", 0.001, true},     {"letterbox", 0.006, false},
};
enum { SCREENS = sizeof screens / sizeof *screens };

static const double multisampled_importance = 0.4;

/* Flicker is worst in busy scenes, so they are not evened out with clean ones as far as for lutaa.
 */
static double scene_importance(const frame *in, const frame *truth)
{
    const double typical = 0.03, evening = 0.3;
    return typical * pow(importance_of(in, truth) / typical, evening);
}

static void add_multisampled(example_set *set, renderer *r, const frame *truth, double importance)
{
    frame resolved = render_multisampled(r, 4);
    add_frame(set, &resolved, truth, importance * multisampled_importance);
    frame_free(&resolved);
}

/* Draws over both frames, or over a blank one if they are the same. */
static void add_screen(example_set *set, size_t kind, uint64_t seed, const frame *in,
                       const frame *truth)
{
    canvas c = draw_screen(screen_named(screens[kind].name), FITTED_FONTS, seed, in->width,
                           in->height, in != truth);
    canvas_lay_over(&c, in);
    if (in != truth)
        canvas_lay_over(&c, truth);
    add_frame(set, in, truth, screens[kind].importance);
    canvas_free(&c);
}

example_set render_ui_examples(void)
{
    static const char *const kinds[] = {FITTED_KINDS, UI_FITTED_KINDS};
    example_set set = {.reader = &ref_ui_reader};
    for (size_t n = 0; n < sizeof kinds / sizeof *kinds * SEEDS; n++) {
        const vec3 pan = {n % 4 < 2 ? 0.15 : -0.09, 0.12, 0};
        renderer *r = open_fitted_scene(kinds[n / SEEDS], n % SEEDS, pan);
        frame in[2], truth[2];
        for (uint32_t i = 2; i-- > 0;) {
            renderer_seek(r, i);
            in[i] = render_frame(r, &(sampling){0}, 1);
            truth[i] = render_truth(r);
        }
        const double importance = scene_importance(in, truth);
        add_moving_frame(&set, in, truth, importance);
        if (n % 2)
            add_multisampled(&set, r, truth, importance);
        else
            add_screen(&set, n / 2 % SCREENS, FIRST_FITTED_SEED + n, in, truth);
        for (size_t i = 0; i < 2; i++) {
            frame_free(&truth[i]);
            frame_free(&in[i]);
        }
        renderer_close(r);
    }
    for (size_t n = 0; n < (size_t)SCREENS * SCREEN_SEEDS; n++) {
        frame blank = frame_new(FITTED_WIDTH, FITTED_HEIGHT, UNJAG_RGB888);
        if (screens[n % SCREENS].alone)
            add_screen(&set, n % SCREENS, 2 * (uint64_t)FIRST_FITTED_SEED + n, &blank, &blank);
        frame_free(&blank);
    }
    shuffle_examples(&set);
    return set;
}
