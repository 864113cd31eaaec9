#include "video_mode.h"

#include <string.h>

uint32_t total(span s)
{
    return s.active + s.front + s.sync + s.back;
}

uint32_t frame_clocks(const mode *m)
{
    return total(m->h) * total(m->v);
}

uint32_t blank_clocks(const mode *m)
{
    return total(m->h) * (total(m->v) - m->v.active);
}

video_pins black_pins(core_format format)
{
    video_pins pins = {0};
    for (unsigned lane = 0; format.space != SPACE_RGB && lane < format.lanes; lane++)
        for (unsigned n = 0; n < sample_count(format); n++)
            put_bits(pins.colors[n], lane * format.bits, format.bits,
                     (n ? 128U : 16U) << (format.bits - 8));
    return pins;
}

video_pins pins_at(const mode *m, uint32_t clock, const frame *f, core_format format)
{
    const uint32_t line_clocks = total(m->h), y = clock / line_clocks, x = clock % line_clocks;
    const uint32_t left = m->h.sync + m->h.back, top = total(m->v) - m->v.active;
    const uint32_t vsync_start = m->v.front * line_clocks + m->vsync_shift;
    video_pins pins = {.de = y >= top && x - left < m->h.active,
                       .hsync = (x < m->h.sync) != m->negative_hsync,
                       .vsync =
                           (clock - vsync_start < m->v.sync * line_clocks) != m->negative_vsync};
    if (m->no_syncs)
        pins.hsync = pins.vsync = false;
    const size_t first = (size_t)(y - top) * f->width + (size_t)(x - left) * format.lanes;
    const uint8_t *mask = f->planes[UNJAG_PLANE_MASK];
    for (unsigned lane = 0; pins.de && lane < format.lanes; lane++) {
        for (unsigned n = 0; n < sample_count(format); n++)
            put_bits(pins.colors[n], lane * format.bits, format.bits,
                     sample_at(f, format, first + lane, channel_on_port(format, n)));
        pins.keeps |= (uint8_t)((mask && !mask[first + lane]) << lane);
    }
    if (!pins.de) {
        const video_pins black = black_pins(format);
        memcpy(pins.colors, black.colors, sizeof pins.colors);
    }
    return pins;
}
