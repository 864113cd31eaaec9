// unjag's distances and packed distances, version 1, for Hugh Malan's distance-to-edge AA.
// For a fragment shader, GLSL 3.30 or ES 3.00 with highp.
// The target is RGBA8, not sRGB, or R8UI for the packed form, with every bit set by the clear.
// Distances are left, right, up and down, in pixels, at most 1.
//
// These functions take derivatives: call them before any discard, and outside any branch that
// differs between the pixels of a triangle.

// The step in the window's y that goes down the picture. OpenGL's y is up, so its rows are turned
// over when they are read back. Define this as 1.0 if you draw the top row at y = 0.
#ifndef UNJAG_DOWN
#define UNJAG_DOWN (-1.0)
#endif

// To the edge where v falls to 0. For an alpha test, v is alpha less the cut-off; take the min() of
// this and the triangle's distances.
vec4 unjag_edge_distances(float v)
{
    vec2 slope = vec2(dFdx(v), UNJAG_DOWN * dFdy(v));
    vec4 fall = vec4(slope.x, -slope.x, slope.y, -slope.y);
    // The rasterizer rounds its corners, so it can cover a pixel where v is just below 0.
    vec4 height = vec4(max(v, 0.0));
    return mix(vec4(1.0), height / fall, lessThan(height, fall));
}

// `corner` is a varying that is (1,0,0), (0,1,0) and (0,0,1) at the triangle's corners.
vec4 unjag_distances(vec3 corner)
{
    vec3 v = corner * gl_FragCoord.w; // linear on the screen, so exact under perspective
    return min(min(unjag_edge_distances(v.x), unjag_edge_distances(v.y)),
               unjag_edge_distances(v.z));
}

// Two bits a side, from the left's in the lowest. Code c is read as c / 3, and 3 as no edge.
uint unjag_pack_distances(vec4 distances)
{
    vec4 nearest = min(floor(3.0 * distances + 0.5), 2.0);
    uvec4 code = uvec4(nearest + step(1.0, distances));
    return code.x | code.y << 2 | code.z << 4 | code.w << 6;
}

// Transparency without blending: discard the fragments in a hole, and give the others these
// distances. The filter then leaves `opacity` of the surface in the mean of each pair of pixels.
bool unjag_checkerboard_hole()
{
    return ((int(gl_FragCoord.x) + int(gl_FragCoord.y)) & 1) != 0;
}

vec4 unjag_checkerboard_distances(float opacity)
{
    return vec4(min(opacity, 254.0 / 255.0));
}
