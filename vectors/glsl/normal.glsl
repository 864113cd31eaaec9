// unjag's normal plane, version 1. For a fragment shader, GLSL 3.30 or ES 3.00 with highp.
// The target is RGB8 or RGBA8, not sRGB, cleared to (128, 128, 0), which faces the eye.

// `normal` is in OpenGL's view space, with y up and z towards the eye, whichever way the window's y
// runs. The plane has y down and z away from the eye, as depth has.
vec3 unjag_normal(vec3 normal)
{
    return normalize(normal) * vec3(0.5, -0.5, -0.5) + 0.5;
}
