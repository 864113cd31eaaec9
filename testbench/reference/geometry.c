#include "testbench/reference/geometry.h"

#include "testbench/reference/image.h"
#include "testbench/reference/numbers.h"

static size_t clamped_index(const ref_image *in, int x, int y)
{
    return plane_index(in->width, clamp_coordinate(x, in->width), clamp_coordinate(y, in->height));
}

static double distance_towards(ref_distances d, int dx, int dy)
{
    return dx < 0 ? d.left : dx > 0 ? d.right : dy < 0 ? d.up : d.down;
}

static double deaa_distance(const ref_image *in, const ref_distances *plane, double threshold,
                            int x, int y, int dx, int dy)
{
    if (exceeds(threshold,
                ref_color_difference(ref_pixel_at(in, x, y), ref_pixel_at(in, x + dx, y + dy))))
        return 1;
    const double own = distance_towards(plane[clamped_index(in, x, y)], dx, dy);
    const double back = distance_towards(plane[clamped_index(in, x + dx, y + dy)], -dx, -dy);
    return back < 1 ? fmin(own, 1 - back) : own;
}

ref_shares ref_deaa_shares(const ref_image *in, const ref_distances *plane, double threshold, int x,
                           int y)
{
    const double left = deaa_distance(in, plane, threshold, x, y, -1, 0);
    const double right = deaa_distance(in, plane, threshold, x, y, 1, 0);
    const double up = deaa_distance(in, plane, threshold, x, y, 0, -1);
    const double down = deaa_distance(in, plane, threshold, x, y, 0, 1);
    if (exceeds(left + right, up + down))
        return (ref_shares){.up = fmax(0, 0.5 - up), .down = fmax(0, 0.5 - down)};
    return (ref_shares){.left = fmax(0, 0.5 - left), .right = fmax(0, 0.5 - right)};
}

ref_shares ref_gbaa_shares(const ref_image *in, const ref_offset *plane, int x, int y)
{
    static const struct {
        int dx, dy;
    } in_turn[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    ref_offset edge = plane[clamped_index(in, x, y)];
    const bool has_its_own = edge.magnitude < 0.5;
    for (int i = 0; i < 4 && !has_its_own; i++) {
        const int dx = in_turn[i].dx, dy = in_turn[i].dy;
        const ref_offset other = plane[clamped_index(in, x + dx, y + dy)];
        const bool points_here = other.vertical == (dy != 0) && other.negative == (dx + dy > 0);
        if (points_here && other.magnitude > 0.5 && other.magnitude < 1)
            edge = (ref_offset){other.vertical, !other.negative, 1 - other.magnitude};
    }

    ref_shares shares = {0};
    double *side = edge.vertical ? (edge.negative ? &shares.up : &shares.down)
                                 : (edge.negative ? &shares.left : &shares.right);
    *side = fmax(0, 0.5 - edge.magnitude);
    return shares;
}
