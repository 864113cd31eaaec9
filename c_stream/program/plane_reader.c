#include "plane_reader.h"

#include "report.h"

#include <inttypes.h>
#include <string.h>

static bool give_up(const plane_reader *p)
{
    return report(NULL, "cannot read the %s plane", plane_name(p->plane));
}

bool plane_open(plane_reader *p, const char *path, const unjag_config *config, unjag_plane plane,
                const picture *raw)
{
    const bool colors = plane >= UNJAG_PLANE_SAMPLE && plane < UNJAG_PLANE_VELOCITY;
    p->plane = plane;
    p->pixel_size = colors ? 0 : unjag_input_size(config, plane);
    const bool opened = reader_open(&p->file, path, colors ? raw : NULL);
    p->file.exact = !colors;
    p->file.takes_floats = plane >= UNJAG_PLANE_DEPTH && plane < UNJAG_PLANE_NORMAL;
    return opened || give_up(p);
}

size_t plane_row_size(const plane_reader *p, const picture *input)
{
    return p->pixel_size ? input->width * p->pixel_size : row_size(input);
}

static bool pixels_fit(const plane_reader *p, const picture *input)
{
    static const char *const layouts[] = {[1] = "grey", [3] = "RGB", [4] = "RGBA"};
    const picture *found = &p->file.picture;
    if (p->pixel_size == 0)
        return found->format == input->format ||
               report(p->file.name, "the sample plane is %s, and the input is %s",
                      layouts[unjag_pixel_size(found->format)],
                      layouts[unjag_pixel_size(input->format)]);
    const bool deep = p->pixel_size == sizeof(uint16_t) || p->plane == UNJAG_PLANE_VELOCITY;
    const size_t channels = deep ? p->pixel_size / 2 : p->pixel_size;
    return (found->channels == channels && found->deep == deep) ||
           report(p->file.name,
                  "a pixel of the %s plane must be %zu x %d bits, not %" PRIu32 " x %d%s",
                  plane_name(p->plane), channels, deep ? 16 : 8, found->channels,
                  found->deep ? 16 : 8,
                  p->plane == UNJAG_PLANE_DISTANCES ? "; is --packed right?" : "");
}

bool plane_next(plane_reader *p, const picture *input)
{
    const picture_search search = reader_next(&p->file);
    const picture *found = &p->file.picture;
    const char *file = p->file.name, *name = plane_name(p->plane);
    if (search == PICTURE_FAILED)
        return give_up(p);
    if (search == PICTURE_NONE_LEFT)
        return report(file, "the %s plane ends with picture %" PRIu64 ", and the input goes on",
                      name, p->file.pictures);
    if (!pixels_fit(p, input))
        return false;
    if (found->width != input->width || found->height != input->height)
        return report(file,
                      "the %s plane is %" PRIu32 "x%" PRIu32 ", and picture %" PRIu64
                      " of the input is %" PRIu32 "x%" PRIu32,
                      name, found->width, found->height, p->file.pictures, input->width,
                      input->height);
    return true;
}

bool plane_row(plane_reader *p, uint8_t *row)
{
    if (!reader_rows(&p->file, row, 1))
        return give_up(p);
    const size_t deep_bytes = p->file.picture.deep ? row_size(&p->file.picture) : 0;
    for (size_t i = 0; i < deep_bytes; i += 2) {
        const uint16_t sample = (uint16_t)(row[i] << 8 | row[i + 1]);
        memcpy(row + i, &sample, sizeof sample);
    }
    return true;
}
