/* The fitted filters' tables, for every side. */
#include "c_stream/kernels/fitted_steps.h"
#include "fitted.h"
#include "fitted_ui.h"
#include "generate.h"

/* The fitted tables are stated for the neighbour above, and so for the pixel after a run. These
 * turn or mirror the picture for the others. */
static uint32_t weights_of_key(const int8_t *fitted, int scale, uint32_t key)
{
    static const unsigned turns[UJ_SIDES] = {[UJ_RIGHT] = 2, [UJ_DOWN] = 4, [UJ_LEFT] = 6};
    uint32_t entry = 0;
    for (unsigned side = 0; side < UJ_SIDES; side++) {
        const uint32_t turned = ((key & 255) * 0x101 >> turns[side] & 255) | (key & UJ_SMOOTH_KEY);
        entry |= (uint32_t)(uint8_t)(fitted[turned] * scale) << 8 * side;
    }
    return entry;
}

static uint32_t key_entry(uint32_t key)
{
    return weights_of_key(fitted_keys, 1, key);
}

static uint32_t key_3x3_entry(uint32_t key)
{
    return weights_of_key(fitted_3x3_keys, 4, key);
}

static uint32_t mirrored_code(uint32_t code)
{
    return (code & 1) << 3 | (code & 2) << 1 | (code & 4) >> 1 | (code & 8) >> 3;
}

static uint32_t mirrored_state(uint32_t state)
{
    return state < UJ_PLAIN_STATES ? state ^ UJ_AFTER_STATE : state;
}

static uint32_t both_sides(const int8_t *fitted, uint32_t count, uint32_t (*mirrored)(uint32_t),
                           uint32_t index)
{
    const int8_t before = fitted[mirrored(index / count) * count + mirrored(index % count)];
    return (uint8_t)before | (uint32_t)(uint8_t)fitted[index] << 8;
}

static uint32_t ramp_entry(uint32_t index)
{
    return both_sides(fitted_ramps, UJ_EDGE_CODE + 1, mirrored_code, index);
}

static uint32_t stair_entry(uint32_t index)
{
    return both_sides(fitted_stairs, UJ_END_STATES, mirrored_state, index);
}

static uint32_t ui_key_entry(uint32_t key)
{
    return weights_of_key(fitted_ui_keys, 1, key);
}

/* Of a kind, or of a state. */
static uint32_t mirrored_kind(uint32_t kind)
{
    return kind % UJ_END_KINDS < UJ_CORNER ? kind : kind ^ 1;
}

static uint32_t ui_ramp_entry(uint32_t index)
{
    return both_sides(fitted_ui_ramps, UJ_END_KINDS, mirrored_kind, index);
}

/* The rule of docs/lutaa.md, for the pixel after a run whose ends have these states. */
static bool side_is_open(uint32_t back, uint32_t forth)
{
    bool step = false, near = true, square = true, junction = false, crossed = false;
    for (unsigned end = 0; end < 2; end++) {
        const uint32_t state = end ? forth : back, kind = state % UJ_END_KINDS;
        step |= kind >= UJ_STEP_1 || state == UJ_END_KINDS + UJ_TWO_CROSSINGS;
        near &= state >= UJ_END_KINDS;
        square &= kind == UJ_NO_CROSSING || kind / 2 == UJ_CORNER / 2;
        junction |= kind / 2 == UJ_JUNCTION / 2;
        crossed |= kind & 1;
    }
    return (step || (near && !square)) && (crossed || !junction);
}

static uint32_t ui_stair_entry(uint32_t index)
{
    const uint32_t back = index / UJ_END_STATES, forth = index % UJ_END_STATES;
    const uint32_t stairs = both_sides(fitted_ui_stairs, UJ_END_STATES, mirrored_kind, index);
    return (side_is_open(mirrored_kind(back), mirrored_kind(forth)) ? stairs & 255 : UJ_SHUT) |
           (side_is_open(back, forth) ? stairs >> 8 : UJ_SHUT) << 8;
}

static uint32_t ui_busy_entry(uint32_t index)
{
    return (uint8_t)fitted_ui_busy[index];
}

const table fitted_tables[] = {
    {"key", "Key", 32, UJ_KEY_ENTRIES, key_entry},
    {"key_3x3", "Key3x3", 32, UJ_KEY_ENTRIES, key_3x3_entry},
    {"ramp", "Ramp", 16, UJ_RAMP_ENTRIES, ramp_entry},
    {"stair", "Stair", 16, UJ_STAIR_ENTRIES, stair_entry},
    {"ui_key", "UiKey", 32, UJ_KEY_ENTRIES, ui_key_entry},
    {"ui_ramp", "UiRamp", 16, UJ_RAMP_ENTRIES, ui_ramp_entry},
    {"ui_stair", "UiStair", 16, UJ_STAIR_ENTRIES, ui_stair_entry},
    {"ui_busy", "UiBusy", 8, UJ_BUSY_ENTRIES, ui_busy_entry},
    {0},
};
