/* The top of TAA, SMAA T2x and SMAA 4x: one pixel a step. Each stream is read at its own place in
 * the frame, so only the history needs lines of memory. The file that includes this defines UJ_TOP
 * and UJ_TOP_NAME, and first includes samples.h if it is SMAA. */
#ifndef UNJAG_HLS_TEMPORAL_H
#define UNJAG_HLS_TEMPORAL_H

#include "history.h"

enum {
    UJ_TAG_SHIFT = 24,
    UJ_TEXEL_BITS = UJ_TAG_SHIFT + UJ_TAG_BITS,
#if defined(UNJAG_HLS_SAMPLES_H)
    UJ_READS_PLANE = UJ_TWO_SAMPLES,
    UJ_INPUT_LINES_AHEAD = UJ_SAMPLES_LINES_LATE,
    UJ_INPUT_STEPS_AHEAD = UJ_SAMPLES_STEPS_LATE,
#else
    UJ_READS_PLANE = false,
    UJ_INPUT_LINES_AHEAD = 0,
    UJ_INPUT_STEPS_AHEAD = UJ_QUINCUNX,
#endif
};

/* The output's place at the first step, when the stream that is furthest ahead begins. */
UJ_INLINE uj_position uj_first_output(void)
{
    const uj_position place = {-(int32_t)uj_max(UJ_INPUT_STEPS_AHEAD, UJ_HISTORY_STEPS_AHEAD),
                               -(int32_t)uj_max(UJ_INPUT_LINES_AHEAD, UJ_HISTORY_LINES_AHEAD)};
    return place;
}

UJ_INLINE bool uj_has_begun(uj_position place)
{
    return place.x >= 0 && place.y >= 0;
}

/* The pixel before it is blended in time, and for quincunx the mean light of the four around its
 * upper right corner. */
typedef struct {
    uint32_t pixel;
    uint64_t mean_of_four;
} uj_current;

typedef struct {
    uint32_t own, above;
} uj_column;

UJ_INLINE uj_current uj_quincunx_step(uj_column *last, uint32_t pixel, uj_position in)
{
    static uint32_t line[UNJAG_MAX_WIDTH];
    UJ_LINE_BUFFER(line)
    const uint32_t stored = line[in.x];
    line[in.x] = pixel;
    const uj_column left = *last, next = {pixel, in.y > 0 ? stored : pixel};
    *last = next;
    const uj_current current = {left.own,
                                uj_bilinear_kernel(left.above, in.x ? next.above : left.above,
                                                   left.own, in.x ? next.own : left.own,
                                                   UJ_FULL_CONFIDENCE / 2, UJ_FULL_CONFIDENCE / 2)};
    return current;
}

/* Where a pixel's taps are in the ring. They are all at its start if the fetch is of no use. */
typedef struct {
    uj_square pixels, tags;
    uint32_t part_x, part_y;
    bool usable;
} uj_fetch;

/* The places that a fetch takes along one axis, inside the frame. For SMAA, which tests
 * every tap's tag, one without weight repeats the other. */
typedef struct {
    int32_t low, high, nearest;
} uj_span;

UJ_INLINE uj_span uj_span_of(uj_taps taps, int32_t size)
{
    const uj_span span = {taps.low + (taps.low < 0),
                          taps.low + ((UJ_IS_TAA || taps.part != 0) && taps.low + 1 < size),
                          taps.nearest};
    return span;
}

/* Row y has the given slot. */
UJ_INLINE uj_square uj_square_of(uj_span columns, uj_span rows, int32_t y, uint32_t slot,
                                 bool usable)
{
    const uint32_t mask = usable ? UINT32_MAX : 0;
    const uj_square square = {
        {(uint32_t)columns.low & mask, uj_slot_below(slot, rows.low - y) & mask},
        {(uint32_t)columns.high & mask, uj_slot_below(slot, rows.high - y) & mask},
        {(uint32_t)columns.nearest, (uint32_t)rows.nearest}};
    return square;
}

UJ_INLINE uj_fetch uj_fetch_for(uint32_t velocity, bool wanted, int32_t bias, uj_position at,
                                uint32_t slot, uj_position size, uj_time_rules rules)
{
    const uj_taps x = uj_taps_of(at.x, velocity & 0xffff, bias),
                  y = uj_taps_of(at.y, velocity >> 16, -bias);
    const bool usable =
        wanted && (uint32_t)x.nearest < (uint32_t)size.x && (uint32_t)y.nearest < (uint32_t)size.y;
    const uj_span columns = uj_span_of(x, size.x), rows = uj_span_of(y, size.y);
    const uj_span tag_rows = {uj_tag_row(rows.low, at.y, rules), uj_tag_row(rows.high, at.y, rules),
                              uj_tag_row(rows.nearest, at.y, rules)};
    const uj_fetch fetch = {uj_square_of(columns, rows, at.y, slot, usable),
                            uj_square_of(columns, tag_rows, at.y, slot, usable), x.part, y.part,
                            usable};
    return fetch;
}

/* Speed or depth, whichever the history is rejected by. */
UJ_INLINE uint32_t uj_tag_of(uint64_t moved, uj_time_rules rules)
{
    return rules.reject == UNJAG_REJECT_DEPTH
               ? uj_depth_tag(moved >> 32 & 0xffff)
               : uj_speed_kernel((uint32_t)moved, rules.scale_x, rules.scale_y);
}

typedef struct {
    uj_texels pixels, tags;
} uj_fetched;

/* Stores a texel of the history in the ring, if there is one, and reads a fetch's taps. */
UJ_INLINE uj_fetched uj_ring_step(uint32_t *left_tag, uint64_t texel, bool stores, uj_position at,
                                  uint32_t slot, uj_fetch fetch)
{
    const uj_spot spot = {(uint32_t)at.x, slot};
    const uint32_t pixel = (uint32_t)texel & UNJAG_HLS_PIXEL,
                   tag = (uint32_t)(texel >> UJ_TAG_SHIFT);
    uj_outlines outlines = {false, false};
    if (!UJ_IS_TAA && stores)
        outlines = uj_outlines_step(left_tag, tag, at);
    const uj_fetched found = {uj_pixels_step((uj_write){spot, pixel, stores}, fetch.pixels),
                              uj_tags_step((uj_write){spot, tag, stores}, outlines, fetch.tags)};
    return found;
}

UJ_INLINE uint64_t uj_fetched_lights(uj_texels found, uj_fetch fetch)
{
    return uj_bilinear_kernel(found.top_left, found.top_right, found.bottom_left,
                              found.bottom_right, fetch.part_x, fetch.part_y);
}

/* To and from a word of the history's streams. */
UJ_INLINE uint64_t uj_history_beat(uint32_t pixel, uint32_t tag, uj_position place, int32_t width)
{
    return (uint64_t)uj_beat_of(0, place, width) << UNJAG_HLS_HISTORY_SHIFT |
           (uint64_t)tag << UJ_TAG_SHIFT | pixel;
}

UJ_INLINE uint64_t uj_texel_of(uint64_t beat)
{
    return beat & (((uint64_t)1 << UJ_TEXEL_BITS) - 1);
}

#if defined(__BAMBU__)
#pragma HLS interface port = source mode = axis
#pragma HLS interface port = plane mode = axis
#pragma HLS interface port = motion mode = axis
#pragma HLS interface port = previous mode = axis
#pragma HLS interface port = sink mode = axis
#pragma HLS interface port = history mode = axis
#endif
void UJ_TOP_NAME(const uint32_t UJ_STREAM(source), const uint32_t UJ_STREAM(plane),
                 const uint64_t UJ_STREAM(motion), const uint64_t UJ_STREAM(previous),
                 uint32_t UJ_STREAM(sink), uint64_t UJ_STREAM(history), uint16_t width,
                 uint16_t height, uint16_t threshold, uint16_t frame)
{
    UJ_STREAM_PORT(source)
    UJ_STREAM_PORT(plane)
    UJ_STREAM_PORT(motion)
    UJ_STREAM_PORT(previous)
    UJ_STREAM_PORT(sink)
    UJ_STREAM_PORT(history)
    UJ_TABLES
    if (!uj_size_fits(width, height))
        return;

    const bool odd = frame & UNJAG_HLS_ODD_FRAME, blends = !(frame & UNJAG_HLS_RESET_HISTORY);
    const uj_time_rules rules = uj_top_rules(width, height, threshold);
    const uj_position size = {width, height};
    uj_position output = uj_first_output();
    uj_position input = {output.x + UJ_INPUT_STEPS_AHEAD, output.y + UJ_INPUT_LINES_AHEAD};
    uj_position stored = {output.x + UJ_HISTORY_STEPS_AHEAD, output.y + UJ_HISTORY_LINES_AHEAD};
    uint32_t output_slot = 0, stored_slot = 0, left_tag = 0;
#if defined(UNJAG_HLS_SAMPLES_H)
    uj_samples_state state = UJ_SAMPLES_START;
    UJ_SAMPLES_REGISTERS(state)
#else
    uj_column state = {0, 0};
#endif
    for (bool ends = false; !ends;) {
        UJ_PIPELINE_LOOP
        ends = uj_is_last(output, width, height);
        uj_current current = {0, 0};
        uint32_t second = 0;
        if (uj_has_begun(input) && input.y < height) {
            current.pixel = UJ_NEXT(source) & UNJAG_HLS_PIXEL;
            second = UJ_READS_PLANE ? UJ_NEXT(plane) & UNJAG_HLS_PIXEL : 0;
        }
#if defined(UNJAG_HLS_SAMPLES_H)
        if (uj_has_begun(input))
            current.pixel =
                uj_samples_step(&state, current.pixel, second, odd, input, size, threshold);
#else
        (void)second;
        if (UJ_QUINCUNX && uj_has_begun(input))
            current = uj_quincunx_step(&state, current.pixel, input);
#endif

        const bool due = output.y >= 0, stores = uj_has_begun(stored) && stored.y < height;
        const uint64_t texel = stores && blends ? uj_texel_of(UJ_NEXT(previous)) : 0;
        const uint64_t moved = due ? UJ_NEXT(motion) : 0;
        const uint32_t velocity = (uint32_t)moved, tag = uj_tag_of(moved, rules);
        const uint32_t confidence = uj_speed_confidence_kernel(velocity);
        const uj_fetch fetch =
            uj_fetch_for(velocity, due && blends && confidence,
                         UJ_QUINCUNX && !odd ? UJ_HALF_PIXEL : 0, output, output_slot, size, rules);
        const uj_fetched found = uj_ring_step(&left_tag, texel, stores, stored, stored_slot, fetch);
        const uint32_t weight =
            uj_weight_kernel(fetch.usable && !uj_touches_outline(found.tags) ? confidence : 0,
                             uj_pair(tag, found.tags.nearest), current.pixel, found.pixels.nearest,
                             threshold, rules.gain);
        const uint32_t mixed =
            uj_time_mix_kernel(current.pixel, current.mean_of_four, odd && UJ_QUINCUNX,
                               uj_fetched_lights(found.pixels, fetch), weight);
        if (due) {
            UJ_NEXT(sink) = uj_beat_of(mixed, output, width);
            UJ_NEXT(history) = uj_history_beat(current.pixel, tag, output, width);
        }

        output_slot = uj_slot_below(output_slot, due && output.x + 1 == width);
        stored_slot = uj_slot_below(stored_slot, stores && stored.x + 1 == width);
        input = uj_next_position(input, width);
        stored = uj_next_position(stored, width);
        output = uj_next_position(output, width);
    }
}

#endif
