// unjag's jitter, version 1. For a vertex shader, GLSL 3.30 or ES 3.00.
// An offset leads from a pixel's centre to where it is sampled, in pixels with y down.

// The step in the window's y that goes down the picture. OpenGL's y is up, so its rows are turned
// over when they are read back. Define this as 1.0 if you draw the top row at y = 0.
#ifndef UNJAG_DOWN
#define UNJAG_DOWN (-1.0)
#endif

// For CryENGINE 3's temporal AA (Tiago Sousa).
vec2 unjag_taa_offset(uint frame)
{
    return vec2(0.25, -0.25) * (frame % 2u == 0u ? 1.0 : -1.0);
}

// For SMAA T2x (Jorge Jimenez, Jose I. Echevarria, Tiago Sousa and Diego Gutierrez).
vec2 unjag_t2x_offset(uint frame)
{
    return vec2(0.25, 0.25) * (frame % 2u == 0u ? 1.0 : -1.0);
}

// For SMAA 4x, on a target whose two samples are at (1/4, 1/4) and (-1/4, -1/4).
vec2 unjag_4x_offset(uint frame)
{
    return vec2(0.125, -0.125) * (frame % 2u == 0u ? 1.0 : -1.0);
}

// Gives gl_Position: the picture moves against the offset. `size` is the viewport's, in pixels.
vec4 unjag_jitter(vec4 clip, vec2 offset, vec2 size)
{
    return clip - vec4(offset * vec2(2.0, 2.0 * UNJAG_DOWN) / size * clip.w, 0.0, 0.0);
}
