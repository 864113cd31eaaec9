/* Screens: the text and widgets that a filter should leave as they are. Each lies over a scene, or
 * alone over the blank one. */
#ifndef UNJAG_RENDERER_SCREENS_H
#define UNJAG_RENDERER_SCREENS_H

#include "fonts.h"

typedef struct screen screen;

typedef struct {
    const char *name, *summary;
    void (*draw)(screen *s);
} screen_kind;

/* Ends with a NULL name. */
extern const screen_kind screen_kinds[];

/* NULL if there is none. */
const screen_kind *screen_named(const char *name);

/* Over a scene, it leaves some cells empty and draws others with no panel behind them. */
canvas draw_screen(const screen_kind *kind, font_set fonts, uint64_t seed, uint32_t width,
                   uint32_t height, bool over_scene);

#endif
