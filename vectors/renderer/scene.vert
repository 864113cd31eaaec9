#version 330 core

uniform vec2 shift; // of the picture, in clip space: the opposite of the sample's offset

layout(location = 0) in vec4 clip;
layout(location = 1) in vec3 color;
layout(location = 2) in vec3 texel;

out vec3 surface_color;
out vec3 surface_texel;

void main()
{
    gl_Position = clip + vec4(shift * clip.w, 0.0, 0.0);
    surface_color = color;
    surface_texel = texel;
}
