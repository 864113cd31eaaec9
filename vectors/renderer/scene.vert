// After jitter.glsl.

uniform vec2 size;  // in pixels
uniform vec2 shift; // of the picture, in the scene's clip space: against the sample's offset
uniform int jitter; // as in sampling.h
uniform uint frame;

layout(location = 0) in vec4 clip;
layout(location = 1) in vec4 clip_before;
layout(location = 2) in vec3 color;
layout(location = 3) in vec3 texel;
layout(location = 4) in vec3 normal;
layout(location = 5) in float depth;
layout(location = 6) in float shape;

out vec3 surface_color;
out vec3 surface_texel;
out vec4 surface_now;
out vec4 surface_before;
out vec3 surface_corner;
out float surface_depth;
flat out vec3 surface_normal;
flat out uint surface_shape;

void main()
{
    vec4 to_window = vec4(1.0, UNJAG_DOWN, 1.0, 1.0); // the scene's clip space has y down
    vec2 jitters[4] = vec2[](vec2(0.0), unjag_taa_offset(frame), unjag_t2x_offset(frame),
                             unjag_4x_offset(frame));
    vec4 shifted = clip + vec4(shift * clip.w, 0.0, 0.0);
    gl_Position = unjag_jitter(shifted * to_window, jitters[jitter], size);
    surface_color = color;
    surface_texel = texel;
    surface_now = clip * to_window;
    surface_before = clip_before * to_window;
    surface_corner = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
    surface_depth = depth;
    surface_normal = normal;
    surface_shape = uint(shape);
}
