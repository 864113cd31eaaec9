/* The part of detect_vector.c that is the same for bytes and for 16-bit deltas. It is included once
 * for each, with LANE set to u8 or u16 and LANE_TYPE to the C type. */
#define ON_LANES(name) UJ_EXPAND_NAMES(name, LANE)
#define VECTOR         ON_LANES(uj)

/* Writes the deltas at the left of each pixel of the row that the planes hold. */
UJ_INLINE void ON_LANES(find_left_deltas)(const buffers *b, unsigned plane_count)
{
    for (size_t at = 0; at < b->width * sizeof(LANE_TYPE); at += UJ_LANES) {
        VECTOR delta = {0};
        for (unsigned p = 0; p < plane_count; p++) {
            const uint8_t *own = b->planes + p * b->pitch + at;
            delta = ON_LANES(uj_max)(
                delta, ON_LANES(uj_abs_diff)(ON_LANES(uj_load)(own),
                                             ON_LANES(uj_load)(own - sizeof(LANE_TYPE))));
        }
        ON_LANES(uj_store)(b->left_deltas + at, delta);
    }
    uj_clear(b->left_deltas, sizeof(LANE_TYPE));
    uj_clear(b->left_deltas + b->width * sizeof(LANE_TYPE), sizeof(LANE_TYPE));
}

/* uj_is_edge and uj_strong_sides for a vector of pixels from x, given the row below, which then
 * replaces theirs. */
UJ_INLINE void ON_LANES(find_edges)(const buffers *b, size_t x, const VECTOR below[],
                                    unsigned plane_count, bool local_contrast)
{
    const size_t at = x * sizeof(LANE_TYPE);
    VECTOR bottom = {0};
    for (unsigned p = 0; p < plane_count; p++) {
        uint8_t *own = b->planes + p * b->pitch + at;
        bottom = ON_LANES(uj_max)(bottom, ON_LANES(uj_abs_diff)(below[p], ON_LANES(uj_load)(own)));
        ON_LANES(uj_store)(own, below[p]);
    }
    const uint8_t *sides = b->left_deltas + at;
    const VECTOR left = ON_LANES(uj_load)(sides), top = ON_LANES(uj_load)(b->top_deltas + at);
    VECTOR least = (VECTOR){0} + (LANE_TYPE)b->threshold;
    if (local_contrast) {
        VECTOR strongest = ON_LANES(uj_max)(ON_LANES(uj_max)(left, top), bottom);
        strongest = ON_LANES(uj_max)(strongest, ON_LANES(uj_load)(sides + sizeof(LANE_TYPE)));
        strongest = ON_LANES(uj_max)(strongest, ON_LANES(uj_load)(sides - sizeof(LANE_TYPE)));
        strongest = ON_LANES(uj_max)(strongest, ON_LANES(uj_load)(b->far_top_deltas + at));
        least = ON_LANES(uj_max)(least, ON_LANES(uj_halve_up)(strongest));
    }
    ON_LANES(uj_store)(b->far_top_deltas + at, bottom);

    ON_LANES(uj_store_bits)(b->left_edges, x, ON_LANES(uj_at_least)(left, least));
    ON_LANES(uj_store_bits)(b->top_edges, x, ON_LANES(uj_at_least)(top, least));
}

#undef VECTOR
#undef ON_LANES
#undef LANE_TYPE
#undef LANE
