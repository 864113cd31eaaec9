#include "format.h"

size_t unjag_pixel_size(unjag_format format)
{
    return (unsigned)format <= UNJAG_GRAY8 ? uj_pixel_size(format) : 0;
}
