// unjag's id plane, version 1. For a fragment shader, GLSL 3.30 or ES 3.00 with highp.
// The target is R8UI, cleared to 0. The value does not depend on which way y runs.

// Hashes an object's or a primitive's number to 1..255, which leaves 0 to the background. This is
// Knuth's multiplicative hash: numbers less than 144 apart never meet, and others one time in 255.
uint unjag_id(uint id)
{
    return 1u + (((id * 2654435769u) >> 16) * 255u >> 16);
}
