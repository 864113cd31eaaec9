// unjag's offsets plane, version 1, for Emil Persson's geometry-buffer AA.
// For a fragment shader, GLSL 3.30 or ES 3.00 with highp. The target is R16UI, cleared to 65535.
// Bits 11:0 are the distance to the nearest edge in 4096ths of a pixel, bit 12 is set if that is
// leftwards or upwards, and bit 13 if it is along y.
//
// These functions take derivatives: call them before any discard, and outside any branch that
// differs between the pixels of a triangle.

// The step in the window's y that goes down the picture. OpenGL's y is up, so its rows are turned
// over when they are read back. Define this as 1.0 if you draw the top row at y = 0.
#ifndef UNJAG_DOWN
#define UNJAG_DOWN (-1.0)
#endif

// To the edge where v falls to 0. For an alpha test, v is alpha less the cut-off; take the nearer
// of this and the triangle's offset.
uint unjag_edge_offset(float v)
{
    vec2 slopes = vec2(dFdx(v), UNJAG_DOWN * dFdy(v));
    bool along_x = abs(slopes.x) > abs(slopes.y);
    float slope = along_x ? slopes.x : slopes.y;
    // The rasterizer rounds its corners, so it can cover a pixel where v is just below 0.
    float height = max(v, 0.0);
    uint magnitude = height < abs(slope) ? uint(height / abs(slope) * 4096.0 + 0.5) : 4095u;
    uint side = (slope > 0.0 ? 0x1000u : 0u) | (along_x ? 0u : 0x2000u);
    return magnitude < 4095u ? side | magnitude : 0xffffu;
}

uint unjag_nearer_offset(uint a, uint b)
{
    return (b & 0xfffu) < (a & 0xfffu) ? b : a;
}

// `corner` is a varying that is (1,0,0), (0,1,0) and (0,0,1) at the triangle's corners.
uint unjag_offset(vec3 corner)
{
    vec3 v = corner * gl_FragCoord.w; // linear on the screen, so exact under perspective
    return unjag_nearer_offset(unjag_nearer_offset(unjag_edge_offset(v.x), unjag_edge_offset(v.y)),
                               unjag_edge_offset(v.z));
}
