#include "plane_reader.h"

#include "report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool report_unreadable(const plane_reader *p)
{
    return report(NULL, "cannot read the %s plane", plane_name(p->plane));
}

bool plane_open(plane_reader *p, const char *path, const unjag_config *config,
                const plane_conventions *conventions, unjag_plane plane, const picture *raw)
{
    const bool colors = plane_is_color(plane);
    *p = (plane_reader){.plane = plane, .pixel_size = colors ? 0 : unjag_input_size(config, plane)};
    const bool opened = reader_open(&p->file, path, colors && raw && !is_ycbcr(raw) ? raw : NULL);
    p->file.is_plane = true;
    p->file.exact = !colors;
    p->file.takes_floats = plane_takes_floats(plane);
    p->converter = (plane_converter){p->file.name, plane_name(plane), .conventions = *conventions};
    return opened || report_unreadable(p);
}

static void release_picture(plane_reader *p)
{
    free(p->samples);
    free(p->held);
    p->samples = p->held = NULL;
}

void plane_close(plane_reader *p)
{
    release_picture(p);
    free(p->first.bits);
    reader_close(&p->file);
}

size_t plane_row_size(const plane_reader *p, const picture *input)
{
    return p->pixel_size     ? input->width * p->pixel_size
           : is_ycbcr(input) ? input->width
                             : row_size(input);
}

static bool read_row(plane_reader *p, uint32_t y, uint8_t *row)
{
    if (!reader_rows(&p->file, p->samples ? p->samples : row, 1))
        return report_unreadable(p);
    return !p->samples || converter_row(&p->converter, &p->stored, y, p->samples, row);
}

static bool hold_whole(plane_reader *p)
{
    const uint32_t height = p->stored.height;
    if ((uint64_t)p->row_size * height > (uint64_t)MAX_HELD_MIB << 20)
        return report(p->file.name,
                      "a PFM is held whole, and this %s plane needs over %d MiB; save it as PNG",
                      plane_name(p->plane), MAX_HELD_MIB);
    if (!(p->held = malloc(p->row_size * height)))
        return report(p->file.name, "out of memory");
    for (uint32_t y = height; y-- > 0;)
        if (!read_row(p, y, p->held + y * p->row_size))
            return false;
    return true;
}

static bool begin_picture(plane_reader *p, const picture *input)
{
    p->stored = p->file.picture;
    p->row_size = plane_row_size(p, input);
    free(p->first.bits);
    p->first = p->plane == UNJAG_PLANE_MASK && p->inputs == 1
                   ? held_mask_new(input->width, input->height, (size_t)MAX_HELD_MIB << 20)
                   : (held_mask){0};
    if (p->pixel_size == 0) {
        if (p->stored.format == input->format)
            return true;
        p->stored.channels = (uint32_t)unjag_pixel_size(p->stored.format);
        p->stored.maximum = UINT8_MAX;
    }
    if (!converter_begin(&p->converter, p->plane, p->row_size / input->width, &p->stored))
        return false;
    if (!(p->samples = malloc(row_size(&p->stored))))
        return report(p->file.name, "out of memory");
    return !p->stored.floats || hold_whole(p);
}

bool plane_next(plane_reader *p, const picture *input)
{
    release_picture(p);
    p->inputs++;
    p->next_row = 0;
    const picture_search search = p->repeats ? PICTURE_NONE_LEFT : reader_next(&p->file);
    p->repeats =
        search == PICTURE_NONE_LEFT && p->plane == UNJAG_PLANE_MASK && p->file.pictures == 1;
    const picture *found = &p->file.picture;
    const char *file = p->file.name, *name = plane_name(p->plane);
    if (search == PICTURE_FAILED)
        return report_unreadable(p);
    if (p->repeats && !p->first.bits)
        return report(file,
                      "a mask for several pictures is held whole, and this one needs over %d MiB, "
                      "or more memory than there is; give it once for each",
                      MAX_HELD_MIB);
    if (search == PICTURE_NONE_LEFT && !p->repeats)
        return report(file, "the %s plane ends with picture %" PRIu64 ", and the input goes on",
                      name, p->file.pictures);
    if (found->width != input->width || found->height != input->height)
        return report(file,
                      "the %s plane is %" PRIu32 "x%" PRIu32 ", and picture %" PRIu64
                      " of the input is %" PRIu32 "x%" PRIu32,
                      name, found->width, found->height, p->inputs, input->width, input->height);
    return p->repeats || begin_picture(p, input);
}

/* A projection crowds nearly all of a scene into the tenth of the range next to its background. */
static void check_depth_is_linear(plane_reader *p, const uint8_t *row)
{
    depth_histogram *c = &p->histogram;
    for (size_t at = 0; at < p->row_size; at += sizeof(uint16_t)) {
        uint16_t depth;
        memcpy(&depth, row + at, sizeof depth);
        c->at_zero += depth == 0;
        c->low += depth > 0 && depth < UINT16_MAX / 10;
        c->high += depth < UINT16_MAX && depth > UINT16_MAX - UINT16_MAX / 10;
        c->at_one += depth == UINT16_MAX;
    }
    if (p->next_row < p->stored.height)
        return;
    const uint64_t scene = (uint64_t)p->stored.width * p->stored.height - c->at_zero - c->at_one;
    const bool window = c->high > scene / 4 * 3, reversed = c->low > scene / 4 * 3 && !c->at_one;
    if (window || reversed)
        report(p->file.name,
               "warning: the depth looks non-linear, with most of it %s; give --depth-kind %s and "
               "--depth-range NEAR,FAR, or --depth-kind linear if it is right",
               window ? "above 0.9" : "below 0.1", window ? "window" : "reversed");
}

bool plane_row(plane_reader *p, uint8_t *row)
{
    const uint32_t y = p->next_row++;
    if (p->repeats)
        held_mask_get(&p->first, y, row);
    else if (p->held)
        memcpy(row, p->held + y * p->row_size, p->row_size);
    else if (!read_row(p, y, row))
        return false;
    else if (p->first.bits)
        held_mask_put(&p->first, y, row);
    if (p->plane == UNJAG_PLANE_DEPTH && p->file.pictures == 1 &&
        p->converter.conventions.depth_kind == DEPTH_UNSTATED)
        check_depth_is_linear(p, row);
    return true;
}

bool plane_finish(plane_reader *p)
{
    return p->repeats || reader_finish(&p->file) || report_unreadable(p);
}
