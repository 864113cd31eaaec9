/* What a surface is made of: the layers of one texture, which repeats. */
#ifndef UNJAG_RENDERER_MATERIALS_H
#define UNJAG_RENDERER_MATERIALS_H

/* surface.frag knows the numbers of LEAVES and GLASS. */
typedef enum {
    PLAIN, /* from here, the texture multiplies the colour */
    BRICKS,
    PLANKS,
    GRAVEL,
    CLOTH,
    MARBLE,
    TILES,
    LEAVES, /* from here it is alpha, tested against a half */
    MESH,
    GLASS, /* has no texture, and its opacity in place of u */
    MATERIALS
} material;

enum { TEXELS = 128 };

/* From 0 to 1, for u and v below TEXELS. */
double material_at(material surface, int u, int v);

#endif
