/* The generator's lists of tables. All arithmetic is in integers, so they are the same on any
 * host. */
#ifndef UJ_TABLES_GENERATE_H
#define UJ_TABLES_GENERATE_H

#include <libfixmath/fix16.h>

typedef struct {
    const char *c_name;   /* NULL if the library has no use for it */
    const char *rtl_name; /* likewise, if the cores have none */
    unsigned bits;
    uint32_t entries;
    uint32_t (*entry)(uint32_t index);
} table;

/* Each ends with one that has no entries. */
extern const table light_tables[], area_tables[], fitted_tables[], vector_tables[];

uint32_t decode_entry(uint32_t level);
uint32_t encode_entry(uint32_t index);

static inline fix16_t ratio(uint32_t numerator, uint32_t denominator)
{
    return fix16_div(fix16_from_int((int)numerator), fix16_from_int((int)denominator));
}

#endif
