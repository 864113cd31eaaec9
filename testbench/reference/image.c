#include "testbench/reference/image.h"

#include <math.h>

ref_pixel ref_pixel_at(const ref_image *image, int x, int y)
{
    return image->pixels[plane_index(image->width, clamp_coordinate(x, image->width),
                                     clamp_coordinate(y, image->height))];
}

ref_pixel ref_plus(ref_pixel a, double scale, ref_pixel b)
{
    for (int i = 0; i < CHANNELS; i++)
        a.c[i] += scale * b.c[i];
    return a;
}

ref_pixel ref_mixed(ref_pixel a, ref_pixel b, double t)
{
    return ref_plus(a, t, ref_plus(b, -1, a));
}

ref_pixel ref_premultiplied(ref_pixel pixel)
{
    for (int i = RED; i <= BLUE; i++)
        pixel.c[i] *= pixel.c[ALPHA];
    return pixel;
}

ref_pixel ref_to_blend_space(ref_pixel pixel, bool linear_light)
{
    if (linear_light)
        for (int i = RED; i <= BLUE; i++)
            pixel.c[i] = ref_srgb_to_linear(pixel.c[i]);
    return ref_premultiplied(pixel);
}

ref_pixel ref_from_blend_space(ref_pixel pixel, bool linear_light)
{
    for (int i = RED; i <= BLUE; i++) {
        double straight = pixel.c[i] / pixel.c[ALPHA];
        pixel.c[i] = linear_light ? ref_linear_to_srgb(straight) : straight;
    }
    return pixel;
}

double ref_srgb_to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

double ref_linear_to_srgb(double value)
{
    return value <= 0.0031308 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}
