#include "plane_reader.h"

#include "report.h"

#include <inttypes.h>
#include <string.h>

static const struct {
    const char *name;
    bool deep;
} kinds[PLANE_KINDS] = {
    [UNJAG_PLANE_DISTANCES] = {"distances", false},
    [UNJAG_PLANE_OFFSETS] = {"offsets", true},
};

const char *plane_name(unjag_plane plane)
{
    return kinds[plane].name;
}

static bool give_up(const plane_reader *p)
{
    return report(NULL, "cannot read the %s plane", plane_name(p->plane));
}

bool plane_open(plane_reader *p, const char *path, const unjag_config *config, unjag_plane plane)
{
    p->plane = plane;
    p->pixel_size = unjag_input_size(config, plane);
    const bool opened = reader_open(&p->file, path, NULL);
    p->file.exact = true;
    return opened || give_up(p);
}

bool plane_next(plane_reader *p, uint32_t width, uint32_t height)
{
    const picture_search search = reader_next(&p->file);
    const picture *found = &p->file.picture;
    const char *file = p->file.name, *name = plane_name(p->plane);
    if (search == PICTURE_FAILED)
        return give_up(p);
    if (search == PICTURE_NONE_LEFT)
        return report(file, "the %s plane ends with picture %" PRIu64 ", and the input goes on",
                      name, p->file.pictures);
    const bool deep = kinds[p->plane].deep;
    const size_t channels = deep ? p->pixel_size / 2 : p->pixel_size;
    if (found->channels != channels || found->deep != deep)
        return report(file, "a pixel of the %s plane must be %zu x %d bits, not %" PRIu32 " x %d%s",
                      name, channels, deep ? 16 : 8, found->channels, found->deep ? 16 : 8,
                      p->plane == UNJAG_PLANE_DISTANCES ? "; is --packed right?" : "");
    if (found->width != width || found->height != height)
        return report(file,
                      "the %s plane is %" PRIu32 "x%" PRIu32 ", and picture %" PRIu64
                      " of the input is %" PRIu32 "x%" PRIu32,
                      name, found->width, found->height, p->file.pictures, width, height);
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
