/* A mask's first picture, at a bit a pixel, in case it has to serve a whole video. */
#ifndef UNJAG_PICTURES_HELD_MASK_H
#define UNJAG_PICTURES_HELD_MASK_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t *bits;
    uint32_t width;
} held_mask;

/* It has no bits if they would take over `most_bytes`, or if memory is short. The caller frees
 * them. */
held_mask held_mask_new(uint32_t width, uint32_t height, size_t most_bytes);

/* A row is a byte a pixel, as the library takes it. */
void held_mask_put(const held_mask *m, uint32_t y, const uint8_t *row);
void held_mask_get(const held_mask *m, uint32_t y, uint8_t *row);

#endif
