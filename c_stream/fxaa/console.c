/* FXAA Console's portable path. It keeps three rows of luma, and reads colours where they lie. */
#include "console.h"

#include "c_stream/stream/format.h"

/* A pixel's bytes as one number, to be compared. */
UJ_INLINE uint32_t bytes_at(const uint8_t *at, unjag_format format)
{
    uint32_t bytes = 0;
    if (format == UNJAG_RGB888)
        return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16;
    uj_copy(&bytes, at, uj_pixel_size(format));
    return bytes;
}

/* A run of equal pixels has its luma worked out once. */
UJ_INLINE void find_lumas(int16_t *lumas, const uint8_t *row, size_t width, unjag_format format)
{
    for (const int16_t *const end = lumas + width; lumas != end;) {
        const uint32_t bytes = bytes_at(row, format);
        const int16_t luma = (int16_t)uj_fxaa_luma(uj_load_premultiplied(row, format));
        do {
            *lumas++ = luma;
            row += uj_pixel_size(format);
        } while (lumas != end && bytes_at(row, format) == bytes);
    }
}

static void take_row(uj_console *console, const uj_lines *lines)
{
    int16_t *const lumas = console->lumas[2];
    const uint8_t *row = uj_line_at(lines, lines->newest - (UJ_CONSOLE_REACH - 1));
    UJ_FOR_FORMAT(console->format, find_lumas, lumas, row, console->width);
    lumas[-1] = lumas[0];
    lumas[console->width] = lumas[console->width - 1];
}

typedef struct {
    const uint8_t *const *rows; /* rows[dy] is dy below the output row */
    int32_t last_x;
} window;

/* The sum of the pixels at (dx, dy) and (-dx, -dy) from pixel x, where dx is not negative. */
UJ_INLINE uj_pixel mirrored_sum(const window *w, int32_t x, int32_t dx, int32_t dy,
                                unjag_format format)
{
    const size_t right = uj_min((uint32_t)(x + dx), (uint32_t)w->last_x);
    const size_t left = x > dx ? (size_t)(x - dx) : 0, size = uj_pixel_size(format);
    const uj_pixel a = uj_load_premultiplied(w->rows[dy] + right * size, format);
    const uj_pixel b = uj_load_premultiplied(w->rows[-dy] + left * size, format);
    return (uj_pixel){{a.level[0] + b.level[0], a.level[1] + b.level[1], a.level[2] + b.level[2],
                       a.level[3] + b.level[3]}};
}

UJ_INLINE void sum_taps(uj_pixel *sums, const window *w, int32_t x, uj_direction direction,
                        uj_tap tap, unjag_format format)
{
    const int32_t down = direction.rising ? -1 : 1, steps = (int32_t)tap.steps;
    const int32_t dx = direction.steep ? 0 : steps, dy = direction.steep ? down * steps : 0;
    const uj_pixel start = mirrored_sum(w, x, dx, dy, format);
    const uj_pixel in_row = mirrored_sum(w, x, dx + 1, dy, format);
    const uj_pixel in_column = mirrored_sum(w, x, dx, dy + down, format);
    const uj_pixel opposite = mirrored_sum(w, x, dx + 1, dy + down, format);
    /* The sum is the same with the axes swapped. */
    const uj_tap by_rows = direction.steep ? (uj_tap){0, tap.across, tap.along} : tap;
#pragma GCC unroll 4
    for (unsigned c = 0; c < UJ_CHANNELS; c++) {
        const uj_square square = {start.level[c], in_row.level[c], in_column.level[c],
                                  opposite.level[c]};
        sums->level[c] = uj_sum_of_taps(square, by_rows);
    }
}

UJ_INLINE void write_blur(uint8_t *out, size_t x, uj_pixel blur, unjag_format format)
{
    uint8_t *const at = out + x * uj_pixel_size(format);
    uj_store_pixel(at,
                   uj_is_straight(format)
                       ? uj_straight_levels_of_blur(blur, uj_load_pixel(at, format))
                       : uj_levels_of_blur(blur),
                   format);
}

static void blur_pixel(const uj_console *console, const window *w, int32_t x, uj_corners corners,
                       uj_contrast contrast, uint8_t *out)
{
    const uj_direction direction = uj_direction_of(corners);
    const uj_tap taps[2] = {uj_near_tap(direction, console->detail ? (uint32_t)contrast.detail : 0),
                            uj_far_tap(direction, console->sharpness_bits)};
    uj_pixel sums[2] = {0};
    for (unsigned i = 0; i < 2; i++) {
        UJ_FOR_FORMAT(console->format, sum_taps, &sums[i], w, x, direction, taps[i]);
    }
    const uj_pixel blur = uj_console_blur(sums[0], sums[1], contrast);
    UJ_FOR_FORMAT(console->format, write_blur, out, (size_t)x, blur);
}

UJ_INLINE uint32_t two_lumas(const int16_t *at)
{
    uint32_t both;
    uj_copy(&both, at, sizeof both);
    return both;
}

/* Columns x and x + 1 have the same lumas. Follows such columns two at a time, and gives the last
 * pixel with one on its right. */
static int32_t end_of_even_run(const uj_console *console, int32_t x)
{
    const int16_t *above = console->lumas[0] + x, *own = console->lumas[1] + x,
                  *below = console->lumas[2] + x;
    const int16_t *const last = console->lumas[1] + console->width;
    const uint32_t top = two_lumas(above), middle = two_lumas(own), bottom = two_lumas(below);
    do {
        above += 2, own += 2, below += 2;
    } while (own < last && two_lumas(own) == middle && two_lumas(above) == top &&
             two_lumas(below) == bottom);
    return (int32_t)(own - console->lumas[1]) - 2;
}

static void filter_row(uj_console *console, const uj_lines *lines, uint8_t *out)
{
    const uint8_t *rows[UJ_CONSOLE_ROWS];
    for (int32_t i = 0; i < UJ_CONSOLE_ROWS; i++)
        rows[i] = uj_line_at(lines, lines->newest - (UJ_CONSOLE_ROWS - 1) + i);
    const window w = {rows + UJ_CONSOLE_REACH, (int32_t)console->width - 1};
    const int16_t *above = console->lumas[0], *own = console->lumas[1], *below = console->lumas[2];

    /* Column -1 is as column 0. */
    uj_corners c = {.ne = 2 * (above[0] + own[0]), .se = 2 * (own[0] + below[0])};
    for (int32_t x = 0; x <= w.last_x; x++) {
        const int32_t middle = own[x] + own[x + 1];
        c = (uj_corners){c.ne, above[x] + above[x + 1] + middle, c.se,
                         below[x] + below[x + 1] + middle};
        const uj_contrast contrast = uj_contrast_of(c, own[x]);
        /* After a pixel that is left alone, those with the same corners and luma are skipped. */
        if (uj_console_filters(contrast, console->thresholds))
            blur_pixel(console, &w, x, c, contrast, out);
        else if (middle == 2 * own[x] && c.nw == c.ne && c.sw == c.se && above[x] == above[x + 1] &&
                 below[x] == below[x + 1])
            x = end_of_even_run(console, x);
    }
}

const uj_console_stages uj_console_stages_portable = {take_row, filter_row};
