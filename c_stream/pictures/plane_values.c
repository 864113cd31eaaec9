#include "plane_values.h"

#include "report.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Channels count as in PNG: grey, grey and alpha, RGB, RGBA. */
struct plane_layout {
    unsigned channels;
    uint32_t maximum;
    enum { CODES, AMOUNTS, MASKS, COLORS, DISTANCES, DEPTHS, NORMALS, VELOCITIES } holds;
};

enum { ALPHA = 3, STILL = 32768, STEPS_A_PIXEL = 256 };

static const plane_layout *layout_of(unjag_plane plane, size_t pixel_size)
{
    static const plane_layout layouts[UJ_PLANES] = {
        [UNJAG_PLANE_DISTANCES] = {4, UINT8_MAX, DISTANCES},
        [UNJAG_PLANE_OFFSETS] = {1, UINT16_MAX, CODES},
        [UNJAG_PLANE_DEPTH] = {1, UINT16_MAX, DEPTHS},
        [UNJAG_PLANE_NORMAL] = {3, UINT8_MAX, NORMALS},
        [UNJAG_PLANE_ID] = {1, UINT8_MAX, CODES},
        [UNJAG_PLANE_PREDICATE] = {1, UINT8_MAX, AMOUNTS},
        [UNJAG_PLANE_VELOCITY] = {2, UINT16_MAX, VELOCITIES},
        [UNJAG_PLANE_MASK] = {1, UINT8_MAX, MASKS},
    };
    static const plane_layout packed_distances = {1, UINT8_MAX, CODES};
    static const plane_layout colors[] = {
        [1] = {1, UINT8_MAX, COLORS}, [3] = {3, UINT8_MAX, COLORS}, [4] = {4, UINT8_MAX, COLORS}};
    if (plane == UNJAG_PLANE_DISTANCES && pixel_size == 1)
        return &packed_distances;
    return plane_is_color(plane) ? &colors[pixel_size] : &layouts[describe_plane(plane)->first];
}

bool plane_takes_floats(unjag_plane plane)
{
    return layout_of(plane, 1)->holds >= DEPTHS;
}

bool converter_begin(plane_converter *c, unjag_plane plane, size_t pixel_size, const picture *p)
{
    c->layout = layout_of(plane, pixel_size);
    if (c->layout->holds == NORMALS && p->channels < 3)
        return report(c->file, "the normal plane must have red, green and blue, and this is grey");
    if (c->layout->holds == VELOCITIES && (p->floats ? p->channels != 3 : p->channels % 2 != 0))
        return report(c->file, "the velocity plane must have x as grey and y as alpha, or be a "
                               "PFM of three channels");
    return true;
}

typedef struct {
    const picture *picture;
    uint32_t x, y;
    double samples[4]; /* as RGBA */
    double maximum;
} file_pixel;

static void read_pixel(file_pixel *at, const uint8_t *row)
{
    const picture *p = at->picture;
    const uint8_t *pixel = row + (size_t)at->x * p->channels * sample_size(p);
    for (unsigned c = 0; c < 4; c++) {
        const unsigned channel = c == ALPHA ? p->channels - 1 : p->channels < 3 ? 0 : c;
        const uint8_t *sample = pixel + channel * sample_size(p);
        float number = 0;
        if (p->floats)
            memcpy(&number, sample, sizeof number);
        at->samples[c] = c == ALPHA && p->channels % 2 ? at->maximum
                         : p->floats                   ? number
                         : p->deep                     ? (double)(sample[0] << 8 | sample[1])
                                                       : sample[0];
    }
}

static bool refuse(const plane_converter *c, const file_pixel *at, const char *problem)
{
    return report(c->file, "pixel (%" PRIu32 ", %" PRIu32 ") of the %s plane %s", at->x, at->y,
                  c->name, problem);
}

static void warn_once(const plane_converter *c, bool *warned, const char *problem)
{
    if (!*warned)
        report(c->file, "warning: the %s plane %s", c->name, problem);
    *warned = true;
}

static void warn_of_alpha(plane_converter *c)
{
    warn_once(c, &c->warned_of_alpha, "is not opaque; its alpha is ignored");
}

/* Whether the pixel says no more than the layout's channels can. */
static bool channels_fit(plane_converter *c, const file_pixel *at)
{
    const plane_layout *l = c->layout;
    const double *s = at->samples;
    const bool two_floats = l->holds == VELOCITIES && at->picture->floats;
    if (isnan(s[0]) || isnan(s[1]) || (isnan(s[2]) && !two_floats))
        return refuse(c, at, "is not a number");
    if (l->channels < 3 && !two_floats && (s[0] != s[1] || s[0] != s[2]))
        return refuse(c, at,
                      l->holds == COLORS             ? "has colour, and the input is grey"
                      : strcmp(c->name, "distances") ? "has colour, and must be grey"
                                                     : "has colour; is --packed right?");
    /* An optimizer may save a plane without edges as white. Any other grey is a packed plane. */
    if (l->holds == DISTANCES && at->picture->gray && at->picture->channels % 2 &&
        s[0] != at->maximum)
        return refuse(c, at, "is grey, and must have four channels; is --packed right?");
    if (l->channels % 2 == 0 || s[ALPHA] == at->maximum || l->holds == NORMALS)
        return true;
    if (l->holds == COLORS)
        return refuse(c, at, "is transparent, and the input has no alpha");
    warn_of_alpha(c);
    return true;
}

static double clamped(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

/* From 0 at the near end of the range to 1 at the far end. */
static double linear_depth(plane_converter *c, double sample, double maximum)
{
    const double near = c->conventions.depth_range[0], far = c->conventions.depth_range[1];
    const uint32_t kind = c->conventions.depth_kind;
    const double given = kind == DEPTH_DISTANCE ? (sample - near) / (far - near) : sample / maximum,
                 depth = clamped(given, 0, 1);
    if (depth != given)
        warn_once(c, &c->warned_of_range,
                  kind == DEPTH_DISTANCE
                      ? "has values outside --depth-range, which are clamped"
                      : "has values outside 0 to 1, which are clamped; if they are distances, give "
                        "--depth-kind distance");
    if (kind != DEPTH_WINDOW && kind != DEPTH_REVERSED)
        return depth;
    /* A projection stores what is linear in 1/z. */
    const double from_near = kind == DEPTH_WINDOW ? depth : 1 - depth,
                 from_far = kind == DEPTH_WINDOW ? 1 - depth : depth;
    return near * from_near / (near * from_near + far * from_far);
}

/* On the layout's scale, and not rounded. */
static double value_of(plane_converter *c, const file_pixel *at, unsigned channel)
{
    const plane_layout *l = c->layout;
    const bool floats = at->picture->floats;
    const double sample =
                     at->samples[l->channels == 2 && channel == 1 && !floats ? ALPHA : channel],
                 scaled = sample * l->maximum / at->maximum;
    if (l->holds == DEPTHS)
        return linear_depth(c, sample, at->maximum) * l->maximum;
    if (l->holds == VELOCITIES) {
        /* Motion beyond the plane's range is past every limit either way. */
        const double steps = floats ? clamped(sample, -1e30, 1e30) * STEPS_A_PIXEL : scaled - STILL;
        return clamped(STILL + steps * c->conventions.velocity_scale[channel], 0, l->maximum);
    }
    if (!floats)
        return scaled;
    if (sample < -1.01 || sample > 1.01)
        warn_once(c, &c->warned_of_range, "has values outside -1 to 1, which are clamped");
    return (clamped(sample, -1, 1) + 1) / 2 * l->maximum;
}

/* Whether a whole number from the file has come through as what it meant. */
static bool bits_fit(plane_converter *c, const file_pixel *at, double value, uint32_t rounded)
{
    const plane_layout *l = c->layout;
    if (at->picture->floats || l->holds == DEPTHS)
        return true;
    if (value != rounded && l->holds == CODES)
        return refuse(c, at,
                      l->maximum == UINT8_MAX ? "is no exact value of 8 bits"
                                              : "is no exact value of 16 bits");
    if (value != rounded && l->maximum == UINT8_MAX && at->picture->deep)
        warn_once(c, &c->warned_of_bits, "is rounded to 8 bits");
    if (l->maximum == UINT16_MAX && at->maximum < UINT16_MAX && rounded != UINT16_MAX)
        warn_once(c, &c->warned_of_bits,
                  "has under 16 bits; its values are scaled up, as if an optimizer had cut them");
    return true;
}

static bool needs_only_a_copy(const plane_converter *c, const picture *p)
{
    const plane_layout *l = c->layout;
    const plane_conventions *v = &c->conventions;
    return !p->floats && p->channels == l->channels && p->maximum == l->maximum &&
           (l->holds != DEPTHS || v->depth_kind <= DEPTH_LINEAR) &&
           (l->holds != VELOCITIES || (v->velocity_scale[0] == 1 && v->velocity_scale[1] == 1));
}

/* Only 0 in every colour is black, so the faintest level of 16 bits is not. */
static void convert_mask(plane_converter *c, const picture *p, const uint8_t *samples, uint8_t *row)
{
    const size_t size = p->channels * sample_size(p),
                 color_size = (p->channels < 3 ? 1 : 3) * sample_size(p);
    for (uint32_t x = 0; x < p->width; x++, samples += size) {
        unsigned color = 0, alpha = 0;
        for (size_t i = 0; i < color_size; i++)
            color |= samples[i];
        for (size_t i = color_size; i < size; i++)
            alpha = alpha << 8 | samples[i];
        if (size > color_size && alpha != p->maximum)
            warn_of_alpha(c);
        row[x] = color ? UINT8_MAX : 0;
    }
}

bool converter_row(plane_converter *c, const picture *p, uint32_t y, const uint8_t *samples,
                   uint8_t *row)
{
    if (needs_only_a_copy(c, p)) {
        reorder_row(p, samples, row);
        return true;
    }
    if (c->layout->holds == MASKS) {
        convert_mask(c, p, samples, row);
        return true;
    }
    const bool deep = c->layout->maximum == UINT16_MAX;
    for (file_pixel at = {p, 0, y, {0}, p->floats ? 1 : p->maximum}; at.x < p->width; at.x++) {
        read_pixel(&at, samples);
        if (!channels_fit(c, &at))
            return false;
        for (unsigned channel = 0; channel < c->layout->channels; channel++, row += 1 + deep) {
            const double value = value_of(c, &at, channel);
            const uint16_t rounded = (uint16_t)(((uint32_t)(2 * value) + 1) / 2);
            if (!bits_fit(c, &at, value, rounded))
                return false;
            if (deep)
                memcpy(row, &rounded, sizeof rounded);
            else
                *row = (uint8_t)rounded;
        }
    }
    return true;
}
