#version 330 core

uniform sampler2DArray materials;

in vec3 surface_color;
in vec3 surface_texel;

out vec4 light;

void main()
{
    light = vec4(min(surface_color * texture(materials, surface_texel).r, 1.0), 1.0);
}
