/* The portable weights and blend. Only the test for an edge is compiled for each format; the pixels
 * that pass it share the rest of the code. */
#include "c_stream/stream/compare.h"
#include "dlaa.h"

typedef struct {
    const uj_dlaa *dlaa;
    const uj_line_buffer *lines;
    int32_t y;
    const uint8_t *const *at; /* at[dy] is the row dy below, within the reach */
    uint8_t *out;
} rows;

typedef struct {
    uj_pixel own;
    uj_dlaa_arms row, column;
} cross;

UJ_INLINE void load_cross(cross *c, const rows *r, size_t x, unjag_format format)
{
    const size_t size = uj_pixel_size(format);
    const uint8_t *own = r->at[0];
    const bool inside = x >= UJ_DLAA_SHORT_REACH && x + UJ_DLAA_SHORT_REACH < r->dlaa->width;
    c->own = uj_load_premultiplied(own + x * size, format);
#pragma GCC unroll 4
    for (unsigned i = 0; i < UJ_ARM_PIXELS; i++) {
        const size_t column = inside ? (size_t)((ptrdiff_t)x + uj_dlaa_step(i))
                                     : uj_dlaa_column(r->dlaa, x, uj_dlaa_step(i));
        c->row.at[i] = uj_load_premultiplied(own + column * size, format);
        c->column.at[i] = uj_load_premultiplied(r->at[uj_dlaa_step(i)] + x * size, format);
    }
}

/* The long sum of intensities along the row or the column, but with its centre. */
UJ_INLINE void sum_intensities(uint32_t *sum, const rows *r, size_t x, bool vertical,
                               unjag_format format)
{
    uint32_t total = 0;
    for (int32_t step = -UJ_DLAA_LONG_REACH; step <= UJ_DLAA_LONG_REACH; step++) {
        const size_t column = vertical ? x : uj_dlaa_column(r->dlaa, x, step);
        const uint8_t *pixel = r->at[vertical ? step : 0] + column * uj_pixel_size(format);
        total += uj_dlaa_intensity(uj_load_premultiplied(pixel, format));
    }
    *sum = total;
}

static void weigh_neighbors(uj_dlaa_axis *axis, const rows *r, size_t x, const cross *c,
                            bool vertical)
{
    const uj_pixel *across = vertical ? c->row.at : c->column.at;
    const uint32_t own = uj_dlaa_intensity(c->own);
    uint32_t sum = 0;
    UJ_FOR_FORMAT(r->dlaa->format, sum_intensities, &sum, r, x, vertical);
    axis->before = uj_dlaa_neighbor_weight(own, uj_dlaa_intensity(across[UJ_BEFORE]), sum - own);
    axis->after = uj_dlaa_neighbor_weight(own, uj_dlaa_intensity(across[UJ_AFTER]), sum - own);
}

static bool is_opaque(const cross *c)
{
    uint32_t alpha = c->own.level[UJ_ALPHA];
    for (unsigned i = 0; i < UJ_ARM_PIXELS; i++)
        alpha &= c->row.at[i].level[UJ_ALPHA] & c->column.at[i].level[UJ_ALPHA];
    return alpha == UJ_LEVEL_MAX;
}

/* What the test for an edge has found along each axis. */
typedef struct {
    uint32_t excess_x, excess_y, long_x, long_y;
} findings;

static void filter_pixel(const rows *r, size_t x, findings found)
{
    const uj_dlaa *dlaa = r->dlaa;
    const unjag_format format = dlaa->format;
    cross c;
    UJ_FOR_FORMAT(format, load_cross, &c, r, x);
    uj_dlaa_weights weights = {
        {uj_dlaa_blur_weight(found.excess_x, uj_dlaa_brightness(c.own, c.row), false), found.long_x,
         0, 0},
        {uj_dlaa_blur_weight(found.excess_y, uj_dlaa_brightness(c.own, c.column), !dlaa->soft),
         found.long_y, 0, 0},
    };
    if (found.long_x)
        weigh_neighbors(&weights.x, r, x, &c, false);
    if (found.long_y)
        weigh_neighbors(&weights.y, r, x, &c, true);

    if (uj_has_alpha(format) && !is_opaque(&c)) {
        if (weights.x.blur | weights.y.blur | found.long_x | found.long_y)
            uj_dlaa_blend_translucent(dlaa, r->lines, x, r->y, &weights, r->out);
        return;
    }
    uj_pixel blended = c.own;
    for (unsigned i = 0; i < uj_min(uj_channel_count(format), UJ_COLORS); i++)
        blended.level[i] = uj_level_of(uj_dlaa_blend(c.own.level[i], uj_dlaa_channel(c.row, i),
                                                     uj_dlaa_channel(c.column, i), weights),
                                       false);
    uj_store_pixel(r->out + x * uj_pixel_size(format), blended, format);
}

/* Only the pixels that the variant reads are loaded, once this is inlined. */
UJ_INLINE findings find_short_edges(const rows *r, size_t x, bool soft, unjag_format format)
{
    const uint32_t gain = r->dlaa->gain, floor = r->dlaa->floor;
    cross c;
    load_cross(&c, r, x, format);
    return (findings){.excess_x = uj_dlaa_excess(uj_dlaa_bend(c.own, c.column, soft), gain, floor),
                      .excess_y = uj_dlaa_excess(uj_dlaa_bend(c.own, c.row, soft), gain, floor)};
}

/* Whether the whole cross is of one colour, and inside the frame. */
UJ_INLINE bool is_flat(const rows *r, size_t x, unjag_format format)
{
    const size_t size = uj_pixel_size(format), at = x * size;
    const uint8_t *own = r->at[0] + at;
    const uint32_t bytes = uj_bytes_of(own, format);
    bool flat = x >= UJ_DLAA_SHORT_REACH && x + UJ_DLAA_SHORT_REACH < r->dlaa->width;
#pragma GCC unroll 2
    for (int32_t step = 1; step <= UJ_DLAA_SHORT_REACH; step++)
        flat = flat && uj_bytes_of(own - (size_t)step * size, format) == bytes &&
               uj_bytes_of(own + (size_t)step * size, format) == bytes &&
               uj_bytes_of(r->at[-step] + at, format) == bytes &&
               uj_bytes_of(r->at[step] + at, format) == bytes;
    return flat;
}

UJ_INLINE uint32_t strength_at(const uj_dlaa *dlaa, size_t x, int32_t dx)
{
    return uj_dlaa_strength(dlaa->edges[uj_dlaa_column(dlaa, x, dx)]);
}

UJ_INLINE void filter_row(const rows *r, unjag_format format)
{
    const uj_dlaa *dlaa = r->dlaa;
    uint32_t row_strengths = 0; /* from the long reach before x to one short of it after */
    for (int32_t dx = -UJ_DLAA_LONG_REACH; dx < UJ_DLAA_LONG_REACH && dlaa->long_edges; dx++)
        row_strengths += strength_at(dlaa, 0, dx);

    for (size_t x = 0; x < dlaa->width; x++) {
        findings found = is_flat(r, x, format) ? (findings){0}
                         : dlaa->soft          ? find_short_edges(r, x, true, format)
                                               : find_short_edges(r, x, false, format);
        if (dlaa->long_edges) {
            const uint32_t own = uj_dlaa_strength(dlaa->edges[x]);
            row_strengths += strength_at(dlaa, x, UJ_DLAA_LONG_REACH);
            const uint32_t length_x = uj_dlaa_length(row_strengths - own);
            const uint32_t length_y = uj_dlaa_length(dlaa->column_strengths[x] - own);
            row_strengths -= strength_at(dlaa, x, -UJ_DLAA_LONG_REACH);
            if (length_x | length_y) {
                found.long_x = uj_dlaa_long_weight(length_x, length_y, dlaa->lead);
                found.long_y = uj_dlaa_long_weight(length_y, length_x, dlaa->lead);
            }
        }
        if (found.excess_x | found.excess_y | found.long_x | found.long_y)
            filter_pixel(r, x, found);
    }
}

void uj_dlaa_filter_row_portable(const uj_dlaa *dlaa, const uj_line_buffer *lines, int32_t y,
                                 uint8_t *out)
{
    const int32_t reach = dlaa->long_edges ? UJ_DLAA_LONG_REACH : UJ_DLAA_SHORT_REACH;
    const uint8_t *column[UJ_DLAA_COLUMN_ROWS];
    for (int32_t dy = -reach; dy <= reach; dy++)
        column[UJ_DLAA_LONG_REACH + dy] = uj_line_at(lines, y + dy);
    const rows r = {dlaa, lines, y, column + UJ_DLAA_LONG_REACH, out};
    UJ_FOR_FORMAT(dlaa->format, filter_row, &r);
}
