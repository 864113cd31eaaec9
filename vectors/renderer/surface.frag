// What light.frag and planes.frag share, to keep the same fragments. After distances.glsl.

uniform sampler2DArray materials;
uniform vec2 to_shading;    // from the sample to where it is shaded, in pixels with y down
uniform float alpha_cutoff; // glass shows if it is more opaque than this; with 0, as a checkerboard

in vec3 surface_texel;

const float FIRST_CUT_OUT = 7.0, GLASS = 9.0; // as in materials.h

struct Surface {
    float reflectance;
    float inside;  // what the alpha test holds to 0 or more
    float opacity; // below 1 for glass alone
};

vec3 shaded_texel()
{
    if (to_shading == vec2(0.0))
        return surface_texel;
    vec3 linear = vec3(surface_texel.xy, 1.0) * gl_FragCoord.w;
    linear += to_shading.x * dFdx(linear) + to_shading.y * UNJAG_DOWN * dFdy(linear);
    return vec3(linear.xy / linear.z, surface_texel.z);
}

Surface surface_here()
{
    float value = texture(materials, shaded_texel()).r, material = round(surface_texel.z);
    if (material == GLASS)
        return Surface(1.0, 1.0, surface_texel.x);
    return material < FIRST_CUT_OUT ? Surface(value, 1.0, 1.0) : Surface(1.0, value - 0.5, 1.0);
}

bool is_hole(Surface s)
{
    return s.inside < 0.0 ||
           s.opacity < 1.0 &&
               (alpha_cutoff == 0.0 ? unjag_checkerboard_hole() : s.opacity <= alpha_cutoff);
}
