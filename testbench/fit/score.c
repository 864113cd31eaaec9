/* Scores the built tables on frames that the fit has not seen, and prints Markdown tables. */
#include "examples.h"
#include "testbench/quality/gains.h"
#include "testbench/quality/harm.h"

#include <math.h>
#include <stdio.h>

enum { WIDTH = 640, HEIGHT = 360, SEEDS = 3, FILTERS = 4 };

static const unjag_filter filters[FILTERS] = {UNJAG_SMAA, UNJAG_LUTAA, UNJAG_LUTAA_UI,
                                              UNJAG_LUTAA_3X3};

static void score_kinds(const char *label, const char *const *kinds, size_t count)
{
    gains means[FILTERS] = {{0}};
    for (size_t k = 0; k <= count; k++) {
        gains own[FILTERS] = {{0}};
        const gains *shown = k < count ? own : means;
        if (k < count) {
            add_gains((footage){scene_named(kinds[k]), 0, WIDTH, HEIGHT, {0, 0, 0}}, SEEDS, filters,
                      FILTERS, own);
            printf("| `%s` |", kinds[k]);
        } else {
            printf("| **%s** |", label);
        }
        for (size_t i = 0; i < FILTERS; i++) {
            means[i].gain += own[i].gain / (double)count;
            means[i].smooth += own[i].smooth / (double)count;
            printf(" %.2f |", shown[i].gain);
        }
        for (size_t i = 0; i < FILTERS; i++)
            printf(" %.1f |", shown[i].smooth);
        putchar('\n');
    }
}

static void score_screen(const char *name, font_set fonts)
{
    int entrants[FILTERS];
    double changes[FILTERS];
    for (size_t i = 0; i < FILTERS; i++)
        entrants[i] = (int)filters[i];
    measure_screen(name, fonts, entrants, FILTERS, changes);
    printf("| `%s` | %s |", name, fonts == FITTED_FONTS ? "fitted" : "unseen");
    for (size_t i = 0; i < FILTERS; i++)
        printf(" %.1f |", 20 * log10(UINT8_MAX / changes[i]));
    putchar('\n');
}

int main(void)
{
    static const char *const fitted[] = {FITTED_KINDS, UI_FITTED_KINDS},
                             *const unseen[] = {UNSEEN_KINDS},
                             *const screens[] = {"smooth-text", "hinted-text", "widgets"};
    puts("| Scene | Gain, `smaa` | `lutaa` | `lutaa-ui` | `lutaa-3x3` | Smooth, `smaa` | `lutaa` | "
         "`lutaa-ui` | `lutaa-3x3` |\n|---|---|---|---|---|---|---|---|---|");
    score_kinds("Mean, new seeds", fitted, sizeof fitted / sizeof *fitted);
    score_kinds("Mean, new kinds", unseen, sizeof unseen / sizeof *unseen);
    puts("\n| Screen | Fonts | `smaa` | `lutaa` | `lutaa-ui` | `lutaa-3x3` "
         "|\n|---|---|---|---|---|---|");
    for (size_t i = 0; i < sizeof screens / sizeof *screens; i++) {
        score_screen(screens[i], FITTED_FONTS);
        score_screen(screens[i], UNSEEN_FONTS);
    }
    return 0;
}
