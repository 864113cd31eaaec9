/* FXAA Console's portable path. It keeps three rows of luma, and reads colours where they lie. */
#include "console.h"

#include "c_stream/stream/levels.h"
#include "lumas.h"

static void take_row(uj_console *console, const uj_line_buffer *lines)
{
    int16_t *const lumas = console->lumas[2];
    const uint8_t *row = uj_line_at(lines, lines->newest - (UJ_CONSOLE_REACH - 1));
    UJ_FOR_FORMAT(console->format, uj_find_lumas, lumas, row, console->width);
    lumas[-1] = lumas[0];
    lumas[console->width] = lumas[console->width - 1];
}

typedef struct {
    const uint8_t *const *rows; /* rows[dy] is dy below the output row */
    int32_t last_x;
} window;

/* A tap's square of pixels and its mirror image, as rows and as offsets along them. */
typedef struct {
    const uint8_t *rows[2], *mirrored_rows[2];
    size_t columns[2], mirrored_columns[2];
    uj_tap tap; /* with `along` taken along a row: the sum is the same with the axes swapped */
} squares;

UJ_INLINE squares squares_of(const window *w, int32_t x, uj_direction direction, uj_tap tap,
                             size_t size)
{
    const int32_t down = direction.rising ? -1 : 1, steps = (int32_t)tap.steps;
    const int32_t dx = direction.steep ? 0 : steps, dy = direction.steep ? down * steps : 0;
    const int32_t right = x + dx, left = x - dx, last = w->last_x;
    return (squares){
        {w->rows[dy], w->rows[dy + down]},
        {w->rows[-dy], w->rows[-dy - down]},
        {(size_t)uj_min_signed(right, last) * size, (size_t)uj_min_signed(right + 1, last) * size},
        {(size_t)uj_max_signed(left, 0) * size, (size_t)uj_max_signed(left - 1, 0) * size},
        direction.steep ? (uj_tap){0, tap.across, tap.along} : tap};
}

UJ_INLINE uj_pixel added(uj_pixel a, uj_pixel b)
{
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        a.level[c] += b.level[c];
    return a;
}

/* Along an edge the two are mostly alike. */
UJ_INLINE uj_pixel sum_of(const uint8_t *first, const uint8_t *second, unjag_format format)
{
    const uint32_t one = uj_bytes_of(first, format), other = uj_bytes_of(second, format);
    const uj_pixel a = uj_pixel_of_bytes(one, format);
    return one == other ? added(a, a) : added(a, uj_pixel_of_bytes(other, format));
}

UJ_INLINE uj_pixel sum_taps(const squares *s, unjag_format format)
{
    uj_pixel sums[4], result;
    UJ_UNROLLED
    for (unsigned i = 0; i < 4; i++)
        sums[i] = sum_of(s->rows[i / 2] + s->columns[i % 2],
                         s->mirrored_rows[i / 2] + s->mirrored_columns[i % 2], format);
    UJ_UNROLLED
    for (unsigned c = 0; c < UJ_CHANNELS; c++)
        result.level[c] = uj_sum_of_taps(
            (uj_square){sums[0].level[c], sums[1].level[c], sums[2].level[c], sums[3].level[c]},
            s->tap);
    return result;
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

UJ_INLINE void blur_in_format(const uj_console *console, const window *w, int32_t x,
                              uj_direction direction, const uj_contrast *contrast, uint8_t *out,
                              unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const squares near =
        squares_of(w, x, direction,
                   uj_near_tap(direction, console->detail ? (uint32_t)contrast->detail : 0), size);
    const uj_pixel near_sum = sum_taps(&near, format);
    const squares far =
        squares_of(w, x, direction, uj_far_tap(direction, console->sharpness_bits), size);
    write_blur(out, (size_t)x, uj_console_blur(near_sum, sum_taps(&far, format), *contrast),
               format);
}

UJ_NOINLINE void blur_pixel(const uj_console *console, const window *w, int32_t x,
                            uj_corners corners, uj_contrast contrast, uint8_t *out)
{
    UJ_FOR_FORMAT(console->format, blur_in_format, console, w, x, uj_direction_of(corners),
                  &contrast, out);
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

static void filter_row(uj_console *console, const uj_line_buffer *lines, uint8_t *out)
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
