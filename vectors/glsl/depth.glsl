// unjag's depth plane, version 1. For a fragment shader, GLSL 3.30 or ES 3.00 with highp.
// The target is R16UI, cleared to 65535. The value does not depend on which way y runs.

// `depth` is along the axis of view, and positive: 1.0 / gl_FragCoord.w under a usual perspective
// projection. `nearest` and `farthest` need not be the clipping planes: the closer they fit the
// scene, the smaller a step that shows.
uint unjag_depth(float depth, float nearest, float farthest)
{
    return uint(clamp((depth - nearest) / (farthest - nearest), 0.0, 1.0) * 65535.0 + 0.5);
}
