#include "source.h"

#include "c_stream/pictures/report.h"

#include <inttypes.h>
#include <string.h>

static bool report_missing(const unjag_config *config, unjag_plane plane)
{
    const char *filter = unjag_describe((unjag_filter)config->filter)->name,
               *name = plane_name(plane);
    unsigned count = 0;
    for (unjag_plane other = 0; other < (unjag_plane)UJ_PLANES; other++)
        count += plane_is_needed(config, other) && describe_plane(other) == describe_plane(plane);
    return count == 1 ? report(NULL, "the filter %s needs the %s plane: give --%s FILE", filter,
                               name, name)
                      : report(NULL,
                               "the filter %s needs %u %s planes: give --%s FILE for each, in the "
                               "samples' order",
                               filter, count, name, name);
}

/* With --keep and no --mask, the mask starts blank. */
static bool has_blank_mask(const options *o)
{
    return o->keep_count > 0 && !o->planes[UNJAG_PLANE_MASK];
}

static bool needs_file(const options *o, unjag_plane plane)
{
    return plane_is_needed(&o->config, plane) && !(plane == UNJAG_PLANE_MASK && has_blank_mask(o));
}

bool source_is_named(const options *o)
{
    int pipes = strcmp(o->files[0], "-") == 0;
    for (unjag_plane plane = 0; plane < (unjag_plane)UJ_PLANES; plane++) {
        if (!needs_file(o, plane))
            continue;
        if (!o->planes[plane])
            return report_missing(&o->config, plane);
        pipes += strcmp(o->planes[plane], "-") == 0;
    }
    return pipes <= 1 || report(NULL, "only one input can be '-'; a named pipe serves for another");
}

bool source_open(source *s, const options *o)
{
    const picture raw = raw_picture(o);
    s->options = o;
    s->plane_count = 0;
    s->warns_if_clear = o->config.filter != UNJAG_BYPASS;
    s->history = history_for(o);
    bool opened = reader_open(&s->colors, o->files[0], o->raw ? &raw : NULL);
    s->colors.takes_video = true;
    s->colors.keeps_bits = o->keeps_bits;
    for (unjag_plane plane = 0; opened && plane < (unjag_plane)UJ_PLANES; plane++)
        if (needs_file(o, plane))
            opened = plane_open(&s->planes[s->plane_count++], o->planes[plane], &o->config,
                                &o->conventions, plane, o->raw ? &raw : NULL);
    return opened;
}

void source_close(source *s)
{
    history_release(&s->history);
    reader_close(&s->colors);
    for (size_t i = 0; i < s->plane_count; i++)
        plane_close(&s->planes[i]);
}

/* What only the picture can show to be wrong with the call. */
static bool suits_the_call(const source *s, const picture *p)
{
    const options *o = s->options;
    const char *name = s->colors.name,
               *filter = unjag_describe((unjag_filter)o->config.filter)->name;
    if (p->bits > 8 && !UJ_IS_IN(o->config.filter, UJ_DEEP_FILTERS))
        return report(name, "the filter %s takes only 8 bits, and this has %" PRIu32, filter,
                      p->bits);
    if (p->interlaced && s->plane_count > (o->planes[UNJAG_PLANE_MASK] ? 1U : 0U))
        return report(name, "interlaced video takes no plane but the mask");
    if (is_whole(p) && (o->planes[UNJAG_PLANE_EDGES] || o->planes[UNJAG_PLANE_WEIGHTS]))
        return report(name, "there are no dumps of Y4M or planar video");
    if (is_whole(p) && (uint64_t)source_row_size(s, p) * p->height > (uint64_t)MAX_HELD_MIB << 20)
        return report(name, "the planes of a planar frame are held whole, and need over %d MiB",
                      MAX_HELD_MIB);
    return s->colors.pictures > 1 || keeps_meet(o, p->width, p->height, name);
}

picture_search source_next(source *s)
{
    const picture_search search = reader_next(&s->colors);
    const picture *p = &s->colors.picture;
    if (search == PICTURE_FOUND && !suits_the_call(s, p))
        return PICTURE_FAILED;
    s->is_clear = s->warns_if_clear;
    for (size_t i = 0; i < s->plane_count && search != PICTURE_FAILED; i++)
        if (search == PICTURE_FOUND ? !plane_next(&s->planes[i], p) : !plane_finish(&s->planes[i]))
            return PICTURE_FAILED;
    return search;
}

/* Where a plane starts in a row. After the last with a file comes a blank mask, if any. */
static size_t start_of(const source *s, const picture *p, size_t index)
{
    size_t start = is_whole(p) ? 0 : row_size(p);
    for (size_t i = 0; i < index; i++)
        start += plane_row_size(&s->planes[i], p);
    return start;
}

size_t source_row_size(const source *s, const picture *p)
{
    return start_of(s, p, s->plane_count) + (has_blank_mask(s->options) ? p->width : 0);
}

/* A frame buffer whose fourth byte is unused would otherwise pass unfiltered, in silence. */
static bool read_colors(source *s, uint8_t *rows, uint32_t count)
{
    const reader *r = &s->colors;
    if (!reader_rows(&s->colors, rows, count))
        return false;
    s->is_clear &= r->picture.format < (int)UJ_FORMAT_COUNT && r->picture.bits <= 8 &&
                   described_formats[r->picture.format].alpha != UJ_OPAQUE;
    for (size_t alpha = 3; s->is_clear && alpha < count * row_size(&r->picture); alpha += 4)
        s->is_clear = rows[alpha] == 0;
    if (s->is_clear && r->rows_read == r->picture.height) {
        report(r->name, "warning: every pixel of %s %" PRIu64 " is clear%s",
               r->raw ? "frame" : "picture", r->pictures,
               r->raw ? "; if the fourth byte is unused, give --raw rgb0 or bgr0" : "");
        s->warns_if_clear = s->is_clear = false;
    }
    return true;
}

static void draw_keeps(const options *o, uint8_t *mask, uint32_t width, uint32_t y)
{
    if (has_blank_mask(o))
        memset(mask, UINT8_MAX, width);
    for (const unjag_rectangle *area = o->keeps; area < o->keeps + o->keep_count; area++)
        if (y >= area->top && y < area->bottom && area->left < width)
            memset(mask + area->left, 0, (area->right < width ? area->right : width) - area->left);
}

static bool read_planes(source *s, uint8_t *row, uint32_t y)
{
    const picture *p = &s->colors.picture;
    for (size_t i = 0; i < s->plane_count; i++)
        if (!plane_row(&s->planes[i], row + start_of(s, p, i)))
            return false;
    draw_keeps(s->options, row + source_row_size(s, p) - p->width, p->width, y);
    return true;
}

bool source_rows(source *s, uint8_t *rows, uint32_t count)
{
    const picture *p = &s->colors.picture;
    const size_t size = source_row_size(s, p);
    if (size == row_size(p))
        return read_colors(s, rows, count);
    for (uint32_t y = 0; y < count; y++, rows += size)
        if (!read_colors(s, rows, 1) || !read_planes(s, rows, s->colors.rows_read - 1))
            return false;
    return true;
}

bool source_frame(source *s, uint8_t *frame, uint8_t *rows)
{
    const picture *p = &s->colors.picture;
    const size_t size = source_row_size(s, p);
    bool read = reader_frame(&s->colors, frame);
    for (uint32_t y = 0; read && size > 0 && y < p->height; y++)
        read = read_planes(s, rows + y * size, y);
    return read;
}

void source_attach(const source *s, const picture *p, unjag_stream *stream, const uint8_t *rows,
                   ptrdiff_t stride)
{
    for (size_t i = 0; i < s->plane_count; i++)
        unjag_set_input_plane(stream, s->planes[i].plane, rows + start_of(s, p, i), stride);
    if (has_blank_mask(s->options))
        unjag_set_input_plane(stream, UNJAG_PLANE_MASK, rows + start_of(s, p, s->plane_count),
                              stride);
}
