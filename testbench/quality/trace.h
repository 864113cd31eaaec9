/* What a scene's triangles show at a point of the picture, found without OpenGL. Every material is
 * taken to be opaque. Points are in pixels from the top left corner, with y down. */
#ifndef UNJAG_QUALITY_TRACE_H
#define UNJAG_QUALITY_TRACE_H

#include "vectors/renderer/scene.h"

/* The first corner of the triangle seen there, or NULL for the background. */
const vertex *trace(const scene *s, vec3 point);

/* How much of each corner is in the point of the triangle's plane that is seen there. */
void corner_weights(const scene *s, const vertex *triangle, vec3 point, double weights[3]);

/* The multiple of `step` that leads from the point to the line of the edge opposite a corner. It is
 * infinite if they are parallel. */
double steps_to_edge(const scene *s, const vertex *triangle, int corner, vec3 point, vec3 step);

/* Where the point with those weights is in the picture. */
vec3 projected(const scene *s, const vertex *triangle, const double weights[3]);

/* Of a solid scene's triangle, on the eye's side, with y down and z away from the eye. */
vec3 view_normal(const scene *s, const vertex *triangle);

#endif
