// unjag's velocity plane, version 1. For a fragment shader, GLSL 3.30 or ES 3.00 with highp.
// The target is RG16UI, cleared to 32768, which is still.
// It leads from a pixel to where its surface was in the previous frame, in 256ths of a pixel.

// The step in the window's y that goes down the picture. OpenGL's y is up, so its rows are turned
// over when they are read back. Define this as 1.0 if you draw the top row at y = 0.
#ifndef UNJAG_DOWN
#define UNJAG_DOWN (-1.0)
#endif

// `now` and `before` are varyings: the clip position in this frame and in the previous one, both
// without jitter. `size` is the viewport's, in pixels.
uvec2 unjag_velocity(vec4 now, vec4 before, vec2 size)
{
    if (before.w <= 0.0) // it was behind the eye: as far away as the plane can say
        return uvec2(0u);
    vec2 pixels = (before.xy / before.w - now.xy / now.w) * size * vec2(0.5, 0.5 * UNJAG_DOWN);
    return uvec2(clamp(pixels * 256.0 + 32768.5, 0.0, 65535.0));
}
