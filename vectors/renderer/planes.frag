// Every plane, in the order of plane.h. After surface.frag and the pieces in vectors/glsl.

uniform vec2 size;
uniform vec2 depth_range;

in vec4 surface_now;
in vec4 surface_before;
in vec3 surface_corner;
in float surface_depth;
flat in vec3 surface_normal;
flat in uint surface_shape;

layout(location = 0) out uint depth;
layout(location = 1) out vec4 normal;
layout(location = 2) out uint id;
layout(location = 3) out vec4 distances;
layout(location = 4) out uint packed_distances;
layout(location = 5) out uint offset;
layout(location = 6) out uvec2 velocity;

void main()
{
    Surface s = surface_here();
    distances = min(unjag_distances(surface_corner), unjag_edge_distances(s.inside));
    offset = unjag_nearer_offset(unjag_offset(surface_corner), unjag_edge_offset(s.inside));
    if (is_hole(s))
        discard;
    if (s.opacity < 1.0)
        distances = unjag_checkerboard_distances(s.opacity);
    packed_distances = unjag_pack_distances(distances);
    depth = unjag_depth(surface_depth, depth_range.x, depth_range.y);
    normal = vec4(unjag_normal(surface_normal), 1.0);
    id = unjag_id(surface_shape);
    velocity = unjag_velocity(surface_now, surface_before, size);
}
