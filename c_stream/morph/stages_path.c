#include "morph.h"

const uj_morph_stages UJ_ON_PATH(uj_morph_stages) = {
    .solve_heights = UJ_HAS_HEIGHTS ? UJ_ON_PATH(uj_solve_heights) : NULL,
    .weigh_rows = UJ_ON_PATH(uj_weigh_rows),
    .weigh_diagonals = UJ_HAS_FILTERS(UJ_SMAA_FILTERS) ? UJ_ON_PATH(uj_weigh_diagonals) : NULL,
    .weigh_columns = UJ_ON_PATH(uj_weigh_columns),
    .blend = UJ_ON_PATH(uj_morph_blend),
    .blend_samples = UJ_HAS_FILTERS(UJ_BIT(SMAA_S2X) | UJ_BIT(SMAA_4X))
                         ? UJ_ON_PATH(uj_morph_blend_samples)
                         : NULL,
};
