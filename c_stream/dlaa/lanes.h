/* What DLAA's two vector stages share. */
#ifndef UJ_DLAA_LANES_H
#define UJ_DLAA_LANES_H

#include "c_stream/simd/pixels.h"
#include "dlaa.h"

/* The intensity of one vector for each of `count` planes, of which the fourth is transparency. */
UJ_INLINE uj_u16 uj_dlaa_weigh_planes(const uj_u16 planes[UJ_CHANNELS], unsigned count)
{
    if (count == 1)
        return planes[0] * UJ_COLORS;
    const uj_u16 colors = planes[UJ_RED] + planes[UJ_GREEN] + planes[UJ_BLUE];
    return count == UJ_COLORS ? colors : colors + planes[UJ_ALPHA] * UJ_DLAA_ALPHA_FACTOR;
}

#endif
