/* Text in the system's fonts, drawn by FreeType. A font that is missing ends the process. */
#ifndef UNJAG_RENDERER_FONTS_H
#define UNJAG_RENDERER_FONTS_H

#include "canvas.h"
#include "vectors/random.h"

/* The fit sees only the second, so that scores can be taken on the first. */
typedef enum { UNSEEN_FONTS, FITTED_FONTS, FONT_SETS } font_set;

typedef struct font font;

/* Any font of the set, at any size. Smooth text has grey edges, or coloured ones for a panel's
 * subpixels. Hinted text has two levels: an outline fitted to the grid, or a bitmap font, which is
 * sometimes doubled. */
font *font_open(font_set set, bool smooth, rng *random);
void font_close(font *f);

/* From one line's top to the next one's, in pixels. */
int font_height(const font *f);

/* From the top left corner. Returns the column after it. */
int font_write(const font *f, const canvas *c, const char *text, int x, int y, ink paint);

#endif
