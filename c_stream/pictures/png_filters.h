/* PNG's prediction of each byte from those above it and on its left. */
#ifndef UNJAG_PICTURES_PNG_FILTERS_H
#define UNJAG_PICTURES_PNG_FILTERS_H

#include <stddef.h>
#include <stdint.h>

/* Every row has this many bytes of room on either side, and zeros before it. */
enum { PNG_ROW_MARGIN = 32 };

/* Writes the type of the filter that leaves the smallest residuals, and then those. */
void png_filter_row(uint8_t *out, const uint8_t *row, const uint8_t *above, size_t size,
                    size_t pixel_size);

#endif
