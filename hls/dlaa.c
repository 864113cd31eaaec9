/* DLAA, one pixel a step. The stages here only move line buffers, windows and running sums,
 * reading and writing each memory once; dlaa_kernels.h does the arithmetic.
 *
 * Every line buffer is addressed by the input's column, which makes it a delay of exactly one line
 * however many steps late its stage is. */
#define UJ_TOP UNJAG_DLAA
#include "dlaa_kernels.h"
#include "keep.h"

enum {
    SHORT = UJ_DLAA_SHORT_REACH,
    LONG = UJ_DLAA_LONG_REACH,
    REACH = UNJAG_LONG_EDGES ? LONG : SHORT,
    DELAY = UNJAG_LONG_EDGES ? LONG + 1 : SHORT, /* in lines */
    COLUMN_LAG = 1,                              /* how late each stage is, in steps */
    OUTPUT_LAG = COLUMN_LAG + REACH,
    PIXEL_LINES = DELAY + SHORT,
    PLACES = 2 * REACH + 1,
};

/* The words of the line buffers. Each has the lowest line first. */
typedef struct {
    uint32_t at[PIXEL_LINES];
} pixel_word;

typedef struct {
    uint8_t edges[2 * LONG];
    uint16_t far_intensities[LONG - SHORT]; /* those above the lines of pixels */
    uint16_t strengths, intensities;        /* the next line's long sums, short of a term */
} long_word;

/* Gives the input's column, from the input up, clamped to the frame. */
UJ_INLINE void move_pixels(uint32_t pixel, uj_position in, int32_t height,
                           uint32_t column[PIXEL_LINES + 1])
{
    static pixel_word pixel_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(pixel_lines)

    const pixel_word stored = pixel_lines[in.x];
    pixel_word next;
    column[0] = in.y < height ? pixel : stored.at[0];
    UJ_UNROLL
    for (int i = 0; i < PIXEL_LINES; i++) {
        column[i + 1] = in.y == 0 ? pixel : stored.at[i];
        next.at[i] = column[i];
    }
    pixel_lines[in.x] = next;
}

UJ_INLINE uint32_t intensity_of(uint32_t pixel)
{
    return uj_dlaa_intensity(uj_unpack(pixel));
}

/* A pixel of the output line, with what its column gives it. */
typedef struct {
    uint32_t pixel, far_up, up, down, far_down;
    uint32_t intensity, strength;
    uint32_t intensities, strengths; /* long sums */
    bool first, last;                /* of the line */
} place;

/* By fields, since a copy of the whole becomes a call of memcpy. */
UJ_INLINE void move_place(place *to, const place *from)
{
    to->pixel = from->pixel;
    to->far_up = from->far_up, to->up = from->up;
    to->down = from->down, to->far_down = from->far_down;
    to->intensity = from->intensity, to->intensities = from->intensities;
    to->strength = from->strength, to->strengths = from->strengths;
    to->first = from->first, to->last = from->last;
}

/* Takes in the edge of the line above the input, and fills in the long sums. */
UJ_INLINE void sum_column(place *p, uint32_t edge, const uint32_t column[PIXEL_LINES + 1],
                          int32_t edge_y, int32_t height, int32_t address)
{
    static long_word long_lines[UNJAG_MAX_WIDTH];
    UJ_STRUCT_LINE_BUFFER(long_lines)

    /* The frame's first line stands for all those above it. */
    const long_word stored = long_lines[address];
    const bool fill = edge_y == 0;
    const uint32_t lowest_edge = edge_y < height ? edge : stored.edges[0];
    const uint32_t strength = uj_dlaa_strength(lowest_edge), intensity = intensity_of(column[1]);
    long_word next;
    next.edges[0] = (uint8_t)lowest_edge;
    UJ_UNROLL
    for (int i = 1; i < 2 * LONG; i++)
        next.edges[i] = fill ? (uint8_t)edge : stored.edges[i - 1];
    next.far_intensities[0] = (uint16_t)intensity_of(column[PIXEL_LINES]);
    UJ_UNROLL
    for (int i = 1; i < LONG - SHORT; i++)
        next.far_intensities[i] = fill ? (uint16_t)intensity : stored.far_intensities[i - 1];

    const uint32_t strengths = stored.strengths + strength;
    const uint32_t intensities = stored.intensities + intensity;
    next.strengths = (uint16_t)(fill ? UJ_DLAA_LONG_PIXELS * strength
                                     : strengths - uj_dlaa_strength(stored.edges[2 * LONG - 1]));
    next.intensities = (uint16_t)(fill ? UJ_DLAA_LONG_PIXELS * intensity
                                       : intensities - stored.far_intensities[LONG - SHORT - 1]);
    long_lines[address] = next;

    p->strength = uj_dlaa_strength(stored.edges[LONG - 1]);
    p->strengths = strengths - p->strength;
    p->intensities = intensities - p->intensity;
}

/* Gives the place of the previous step's column, whose edge needs this step's. */
UJ_INLINE place find_place(uint32_t pixel, uj_position in, uj_position at, int32_t width,
                           int32_t height)
{
    static uint32_t column[PIXEL_LINES + 1], left;
    UJ_REGISTERS(column)

    uint32_t next[PIXEL_LINES + 1];
    move_pixels(pixel, in, height, next);
    place p = {.pixel = column[DELAY],
               .far_up = column[DELAY + 2],
               .up = column[DELAY + 1],
               .down = column[DELAY - 1],
               .far_down = column[DELAY - 2],
               .intensity = intensity_of(column[DELAY]),
               .first = at.x == 0,
               .last = at.x + 1 == width};
    if (UNJAG_LONG_EDGES) {
        const uint32_t own = column[1];
        const uint32_t edge =
            uj_edge_kernel(own, column[2], column[0], p.first ? own : left, p.last ? own : next[1]);
        sum_column(&p, edge, column, at.y - 1, height, in.x);
        left = own;
    }
    UJ_UNROLL
    for (int i = 0; i <= PIXEL_LINES; i++)
        column[i] = next[i];
    return p;
}

/* One side of the window, clamped to the line. */
typedef struct {
    uint32_t near, far; /* pixels */
    uint32_t strengths, intensities;
} side;

UJ_INLINE side look_aside(const place window[PLACES], int direction)
{
    side s = {0, 0, 0, 0};
    uint32_t pixel = 0, strength = 0, intensity = 0;
    bool ended = false;
    UJ_UNROLL
    for (int step = 0; step <= REACH; step++) {
        const place *p = &window[REACH + step * direction];
        pixel = ended ? pixel : p->pixel;
        strength = ended ? strength : p->strength;
        intensity = ended ? intensity : p->intensity;
        ended |= direction < 0 ? p->first : p->last;
        s.near = step == 1 ? pixel : s.near;
        s.far = step == 2 ? pixel : s.far;
        s.strengths += step ? strength : 0;
        s.intensities += step ? intensity : 0;
    }
    return s;
}

/* The channel at `shift` of four pixels, as a word. */
UJ_INLINE uint32_t channel_of(uint32_t a, uint32_t b, uint32_t c, uint32_t d, unsigned shift)
{
    return (a >> shift & 255) | (b >> shift & 255) << 8 | (c >> shift & 255) << 16 |
           (d >> shift & 255) << 24;
}

UJ_INLINE uint32_t filter(place window[PLACES], place newest, uint32_t threshold)
{
    UJ_UNROLL
    for (int i = 0; i < PLACES - 1; i++)
        move_place(&window[i], &window[i + 1]);
    move_place(&window[PLACES - 1], &newest);

    const place *p = &window[REACH];
    const side left = look_aside(window, -1), right = look_aside(window, 1);
    const uint32_t blurs = uj_blurs_kernel(
        uj_arms_kernel(p->pixel, left.far, left.near, right.near, right.far),
        uj_arms_kernel(p->pixel, p->far_up, p->up, p->down, p->far_down), threshold);
    const uint32_t lengths =
        UNJAG_LONG_EDGES ? uj_lengths_kernel(left.strengths + right.strengths, p->strengths) : 0;
    const uint32_t across_row =
        uj_neighbors_kernel(p->intensity, intensity_of(p->up), intensity_of(p->down),
                            left.intensities + right.intensities);
    const uint32_t across_column = uj_neighbors_kernel(p->intensity, intensity_of(left.near),
                                                       intensity_of(right.near), p->intensities);
    uint32_t blended = 0;
    UJ_UNROLL
    for (unsigned shift = 0; shift < 24; shift += 8)
        blended |= uj_channel_kernel(p->pixel >> shift,
                                     channel_of(left.far, left.near, right.near, right.far, shift),
                                     channel_of(p->far_up, p->up, p->down, p->far_down, shift),
                                     blurs, lengths, across_row, across_column)
                   << shift;
    return blended;
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = sink mode = axis
#endif
void unjag_hls_dlaa(const uint32_t UJ_STREAM(source), uint32_t UJ_STREAM(sink), uint16_t width,
                    uint16_t height, uint16_t threshold)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(sink)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    uj_position input = {0, 0}, column = {-COLUMN_LAG, 0}, output = {-OUTPUT_LAG, -DELAY};
    place window[PLACES] = {{0}}; /* not static, or Bambu would keep it in a memory */
    UJ_REGISTERS(window)
    uj_keep_delay keep = uj_start_keep_delay(output, width);
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        const uint32_t word = input.y < height ? UJ_NEXT(source) : 0,
                       pixel = word & UNJAG_HLS_PIXEL;
        const bool kept = uj_output_is_kept(&keep, word);
        const uint32_t blended =
            filter(window, find_place(pixel, input, column, width, height), threshold);
        if (output.y >= 0)
            UJ_NEXT(sink) = uj_beat_of(kept ? window[REACH].pixel : blended, output, width);

        input = uj_next_position(input, width);
        column = uj_next_position(column, width);
        output = uj_next_position(output, width);
    }
}
