#include "fonts.h"

#include <ft2build.h>
#include FT_FREETYPE_H

#include <stdio.h>
#include <stdlib.h>

/* Debian's fonts-dejavu-core, fonts-liberation, fonts-open-sans, fonts-spleen and xfonts-base. */
#define OUTLINE(name) "/usr/share/fonts/truetype/" name ".ttf"
#define BITMAP(name)  "/usr/share/fonts/X11/misc/" name ".pcf.gz"

enum { FONTS_OF_A_KIND = 6, SMALLEST = 8, LARGEST = 24, LARGEST_HINTED = 16 };

static const char *const outline_fonts[FONT_SETS][FONTS_OF_A_KIND] = {
    [UNSEEN_FONTS] = {OUTLINE("open-sans/OpenSans-Regular"), OUTLINE("open-sans/OpenSans-Light"),
                      OUTLINE("open-sans/OpenSans-Bold"), OUTLINE("open-sans/OpenSans-Italic"),
                      OUTLINE("liberation/LiberationSerif-Regular"),
                      OUTLINE("liberation/LiberationMono-Regular")},
    [FITTED_FONTS] = {OUTLINE("dejavu/DejaVuSans"), OUTLINE("dejavu/DejaVuSans-Bold"),
                      OUTLINE("dejavu/DejaVuSerif"), OUTLINE("dejavu/DejaVuSansMono"),
                      OUTLINE("liberation/LiberationSans-Regular"),
                      OUTLINE("liberation/LiberationSansNarrow-Regular")},
};

static const char *const bitmap_fonts[FONT_SETS][FONTS_OF_A_KIND] = {
    [UNSEEN_FONTS] = {BITMAP("spleen-5x8"), BITMAP("spleen-6x12"), BITMAP("spleen-8x16"),
                      BITMAP("spleen-12x24"), BITMAP("8x16"), BITMAP("cu12")},
    [FITTED_FONTS] = {BITMAP("5x7"), BITMAP("6x10"), BITMAP("7x13B"), BITMAP("8x13"),
                      BITMAP("clR6x8"), BITMAP("clB8x8")},
};

struct font {
    FT_Library library;
    FT_Face face;
    FT_Int32 load_flags;
    int scale;
};

font *font_open(font_set set, bool smooth, rng *random)
{
    static const FT_Int32 smooth_flags[] = {FT_LOAD_NO_HINTING, FT_LOAD_NO_HINTING,
                                            FT_LOAD_TARGET_LIGHT, FT_LOAD_TARGET_NORMAL,
                                            FT_LOAD_TARGET_LCD};
    const bool bitmap = !smooth && random_chance(random, 60);
    const char *path =
        (bitmap ? bitmap_fonts : outline_fonts)[set][random_in(random, 0, FONTS_OF_A_KIND - 1)];
    font *f = allocate(1, sizeof *f);
    f->scale = bitmap && random_chance(random, 15) ? 2 : 1;
    f->load_flags = smooth ? smooth_flags[random_in(random, 0, 4)] : FT_LOAD_TARGET_MONO;
    if (FT_Init_FreeType(&f->library) || FT_New_Face(f->library, path, 0, &f->face) ||
        (bitmap
             ? FT_Select_Size(f->face, 0)
             : FT_Set_Pixel_Sizes(
                   f->face, 0, random_in(random, SMALLEST, smooth ? LARGEST : LARGEST_HINTED)))) {
        fprintf(stderr, "render: %s: this font is missing, or cannot be read\n", path);
        exit(EXIT_FAILURE);
    }
    return f;
}

void font_close(font *f)
{
    FT_Done_FreeType(f->library);
    free(f);
}

int font_height(const font *f)
{
    return (int)(f->face->size->metrics.height / 64) * f->scale;
}

static double coverage_at(const FT_Bitmap *glyph, int x, int y, int channel)
{
    const uint8_t *row = glyph->buffer + (ptrdiff_t)y * glyph->pitch;
    if (glyph->pixel_mode == FT_PIXEL_MODE_MONO)
        return row[x / 8] >> (7 - x % 8) & 1;
    return row[glyph->pixel_mode == FT_PIXEL_MODE_LCD ? 3 * x + channel : x] / 255.0;
}

static void draw_glyph(const FT_Bitmap *glyph, int scale, const canvas *c, int left, int top,
                       ink paint)
{
    const int width = (int)glyph->width / (glyph->pixel_mode == FT_PIXEL_MODE_LCD ? 3 : 1);
    for (int y = 0; y < (int)glyph->rows * scale; y++)
        for (int x = 0; x < width * scale; x++)
            for (int channel = 0; channel < 3; channel++)
                canvas_channel_dot(c, left + x, top + y, channel, paint,
                                   coverage_at(glyph, x / scale, y / scale, channel));
}

int font_write(const font *f, const canvas *c, const char *text, int x, int y, ink paint)
{
    const int ascent = (int)(f->face->size->metrics.ascender / 64), scale = f->scale;
    const FT_GlyphSlotRec *slot = f->face->glyph;
    for (; *text; text++) {
        if (FT_Load_Char(f->face, (FT_ULong)*text, f->load_flags | (FT_Int32)FT_LOAD_RENDER))
            continue;
        draw_glyph(&slot->bitmap, scale, c, x + slot->bitmap_left * scale,
                   y + (ascent - slot->bitmap_top) * scale, paint);
        x += (int)((slot->advance.x + 32) / 64) * scale;
    }
    return x;
}
