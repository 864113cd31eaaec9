/* FXAA Console's vector work on every pixel: colours in one layout, lumas, corners, and the test of
 * contrast. */
#include "c_stream/simd/pixels.h"
#include "console_lanes.h"

enum { PIXELS = UJ_LANES / UJ_CHANNELS, PIECE_PIXELS = UJ_PIECE / UJ_CHANNELS };

#define FOUR_TIMES(n) n, n, n, n

/* uj_load_premultiplied of PIXELS pixels, leaving red and blue in the format's order. */
UJ_INLINE uj_u8 load_colors(const uint8_t *at, unjag_format format)
{
    const uj_u8 pixel = UJ_EACH_PIECE(FOUR_TIMES(0), FOUR_TIMES(1), FOUR_TIMES(2), FOUR_TIMES(3));
    const uj_u8 channel = (uj_u8)((uj_i32){0} + 0x03020100), opaque = (uj_u8)(channel == UJ_ALPHA);
    if (uj_has_alpha(format)) {
        const uj_u8 colors = uj_load_u8(at);
        const uj_u8 alphas = uj_shuffle_u8(colors, pixel * UJ_CHANNELS + UJ_ALPHA);
        return uj_is_straight(format) ? uj_scale_levels(colors, alphas | opaque) : colors;
    }

    const uint8_t size = (uint8_t)uj_pixel_size(format);
    const uint8_t *pieces[UJ_PIECES];
    for (size_t p = 0; p < UJ_PIECES; p++)
        pieces[p] = at + p * PIECE_PIXELS * size;
    const uj_u8 bytes = uj_shuffle_u8(uj_pieces_at(pieces),
                                      pixel * size + uj_min_u8(channel, uj_splat_u8(size - 1)));
    if (format != UNJAG_RGB565)
        return bytes | opaque;
    const uj_i32 word = (uj_i32)bytes & 0xffff;
    const uj_i32 red_blue = word >> 11 << 3 | (word & 31) << 19, green = (word & 0x7e0) << 5;
    return (uj_u8)(red_blue | (red_blue >> 5 & 0x70007) | green | (green >> 6 & 0x300)) | opaque;
}

/* uj_fxaa_luma, from the even and the odd bytes of each pixel. */
UJ_INLINE uj_i32 lumas_of(uj_u8 colors, unjag_format format)
{
    enum { DROPPED = 12 - UJ_DELTA_FRACTION };
    const int32_t offset = (1 << (DROPPED - 1)) - UJ_ALPHA_COEFFICIENT * UJ_LEVEL_MAX;
    const uj_i32 for_even =
        (uj_i32){0} + (luma_coefficient(0, format) | luma_coefficient(2, format) << 16);
    const uj_i32 for_odd =
        (uj_i32){0} + (luma_coefficient(1, format) | luma_coefficient(3, format) << 16);
    return (uj_piece_dot((uj_i16)((uj_u16)colors & 255), (uj_i16)for_even) +
            uj_piece_dot((uj_i16)((uj_u16)colors >> 8), (uj_i16)for_odd) + offset) >>
           DROPPED;
}

UJ_INLINE void read_row(const uj_console *console, const uint8_t *row, uint8_t *stacks,
                        int16_t *lumas, uj_prefetch_colors prefetch, unjag_format format)
{
    uint8_t *const colors = console->colors;
    for (size_t first = 0, width = console->width; first < width; first += UJ_WIDE_LANES) {
        uj_i32 halves[2];
        if (first % UJ_LANES == 0)
            uj_prefetch_pixels(prefetch, first, format);
#pragma GCC unroll 2
        for (size_t half = 0; half < 2; half++) {
            const size_t x = first + half * PIXELS;
            const uj_u8 loaded = load_colors(row + x * uj_pixel_size(format), format);
            uj_store_zipped(stacks + x * UJ_STACK_SIZE,
                            (uj_i32)uj_load_u8(colors + x * UJ_CHANNELS), (uj_i32)loaded);
            uj_store_u8(colors + x * UJ_CHANNELS, loaded);
            halves[half] = lumas_of(loaded, format);
        }
        uj_store_i16(lumas + first, uj_pack_i32(halves[0], halves[1]));
    }
}

static void take_colors(uj_console *console, const uj_line_buffer *lines)
{
    uint8_t *const stacks = uj_console_stacks(console, -UJ_CONSOLE_REACH);
    int16_t *const lumas = console->lumas[console->luma_rows - 1];
    UJ_FOR_FORMAT(console->format, read_row, console, uj_line_at(lines, lines->newest), stacks,
                  lumas, uj_colors_to_prefetch(lines));
    console->oldest_slot = (console->oldest_slot + 1) % UJ_CONSOLE_STACKS;

    uint8_t *const last = stacks + (size_t)(console->width - 1) * UJ_STACK_SIZE;
    for (size_t i = 1; i <= UJ_CONSOLE_REACH; i++) {
        uj_copy(stacks - i * UJ_STACK_SIZE, stacks, UJ_STACK_SIZE);
        uj_copy(last + i * UJ_STACK_SIZE, last, UJ_STACK_SIZE);
    }
    lumas[-1] = lumas[0];
    lumas[console->width] = lumas[console->width - 1];
}

static void take_row(uj_console *console, const uj_line_buffer *lines)
{
    take_colors(console, lines);

    const int16_t *own = console->lumas[1], *below = console->lumas[2];
    int16_t *const corners = console->corners[0];
    console->corners[0] = console->corners[1];
    console->corners[1] = corners;
    for (size_t x = 0, width = console->width; x <= width; x += UJ_WIDE_LANES)
        uj_store_i16(corners + x, uj_load_i16(own + x - 1) + uj_load_i16(own + x) +
                                      uj_load_i16(below + x - 1) + uj_load_i16(below + x));
}

/* uj_console_filters. */
static void mark_pixels(const uj_console *console)
{
    const int16_t *top = console->corners[0], *bottom = console->corners[1];
    const int16_t *lumas = console->lumas[1];
    const uj_i16 least = uj_splat_i16((int16_t)console->thresholds.least);
    const uj_u16 ratio = uj_splat_u16((uint32_t)console->thresholds.ratio << 4);
    uj_word *const marks = console->marks;
    const size_t width = console->width, end = uj_round_up(width, UJ_WORD_BITS);
#pragma GCC unroll 2
    for (size_t x = 0; x < end; x += UJ_WIDE_LANES) {
        const corner_lanes c = {uj_load_i16(top + x), uj_load_i16(top + x + 1) + UJ_CONSOLE_BIAS,
                                uj_load_i16(bottom + x), uj_load_i16(bottom + x + 1)};
        const contrast_lanes contrast = contrast_of(c, uj_load_i16(lumas + x));
        const uj_u16 relative =
            uj_mul_high_u16((uj_u16)uj_max_i16(contrast.high, (uj_i16){0}), ratio);
        const uint64_t bits =
            uj_at_least_u16((uj_u16)(contrast.high - contrast.low + contrast.detail),
                            uj_max_u16(relative, (uj_u16)least));
        uj_store_bits_u16(marks, x, bits);
    }
    console->marks[end / UJ_WORD_BITS - 1] &= ~(uj_word)0 >> (end - width);
}

static void filter_row(uj_console *console, const uj_line_buffer *lines, uint8_t *out)
{
    (void)lines;
    mark_pixels(console);
    UJ_ON_PATH(uj_console_blur_row)(console, out);
}

const uj_console_stages UJ_ON_PATH(uj_console_stages) = {take_row, filter_row};
