/* A display driver that smooths the picture on its way to the panel. */
#ifndef EXAMPLES_DISPLAY_H
#define EXAMPLES_DISPLAY_H

#include "gauge.h"

#include <unjag.h>

/* Each call returns while its last transfer is under way. The frame is free again by then. */
unjag_status display_frame(gauge_row *frame);

/* Shows the same as display_frame, if the frame has changed only within `dirty`, which may be
 * empty. */
unjag_status display_update(gauge_row *frame, unjag_rectangle dirty);

#endif
