/* The order of the morphological pipeline's stages. */
#include "c_stream/stream/stream.h"
#include "sources.h"

static uint32_t delay(const unjag_config *config)
{
    return config->reach_y + 2;
}

static uint32_t plane_rows(const unjag_config *config, unjag_plane plane)
{
    (void)config, (void)plane;
    return UJ_SOURCE_ROWS;
}

static void clear_edge_row(uj_morph *morph, int32_t dy)
{
    uj_clear(morph->edge_rows[dy], uj_edge_row_words(morph) * sizeof(uj_word));
}

/* Drops the output row's shares, which blending would have done. */
void uj_morph_clear_shares(uj_morph *morph)
{
    uj_clear(morph->up, morph->width * sizeof(uint16_t));
    uj_clear(morph->down, morph->width * sizeof(uint16_t));
    uj_clear(morph->sideways, 2 * (size_t)morph->width * sizeof(uint16_t));
}

void uj_morph_start(uj_morph *morph)
{
    for (int32_t dy = -morph->rows_behind; dy <= morph->reach_y; dy++)
        clear_edge_row(morph, dy);
    uj_clear(morph->diagonal, morph->words * sizeof(uj_word));
    uj_clear(morph->codes, morph->width);
    uj_clear(morph->next_up, morph->width * sizeof(uint16_t));
    uj_morph_clear_shares(morph);
}

static void start_frame(unjag_stream *stream)
{
    uj_morph_start(&stream->state.morph);
}

#define SWAP_POINTERS(a, b)                                                                        \
    do {                                                                                           \
        void *const first = (a);                                                                   \
        (a) = (b), (b) = first;                                                                    \
    } while (0)

/* The oldest row of edges becomes the newest, and the centre row becomes the output row. */
void uj_morph_move_down(uj_morph *morph)
{
    uj_word *const oldest = morph->edge_rows[-morph->rows_behind];
    for (int32_t dy = -morph->rows_behind; dy < morph->reach_y; dy++)
        morph->edge_rows[dy] = morph->edge_rows[dy + 1];
    morph->edge_rows[morph->reach_y] = oldest;
    SWAP_POINTERS(morph->diagonal, morph->diagonal_above);
    SWAP_POINTERS(morph->up, morph->next_up);
    SWAP_POINTERS(morph->lengths_above, morph->lengths_below);
}

/* Fills in the newest row of edges from row y, which may be past the frame. */
void uj_morph_find_edges(uj_morph *morph, const uj_lines *lines, int32_t y)
{
    if (y >= lines->height) {
        clear_edge_row(morph, morph->reach_y);
        return;
    }
    morph->stages->find_edges(morph, lines, y);
    if (morph->splitting)
        morph->stages->find_signs(morph, lines, y);
}

void uj_morph_take_row(uj_morph *morph, const uj_lines *lines, int32_t next_out)
{
    const uj_morph_stages *stages = morph->stages;
    const int32_t edge_y = lines->newest - 1, out_y = edge_y - 1 - morph->reach_y;
    if (edge_y < 0)
        return;

    uj_morph_move_down(morph);
    uj_morph_find_edges(morph, lines, edge_y);
    stages->link_edges(morph);
    if (morph->solved_heights)
        stages->solve_heights(morph, lines, edge_y);

    /* Above a band, only the columns have anything to carry down to it. */
    if (out_y + 1 >= next_out) {
        if (morph->diagonal_reach)
            stages->weigh_diagonals(morph);
        stages->weigh_rows(morph);
    }
    if (out_y >= 0)
        stages->weigh_columns(morph);
    if (out_y + 1 == next_out && out_y >= 0)
        uj_morph_clear_shares(morph);
}

static void take_row(unjag_stream *stream)
{
    uj_morph_take_row(&stream->state.morph, &stream->lines, stream->next_out);
}

static void give_row(unjag_stream *stream, uint8_t *out, uint8_t *const planes[UJ_OUTPUTS])
{
    uj_morph *morph = &stream->state.morph;
    if (planes[UNJAG_PLANE_EDGES])
        uj_write_edge_plane(morph, -1, planes[UNJAG_PLANE_EDGES]);
    if (planes[UNJAG_PLANE_WEIGHTS])
        uj_write_weight_plane(morph, planes[UNJAG_PLANE_WEIGHTS]);
    morph->stages->blend(morph, &stream->lines, stream->next_out, out);
}

const uj_engine uj_morph_engine = {
    delay, uj_one_row, uj_morph_lay_out_sources, start_frame, take_row, give_row, plane_rows};
