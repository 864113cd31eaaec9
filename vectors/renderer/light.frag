// The picture, in linear light. After surface.frag.

in vec3 surface_color;

out vec4 light;

void main()
{
    Surface s = surface_here();
    if (is_hole(s))
        discard;
    light = vec4(min(surface_color * s.reflectance, 1.0), 1.0);
}
