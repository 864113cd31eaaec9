/* The third stage: each pixel takes its shares of its neighbours, along one axis. */
#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"
#include "testbench/reference/reference.h"

/* Colour is mixed premultiplied, so that what a transparent pixel hides leaves no fringe. */
static ref_pixel to_blend_space(ref_pixel pixel, bool linear_light)
{
    if (linear_light)
        for (int i = RED; i <= BLUE; i++)
            pixel.c[i] = ref_srgb_to_linear(pixel.c[i]);
    return ref_premultiplied(pixel);
}

/* Alpha must not be 0. */
static ref_pixel from_blend_space(ref_pixel pixel, bool linear_light)
{
    for (int i = RED; i <= BLUE; i++) {
        double straight = pixel.c[i] / pixel.c[ALPHA];
        pixel.c[i] = linear_light ? ref_linear_to_srgb(straight) : straight;
    }
    return pixel;
}

bool ref_blends_sideways(ref_shares shares)
{
    return exceeds(fmax(shares.left, shares.right), fmax(shares.up, shares.down));
}

/* The mean of the mixes with the two neighbours on the chosen axis, each weighted by its share. */
static ref_pixel blend_pixel(const ref_image *in, int x, int y, ref_shares shares,
                             bool linear_light)
{
    bool sideways = ref_blends_sideways(shares);
    int dx = sideways ? 1 : 0;
    int dy = sideways ? 0 : 1;
    double share_before = sideways ? shares.left : shares.up;
    double share_after = sideways ? shares.right : shares.down;
    double total = share_before + share_after;

    ref_pixel original = ref_pixel_at(in, x, y);
    if (total == 0)
        return original;

    ref_pixel own = to_blend_space(original, linear_light);
    ref_pixel before = to_blend_space(ref_pixel_at(in, x - dx, y - dy), linear_light);
    ref_pixel after = to_blend_space(ref_pixel_at(in, x + dx, y + dy), linear_light);
    ref_pixel mean;
    for (int i = 0; i < CHANNELS; i++) {
        double with_before = mix(own.c[i], before.c[i], share_before);
        double with_after = mix(own.c[i], after.c[i], share_after);
        mean.c[i] = (share_before * with_before + share_after * with_after) / total;
    }

    if (mean.c[ALPHA] > 0)
        return from_blend_space(mean, linear_light);
    original.c[ALPHA] = 0;
    return original;
}

void ref_blend(const ref_image *in, const ref_shares *shares, const ref_settings *settings,
               ref_pixel *out)
{
    for (int y = 0; y < in->height; y++) {
        for (int x = 0; x < in->width; x++) {
            size_t index = plane_index(in->width, x, y);
            out[index] = blend_pixel(in, x, y, shares[index], settings->linear_light);
        }
    }
}
