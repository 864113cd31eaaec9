/* How the lists' names and counts may be written, in the library's options and the program's. */
#ifndef UJ_DESCRIPTION_SPELLING_H
#define UJ_DESCRIPTION_SPELLING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool uj_has_letters_of(const char *text, size_t length, const char *name)
{
    for (; length > 0 && *name; length--, text++, name++)
        if ((*text == '_'                   ? '-'
             : *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a'
                                            : *text) != *name)
            return false;
    return length == 0 && !*name;
}

/* Whether the first `length` characters spell the name: in any letter case, with _ for -, and in
 * British spelling too. */
static inline bool uj_spells(const char *text, size_t length, const char *name)
{
    return uj_has_letters_of(text, length, name) ||
           (uj_has_letters_of(text, length, "colour") && uj_has_letters_of("color", 5, name)) ||
           (uj_has_letters_of(text, length, "grey") && uj_has_letters_of("gray", 4, name));
}

static inline bool uj_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Returns the text after the digits, or NULL if there are none. The count saturates. */
static inline const char *uj_read_count(const char *text, uint32_t *count)
{
    if (!uj_is_digit(*text))
        return NULL;
    for (*count = 0; uj_is_digit(*text); text++)
        *count = *count < UINT32_MAX / 10 ? *count * 10 + (uint32_t)(*text - '0') : UINT32_MAX;
    return text;
}

#endif
