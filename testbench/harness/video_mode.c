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

video_pins pins_at(const mode *m, uint32_t clock, const frame *f)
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
    if (pins.de)
        memcpy(pins.rgb, frame_at(f, x - left, y - top), 3);
    if (pins.de && f->planes[UNJAG_PLANE_MASK])
        pins.keep = f->planes[UNJAG_PLANE_MASK][(size_t)(y - top) * f->width + x - left] == 0;
    return pins;
}
