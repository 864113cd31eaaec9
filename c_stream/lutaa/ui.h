/* lutaa-ui. Like lutaa it finds edges and runs, reads their shares from tables, and adds a key's
 * entry. But only a pixel with a share has a key, and most runs give none. */
#ifndef UJ_LUTAA_UI_H
#define UJ_LUTAA_UI_H

#include "c_stream/kernels/fitted_steps.h"
#include "lutaa.h"

typedef struct uj_ui uj_ui;

typedef struct {
    void (*track_edges)(uj_ui *ui); /* moves the vector paths' ends down a row; may be NULL */
    /* The shares across the centre row's top edges, and across the output row's left edges. */
    void (*weigh_rows)(uj_ui *ui);
    void (*weigh_columns)(uj_ui *ui);
    /* Finds the weights of `row`, which is row y, and has it blended. */
    void (*filter_row)(uj_ui *ui, const uj_blend_row *row, int32_t y);
} uj_ui_stages;

UJ_DECLARE_PATHS(uj_ui_stages, uj_ui_stages);

void UJ_ON_PATH(uj_ui_filter_row)(uj_ui *ui, const uj_blend_row *row, int32_t y);

struct uj_ui {
    const uj_ui_stages *stages;
    uj_edges edges;
    union {
        uint8_t *upper_kinds; /* on the portable path: of each column's latest vertical run */
        struct uj_ui_vectors *vectors; /* on the others; see vectors.h */
    };
    bool linear;
    uj_key_window window; /* the vector paths only */
};

/* For uj_busy_entry, of the output row's pixel x. */
UJ_INLINE uint32_t uj_lefts_about(const uj_word *lefts, size_t x)
{
    return (uint32_t)uj_bits_from(lefts, (ptrdiff_t)x - (UJ_BUSY_REACH - 1));
}

#endif
