/* The morphological filters are one pipeline. This is what each picks at the stages that no setting
 * chooses. */
#ifndef UJ_KERNELS_RULES_H
#define UJ_KERNELS_RULES_H

#include "c_stream/unjag.h"
#include "fixed.h"

/* What an end of a run counts as when it has a crossing on both sides. With one crossing at the
 * other end, the first two make it the opposite of that, which prefers a Z to a U. */
typedef enum {
    UJ_ENDS_TUNED,  /* otherwise nothing (Jimenez) */
    UJ_ENDS_SHAPES, /* two such ends make the Z that starts on the side after (Reshetov) */
    UJ_ENDS_EACH,   /* both crossings, always */
} uj_end_rule;

/* Which of its four shares a pixel takes, and how they are averaged. */
typedef enum {
    UJ_BLEND_STRONGER_AXIS, /* the axis with the largest share */
    UJ_BLEND_LONGER_AXIS,   /* the axis with the longest run */
    UJ_BLEND_LONGEST_RUN,   /* that run alone */
    UJ_BLEND_ALL_SIDES,     /* all, each weighted by itself */
    UJ_BLEND_CUBED,         /* all, each weighted by its cube */
    UJ_BLEND_TWO_PASSES,    /* up and down, and then left and right on that result */
} uj_blend_rule;

typedef struct {
    uint8_t ends;  /* a uj_end_rule */
    uint8_t blend; /* a uj_blend_rule */
    bool stops_at_crossings, rounds_short_u;
} uj_rules;

UJ_INLINE uj_rules uj_rules_of(unjag_filter filter)
{
    switch (filter) {
    case UNJAG_MLAA:
        return (uj_rules){UJ_ENDS_SHAPES, UJ_BLEND_LONGER_AXIS, false, false};
    case UNJAG_MLAA_JIMENEZ:
    case UNJAG_MLAA_HYBRID:
        return (uj_rules){UJ_ENDS_TUNED, UJ_BLEND_CUBED, false, false};
    case UNJAG_MLAA_BIRI:
        return (uj_rules){UJ_ENDS_EACH, UJ_BLEND_ALL_SIDES, false, false};
    case UNJAG_MLAA_EDGE:
        return (uj_rules){UJ_ENDS_SHAPES, UJ_BLEND_TWO_PASSES, false, false};
    case UNJAG_SPUAA:
        return (uj_rules){UJ_ENDS_EACH, UJ_BLEND_LONGEST_RUN, true, false};
    default:
        return (uj_rules){UJ_ENDS_TUNED, UJ_BLEND_STRONGER_AXIS, true, true};
    }
}

UJ_INLINE bool uj_runs_compete(unsigned blend_rule)
{
    return blend_rule == UJ_BLEND_LONGER_AXIS || blend_rule == UJ_BLEND_LONGEST_RUN;
}

UJ_INLINE bool uj_takes_all_sides(unsigned blend_rule)
{
    return blend_rule == UJ_BLEND_ALL_SIDES || blend_rule == UJ_BLEND_CUBED;
}

#endif
