#include "planes.h"

#include "description/terms.h"
#include "video.h"

size_t uj_plane_size(unjag_plane plane, unjag_format format)
{
    size_t size = 0;
#define PLANE_KIND(NAME, name, count, bytes, ...)                                                  \
    size = UJ_IS_IN(plane, PLANES(NAME, count)) ? (bytes) : size;
#include "description/planes.def"
    return size ? size : unjag_pixel_size(format);
}

size_t uj_input_size(const unjag_config *config, unjag_plane plane)
{
    if (!UJ_IS_IN(plane, uj_planes_read(config)))
        return 0;
#define PACKED_BY(NAME, SWITCH, bytes)                                                             \
    if (plane == UNJAG_PLANE_##NAME && VALUE(SWITCH))                                              \
        return bytes;
#include "description/planes.def"
    return uj_plane_size(plane, uj_narrow_format(config));
}

size_t unjag_input_size(const unjag_config *config, unjag_plane plane)
{
    unjag_config whole;
    return (unsigned)plane < UJ_PLANES && uj_complete_config(config, &whole) == UNJAG_OK
               ? uj_input_size(&whole, plane)
               : 0;
}
