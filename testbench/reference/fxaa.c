#include "testbench/reference/fxaa.h"

#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

/* The distances that a preset probes, and the one that it assumes if no probe stops. */
typedef struct {
    int preset;
    double probes[12]; /* up to the first 0 */
    double beyond;
} search;

static const search searches[] = {
    {10, {1.5, 4.5}, 16.5},
    {12, {1, 2.5, 4.5, 8.5}, 20.5},
    {29, {1, 2.5, 4.5, 6.5, 8.5, 10.5, 12.5, 14.5, 16.5, 18.5, 22.5}, 30.5},
    {39, {1, 2, 3, 4, 5, 6.5, 8.5, 10.5, 12.5, 14.5, 18.5}, 26.5},
};

static const search *search_of(int preset)
{
    const search *found = searches;
    while (found->preset != preset)
        found++;
    return found;
}

double ref_fxaa_luma(ref_pixel p)
{
    return 0.299 * p.c[RED] + 0.587 * p.c[GREEN] + 0.114 * p.c[BLUE] - (1 - p.c[ALPHA]) / 2;
}

static double luma_at(const ref_luma_plane *lumas, int x, int y)
{
    x = clamp_coordinate(x, lumas->width);
    y = clamp_coordinate(y, lumas->height);
    return lumas->values[plane_index(lumas->width, x, y)];
}

static double bilinear_luma(const ref_luma_plane *lumas, double x, double y)
{
    int left = (int)floor(x), top = (int)floor(y);
    return mix(mix(luma_at(lumas, left, top), luma_at(lumas, left + 1, top), x - left),
               mix(luma_at(lumas, left, top + 1), luma_at(lumas, left + 1, top + 1), x - left),
               y - top);
}

typedef struct {
    double nw, n, ne, w, m, e, sw, s, se;
} neighbourhood;

static neighbourhood neighbourhood_at(const ref_luma_plane *l, int x, int y)
{
    return (neighbourhood){
        luma_at(l, x - 1, y - 1), luma_at(l, x, y - 1), luma_at(l, x + 1, y - 1),
        luma_at(l, x - 1, y),     luma_at(l, x, y),     luma_at(l, x + 1, y),
        luma_at(l, x - 1, y + 1), luma_at(l, x, y + 1), luma_at(l, x + 1, y + 1),
    };
}

static bool edge_is_horizontal(neighbourhood l)
{
    return at_least(
        fabs(l.nw + l.sw - 2 * l.w) + 2 * fabs(l.n + l.s - 2 * l.m) + fabs(l.ne + l.se - 2 * l.e),
        fabs(l.nw + l.ne - 2 * l.n) + 2 * fabs(l.w + l.e - 2 * l.m) + fabs(l.sw + l.se - 2 * l.s));
}

/* The boundary between a pixel and its partner. */
typedef struct {
    double x, y; /* its middle */
    double mean, gradient;
} boundary;

typedef struct {
    double distance;
    double change; /* of luma, from the boundary's mean */
} edge_end;

static edge_end find_end(const ref_luma_plane *lumas, boundary b, int dx, int dy, const search *s)
{
    double change = 0;
    for (const double *c = s->probes; *c > 0; c++) {
        change = bilinear_luma(lumas, b.x + *c * dx, b.y + *c * dy) - b.mean;
        if (at_least(fabs(change), b.gradient / 4))
            return (edge_end){*c, change};
    }
    return (edge_end){s->beyond, change};
}

/* The silhouette cuts the pixel only if, at the nearer end, the edge turns towards the pixel. */
static double edge_share(const ref_luma_plane *lumas, int x, int y, int dx, int dy, const search *s)
{
    double own = luma_at(lumas, x, y), partner = luma_at(lumas, x + dx, y + dy);
    boundary b = {x + dx / 2.0, y + dy / 2.0, (own + partner) / 2, fabs(partner - own)};
    int along_x = dy != 0, along_y = dx != 0;
    edge_end back = find_end(lumas, b, -along_x, -along_y, s);
    edge_end forth = find_end(lumas, b, along_x, along_y, s);
    edge_end nearer = back.distance < forth.distance ? back : forth;
    if (exceeds(0, nearer.change) == exceeds(b.mean, own))
        return 0;
    return 0.5 - nearer.distance / (back.distance + forth.distance);
}

static double subpixel_share(neighbourhood l, double range, double subpixel)
{
    double around = (2 * (l.n + l.s + l.w + l.e) + l.nw + l.ne + l.sw + l.se) / 12;
    double c = saturate(fabs(around - l.m) / range);
    return subpixel * pow(3 * c * c - 2 * c * c * c, 2);
}

ref_fxaa_choice ref_fxaa_choose(const ref_luma_plane *lumas, int x, int y,
                                const ref_fxaa_settings *settings)
{
    neighbourhood l = neighbourhood_at(lumas, x, y);
    double high = fmax(l.m, fmax(fmax(l.n, l.s), fmax(l.w, l.e)));
    double low = fmin(l.m, fmin(fmin(l.n, l.s), fmin(l.w, l.e)));
    ref_fxaa_choice choice = {.range = high - low,
                              .least_range =
                                  fmax(settings->threshold_min, settings->threshold * high)};
    if (exceeds(choice.least_range, choice.range) || !exceeds(choice.range, 0))
        return choice;

    if (edge_is_horizontal(l))
        choice.dy = at_least(fabs(l.n - l.m), fabs(l.s - l.m)) ? -1 : 1;
    else
        choice.dx = at_least(fabs(l.w - l.m), fabs(l.e - l.m)) ? -1 : 1;
    choice.share = fmax(edge_share(lumas, x, y, choice.dx, choice.dy, search_of(settings->preset)),
                        subpixel_share(l, choice.range, settings->subpixel));
    return choice;
}

ref_pixel ref_fxaa_mix(const ref_image *in, int x, int y, ref_fxaa_choice choice)
{
    ref_pixel result = ref_pixel_at(in, x, y);
    if (choice.share == 0)
        return result;
    ref_pixel own = ref_premultiplied(result);
    ref_pixel partner = ref_premultiplied(ref_pixel_at(in, x + choice.dx, y + choice.dy));
    result.c[ALPHA] = mix(own.c[ALPHA], partner.c[ALPHA], choice.share);
    for (int i = RED; i <= BLUE && result.c[ALPHA] > 0; i++)
        result.c[i] = mix(own.c[i], partner.c[i], choice.share) / result.c[ALPHA];
    return result;
}
