/* FXAA Console's engine. With input row n the newest, row n - 3 gets its lumas and row n - 4 is the
 * output. */
#ifndef UJ_FXAA_CONSOLE_H
#define UJ_FXAA_CONSOLE_H

#include "c_stream/kernels/fxaa_console.h"
#include "c_stream/morph/bits.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"
#include "c_stream/unjag.h"

enum { UJ_CONSOLE_ROWS = 2 * UJ_CONSOLE_REACH + 1 };

typedef struct uj_console uj_console;

/* The stages on one CPU path. */
typedef struct {
    /* Takes in the newest row, and fills in the lumas below the output row. */
    void (*take_row)(uj_console *console, const uj_lines *lines);
    void (*filter_row)(uj_console *console, const uj_lines *lines, uint8_t *out);
} uj_console_stages;

UJ_DECLARE_PATHS(uj_console_stages, uj_console_stages);

struct uj_console {
    const uj_console_stages *stages;
    unjag_format format;
    uint32_t width;
    uj_console_thresholds thresholds;
    unsigned sharpness_bits;
    bool detail;

    /* Of the rows above, at and below the output row, from column -1 to column `width`. */
    int16_t *lumas[3];

    /* The rest is for vector paths only. The corners above and below the output row; element x is
     * on the left of pixel x. */
    int16_t *corners[2];
    uj_word *marks; /* the pixels of the output row that are to be filtered */
    /* The latest UJ_CONSOLE_ROWS rows, premultiplied, at four bytes a pixel, with their ends
     * repeated for the reach. The ring is held twice over, so that from any slot they follow each
     * other at one pitch. */
    uint8_t *colors;
    size_t color_pitch;
    unsigned oldest_slot;
};

/* Vector paths only. Column 0 of the row `dy` below the output row. */
UJ_INLINE uint8_t *uj_console_colors(const uj_console *console, int dy)
{
    return console->colors +
           (console->oldest_slot + (unsigned)(UJ_CONSOLE_REACH + dy)) * console->color_pitch;
}

/* Vector paths only. Writes the marked pixels to `out`. */
void UJ_ON_PATH(uj_console_blur_row)(const uj_console *console, uint8_t *out);

#endif
