/* The ancillary chunks of a PNG, or the lines of tags of a Y4M, on their way from the reader to the
 * writer. */
#ifndef UNJAG_PICTURES_CHUNKS_H
#define UNJAG_PICTURES_CHUNKS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef char chunk_name[5];

typedef struct chunk {
    struct chunk *next;
    chunk_name name;
    size_t size;
    uint8_t data[];
} chunk;

/* Returns false if there is no memory, or if the list would pass its limits. */
bool chunks_append(chunk **list, const char *name, const uint8_t *data, size_t size);
void chunks_free(chunk **list);

/* Whether a chunk, before or after the pixels, is still true once they are filtered. bKGD is, but
 * its value has to follow the pixels' layout. */
bool chunk_stays_true(const char *name, bool after_pixels);

/* The kinds that a reader or a writer has warned of, so that a video names each once. */
enum { CHUNK_SET_ROOM = 64 };
typedef struct {
    chunk_name names[CHUNK_SET_ROOM];
    size_t count;
} chunk_set;

/* Returns whether it was added: not if it was there, or the set is full. */
bool chunk_set_add(chunk_set *set, const char *name);

#endif
