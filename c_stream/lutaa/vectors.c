/* Lays out and fills what the vector paths keep: the window of keys, and the tables of runs. */
#include "vectors.h"

#include "c_stream/kernels/fitted_steps.h"

void uj_key_window_init(uj_key_window *w, const unjag_config *config, const uint32_t *entries,
                        bool as_weights, uj_arena *arena)
{
    uint8_t **const rows[] = {
        &w->upper.above_left, &w->upper.above, &w->upper.above_right, &w->right,
        &w->lower.above_left, &w->lower.above, &w->lower.above_right};
    uj_planar_window_init(&w->planes, config->width, (unjag_format)config->format, arena);
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        *rows[i] = uj_allocate(arena, UJ_BLOCK, uj_round_up(config->width, UJ_BLOCK) + 1);
    w->entries = uj_allocate(arena, 0, UJ_KEY_ENTRIES * sizeof *w->entries);
    for (size_t key = 0; w->entries && key < UJ_KEY_ENTRIES; key++) {
        const uj_sides weights = uj_fitted_weights(entries[key], (uj_sides){{0}});
        for (unsigned side = 0; side < UJ_SIDES; side++)
            w->entries[key] |=
                (uint64_t)(uint16_t)(as_weights
                                         ? weights.of[side]
                                         : (uint32_t)uj_share_of_byte(entries[key] >> 8 * side))
                << 16 * side;
    }
}

/* ---- Runs ---- */

static uj_end_kinds allocate_kinds(const uj_edges *edges, uint32_t ages, uint32_t limit,
                                   uj_arena *arena)
{
    uj_end_kinds kinds = {.lefts = uj_allocate_byte_rows(edges, ages, UJ_BLOCK, arena)};
    uint16_t *const indices = uj_allocate(arena, 0, uj_padded_width(edges, true) * sizeof *indices);
    kinds.arms = uj_allocate_column_arms(edges, limit, indices, arena);
    for (uint32_t code = 0; code < UJ_ENDS; code++)
        kinds.lone[code] = uj_crossing_is_lone(code) ? UINT8_MAX : 0;
    return kinds;
}

/* ---- lutaa ---- */

static uint8_t kind_of(uint32_t code, uint32_t onward)
{
    const uint32_t state = uj_end_state((uj_arm){0, code}, onward);
    return (uint8_t)(state < UJ_PLAIN_STATES
                         ? state
                         : UJ_PLAIN_KIND + (state - UJ_PLAIN_STATES) / UJ_AFTER_STATE);
}

/* Of an arm whose code is its kind. */
UJ_INLINE uint32_t state_of(uj_arm arm)
{
    if (arm.steps >= UJ_NEAR_STEPS)
        return UJ_END_STATES - 1;
    return arm.code < UJ_PLAIN_KIND ? UJ_PLAIN_KIND * arm.steps + arm.code
                                    : UJ_PLAIN_STATES + arm.code % 2 * UJ_AFTER_STATE + arm.steps;
}

UJ_INLINE uint32_t stairs_of(uj_arm back, uj_arm forth)
{
    return forth.code == UJ_SPARED_KIND
               ? 0
               : uj_stair_table[state_of(back) * UJ_END_STATES + state_of(forth)];
}

static void fill_ramps(uj_lutaa_vectors *v)
{
    for (uint32_t back = 0; back <= UJ_FITTED_ARM; back++) {
        for (uint32_t forth = 0; forth <= UJ_FITTED_ARM; forth++) {
            v->column_areas[back * UJ_ARM_STEP + forth] =
                uj_ramp_area(uj_min(back, UJ_LUTAA_REACH_Y), uj_min(forth, UJ_LUTAA_REACH_Y));
            if (back + forth < UJ_SHORT_RUN)
                uj_set_short_ramp(v->row_ramps, back, forth, 2 * uj_abs_diff(back, forth),
                                  uj_area_table[back + forth + 1]);
        }
    }
    for (uint32_t near = 0; near < UJ_ENDS; near++) {
        for (uint32_t far = 0; far < UJ_ENDS; far++) {
            const uint32_t gains = uj_ramp_gains(true, near, far) & uj_run_counts(near, far);
            for (unsigned side = 0; side < 2; side++) {
                const int8_t gain = (int8_t)uj_sign_extend(gains >> 8 * side, 8);
                v->row_gains[near][far].of[UJ_BACK_NEARER][side] =
                    v->row_gains[far][near].of[UJ_FORTH_NEARER][side] = gain;
                v->column_gains[near * UJ_ENDS + far] += (uint64_t)gain << 32 * side;
            }
        }
    }
}

static void fill_stairs(uj_lutaa_vectors *v)
{
    for (uint32_t kinds = 0; kinds < UJ_STAIR_KINDS * UJ_ENDS; kinds++) {
        for (uint32_t last = 0; kinds % UJ_ENDS < UJ_STAIR_KINDS && last < UJ_SHORT_RUN; last++) {
            for (uint32_t n = 0; n <= last; n++) {
                const uint32_t stairs =
                    stairs_of((uj_arm){n, kinds / UJ_ENDS}, (uj_arm){last - n, kinds % UJ_ENDS});
                v->row_stairs[kinds][last][n] = (uint8_t)stairs;
                v->row_stairs[kinds][last][UJ_SHORT_RUN + n] = (uint8_t)(stairs >> 8);
            }
        }
    }
    for (uint32_t i = 0; i < UJ_NEAR_ARMS * UJ_STAIR_PITCH; i++) {
        const uint32_t stairs =
            stairs_of(uj_arm_of_byte(i / UJ_STAIR_PITCH), uj_arm_of_byte(i % UJ_STAIR_PITCH));
        v->column_stairs[i] = uj_pair_of((uj_edge_shares){(uint32_t)uj_share_of_byte(stairs),
                                                          (uint32_t)uj_share_of_byte(stairs >> 8)});
    }
}

uj_lutaa_vectors *uj_lutaa_init_vectors(const uj_edges *edges, uj_arena *arena)
{
    uj_lutaa_vectors *v = uj_allocate(arena, 0, sizeof *v);
    const uj_end_kinds kinds = allocate_kinds(edges, 2, UJ_NEAR_STEPS, arena);
    if (!v)
        return NULL;
    v->kinds = kinds;
    fill_ramps(v);
    fill_stairs(v);
    for (uint32_t i = 0; i < UJ_ENDS; i++) {
        for (uint32_t past = 0; past < UJ_ONWARD_SETS; past++) {
            v->back_kinds[i][past] = (uint8_t)(kind_of(i, uj_onward_back(past)) * UJ_ENDS);
            v->forth_kinds[i][past] = kind_of(i, uj_onward_forth(past));
        }
        v->squares[i] = uj_end_is_square(i) ? UJ_SPARED_KIND : 0;
        v->kinds.bare_kinds[i] = kind_of(i, 0);
        v->kinds.going_up[i] = (uint8_t)uj_onward_back(i);
        v->kinds.going_down[i] = (uint8_t)uj_onward_forth(i >> 1);
    }
    return v;
}

/* ---- lutaa-ui ---- */

UJ_INLINE uj_edge_shares steps_seen(uj_arm back, uj_arm forth, bool vertical)
{
    return uj_step_shares(uj_seen_arm(back, uj_step_reach(back.code, vertical)),
                          uj_seen_arm(forth, uj_step_reach(forth.code, vertical)));
}

static void fill_rows(uj_short_run *runs)
{
    for (uint32_t i = 0; i < UJ_SHORT_RUNS; i++) {
        for (uint32_t n = 0, last = i / UJ_ENDS / UJ_ENDS; n <= last; n++) {
            const uj_edge_shares shares = steps_seen((uj_arm){n, i / UJ_ENDS % UJ_ENDS},
                                                     (uj_arm){last - n, i % UJ_ENDS}, false);
            runs[i].before[n] = (uint16_t)shares.before;
            runs[i].after[n] = (uint16_t)shares.after;
        }
    }
}

static void fill_columns(uj_share_pair *pairs)
{
    for (uint32_t up = 0; up < UJ_FITTED_ARMS; up++)
        for (uint32_t down = 0; down < UJ_FITTED_ARMS; down++)
            *pairs++ = uj_pair_of(steps_seen(
                uj_arm_within(up / UJ_ARM_STEP, up % UJ_ARM_STEP, UJ_LUTAA_REACH_Y),
                uj_arm_within(down / UJ_ARM_STEP, down % UJ_ARM_STEP, UJ_LUTAA_REACH_Y), true));
}

/* The kind of a step whose crossing is before the run, or 0 if nothing goes on from it. */
static uint8_t step_kind(uint32_t onward)
{
    return onward ? (uint8_t)uj_end_kind(UJ_CROSSING_BEFORE, false, onward) : 0;
}

uj_ui_vectors *uj_ui_init_vectors(const uj_edges *edges, uj_arena *arena)
{
    uj_ui_vectors *v = uj_allocate(arena, 0, sizeof *v);
    const uj_end_kinds kinds = allocate_kinds(edges, UJ_UI_AGES, UJ_FITTED_ARM, arena);
    uj_word *const dashes = uj_allocate_bits(arena, 2 * (size_t)edges->words + 1);
    if (!v)
        return NULL;
    v->dashes[0] = dashes;
    v->dashes[1] = dashes + edges->words + 1;
    v->kinds = kinds;
    fill_rows(v->rows);
    fill_columns(v->columns);
    for (uint32_t i = 0; i < UJ_ENDS; i++) {
        for (uint32_t onward = 0; onward <= UJ_ONWARD_X; onward++)
            for (uint32_t goes_on = 0; goes_on < 2; goes_on++)
                v->row_kinds[i][goes_on][onward] = (uint8_t)uj_end_kind(i, goes_on, onward);
        v->kinds.bare_kinds[i] = (uint8_t)uj_end_kind(i, false, 0);
        v->kinds.going_up[i] = step_kind(uj_clz(~((uj_word)i << (UJ_WORD_BITS - UJ_ONWARD_Y))));
        v->kinds.going_down[i] = step_kind(uj_ctz(~(uj_word)i));
    }
    return v;
}
