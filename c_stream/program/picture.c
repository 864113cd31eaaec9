#include "picture.h"

#include <stdlib.h>

size_t row_size(const picture *p)
{
    return p->width * (p->channels ? p->channels : unjag_pixel_size(p->format)) * (p->deep ? 2 : 1);
}

void free_chunks(picture *p)
{
    while (p->chunks) {
        chunk *next = p->chunks->next;
        free(p->chunks);
        p->chunks = next;
    }
}
