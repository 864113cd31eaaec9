#include "text.h"

#include "c_stream/kernels/fixed.h"
#include "description/spelling.h"

size_t uj_length_to(const char *text, char stop)
{
    size_t length = 0;
    while (text[length] && text[length] != stop)
        length++;
    return length;
}

/* The digits of a number, with zeros on either side. */
typedef struct {
    const char *text;
    int32_t count, before_point;
} decimal;

static uint32_t digit_at(const decimal *d, int32_t place)
{
    return place < 0 || place >= d->count
               ? 0
               : (uint32_t)(d->text[place + (place >= d->before_point)] - '0');
}

static uint32_t tenth_of(uint32_t number)
{
    return (uint32_t)((uint64_t)number * 0xcccccccd >> 35);
}

static const char *skip_sign(const char *text)
{
    return text + (*text == '-' || *text == '+');
}

bool uj_read_fixed(const char *text, uint32_t *value)
{
    enum { TOO_LARGE = 32767, MOST_PLACES = 9999 };
    const bool negative = *text == '-';
    decimal d = {skip_sign(text), 0, 0};
    for (text = d.text; uj_is_digit(*text) && d.count < MOST_PLACES; text++)
        d.before_point = ++d.count;
    for (text += *text == '.'; uj_is_digit(*text) && d.count < MOST_PLACES; text++)
        d.count++;
    uint32_t exponent = 0;
    const bool scaled = *text == 'e' || *text == 'E', smaller = scaled && text[1] == '-';
    if (scaled)
        text = uj_read_count(skip_sign(text + 1), &exponent);
    if (!text || *text || d.count == 0 || exponent > MOST_PLACES)
        return false;

    /* The fraction has a bit to round by. Taken from the last digit, its floor is exact. */
    const int32_t point = d.before_point + (smaller ? -(int32_t)exponent : (int32_t)exponent);
    uint32_t whole = 0, fraction = 0, any_digit = 0;
    for (int32_t place = 0; place < point; place++)
        whole = uj_min(whole * 10 + digit_at(&d, place), TOO_LARGE);
    for (int32_t place = d.count; place-- > point;) {
        fraction = tenth_of((digit_at(&d, place) << 17) + fraction);
        any_digit |= digit_at(&d, place);
    }
    const uint32_t size = (whole << 16) + uj_round_shift(fraction, 1);
    *value = negative ? 0 - size : uj_max(size, any_digit != 0);
    return whole < TOO_LARGE;
}

void uj_say(char *message, const char *const *pattern_and_texts)
{
    enum { LONGEST_TEXT = 110 };
    if (!message)
        return;
    const char *const last = message + UNJAG_MESSAGE_SIZE - 1;
    message += uj_length_to(message, '\0');
    for (const char *at = *pattern_and_texts; *at; at++) {
        const char *text = *at == '%' ? *++pattern_and_texts : at;
        for (size_t left = *at == '%' ? LONGEST_TEXT : 1; left && *text && message < last; left--)
            *message++ = *text++;
    }
    *message = '\0';
}
