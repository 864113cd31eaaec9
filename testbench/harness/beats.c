#include "beats.h"

#include <string.h>

unsigned beat_bits(core_format format)
{
    return format.lanes * sample_count(format) * format.bits;
}

unsigned tdata_bits(core_format format)
{
    return (beat_bits(format) + 7) / 8 * 8;
}

size_t beat_count(const frame *f, core_format format)
{
    return (size_t)f->width * f->height / format.lanes;
}

void put_bits(uint8_t *bytes, unsigned first, unsigned count, uint64_t value)
{
    value = value % (UINT64_C(1) << count) << first % 8;
    for (uint8_t *at = bytes + first / 8; value; value >>= 8)
        *at++ |= (uint8_t)value;
}

/* At most 16. */
static uint32_t get_bits(const uint8_t *bytes, unsigned first, unsigned count)
{
    uint32_t value = 0;
    for (unsigned byte = (first + count + 7) / 8; byte-- > first / 8;)
        value = value << 8 | bytes[byte];
    return (value >> first % 8) % (1U << count);
}

beat *beats_of(const frame *f, core_format format)
{
    const size_t count = beat_count(f, format), line = f->width / format.lanes;
    const uint8_t *mask = f->planes[UNJAG_PLANE_MASK];
    beat *beats = allocate(count, sizeof *beats);
    for (size_t i = 0, pixel = 0; i < count; i++) {
        beats[i].starts_frame = i == 0;
        beats[i].ends_line = (i + 1) % line == 0;
        for (unsigned lane = 0, at = 0; lane < format.lanes; lane++, pixel++) {
            beats[i].keeps |= (uint8_t)((mask && !mask[pixel]) << lane);
            for (unsigned n = 0; n < sample_count(format); n++, at += format.bits)
                put_bits(beats[i].data, at, format.bits,
                         sample_at(f, format, pixel, channel_on_port(format, n)));
        }
    }
    return beats;
}

frame frame_of_beats(const beat *beats, uint32_t width, uint32_t height, core_format format,
                     bool *marks_right)
{
    const frame f = samples_new(width, height, format);
    static const uint8_t zeros[MOST_TDATA_BYTES];
    const unsigned used = beat_bits(format), bytes = tdata_bits(format) / 8;
    *marks_right = true;
    for (size_t i = 0, pixel = 0; i < beat_count(&f, format); i++) {
        for (unsigned at = 0; at < used; pixel++)
            for (unsigned n = 0; n < sample_count(format); n++, at += format.bits)
                set_sample(&f, format, pixel, channel_on_port(format, n),
                           get_bits(beats[i].data, at, format.bits));
        *marks_right &= beats[i].starts_frame == (i == 0) &&
                        beats[i].ends_line == (pixel % width == 0) &&
                        get_bits(beats[i].data, used, tdata_bits(format) - used) == 0 &&
                        memcmp(beats[i].data + bytes, zeros, MOST_TDATA_BYTES - bytes) == 0;
    }
    return f;
}
