/* The edges and runs that the tables of lutaa and lutaa-ui were fitted to, so no parameter changes
 * them. Each filter says before this whether it has local contrast, and how far it looks. */
#ifndef UNJAG_HLS_LUTAA_EDGES_H
#define UNJAG_HLS_LUTAA_EDGES_H

enum {
    UJ_SOURCE = UNJAG_EDGES_COLOR,
    UJ_SURFACES = 0,
    UJ_PREDICATED = false,
    UJ_SPLITTING = false,
    UJ_HAS_GAINS = false,
    UJ_CORNERS = true,
    UJ_STOPS_AT_CROSSINGS = true,
    UJ_REACH_X = UJ_LUTAA_REACH_X,
    UJ_REACH_Y = UJ_LUTAA_REACH_Y,
};

#include "run_window.h"

#endif
