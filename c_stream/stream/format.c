#include "format.h"

#include "description/layouts.h"

size_t unjag_pixel_size(unjag_format format)
{
    if (UNJAG_VIDEO && (unsigned)format >= UJ_FORMAT_COUNT)
        return uj_layout_of(format).planes == 1
                   ? uj_layout_of(format).samples * uj_sample_size(format, 8)
                   : 0;
    const uint32_t offered = (uint32_t)(UNJAG_FORMATS);
    return (unsigned)format < UJ_FORMAT_COUNT && UJ_IS_IN(format, offered)
               ? uj_size_among(format, offered)
               : 0;
}
