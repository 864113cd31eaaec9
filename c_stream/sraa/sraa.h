/* SRAA, a row at a time. It keeps nothing but the stream's two lines of colour and of each plane.
 */
#ifndef UJ_SRAA_SRAA_H
#define UJ_SRAA_SRAA_H

#include "c_stream/kernels/sraa.h"
#include "c_stream/stream/format.h"
#include "c_stream/stream/lines.h"
#include "c_stream/stream/path.h"

/* Calls function(arguments..., metric) with the metric as a constant. */
#define UJ_METRIC_CASE(metric, function, ...)                                                      \
    case metric:                                                                                   \
        function(__VA_ARGS__, metric);                                                             \
        break;
#define UJ_FOR_METRIC(metric, ...)                                                                 \
    switch (metric) {                                                                              \
        UJ_METRIC_CASE(UNJAG_METRIC_NORMAL, __VA_ARGS__)                                           \
        UJ_METRIC_CASE(UNJAG_METRIC_DEPTH, __VA_ARGS__)                                            \
        UJ_METRIC_CASE(UNJAG_METRIC_PLANE, __VA_ARGS__)                                            \
        UJ_METRIC_CASE(UNJAG_METRIC_ID, __VA_ARGS__)                                               \
    }

/* One sample of each pixel of a row. */
typedef struct {
    const uint8_t *keys, *normals; /* depths or ids; normals only if the metric reads them */
    int32_t y;                     /* as uj_sraa_y gives it */
} uj_sraa_layer;

typedef struct uj_sraa uj_sraa;

typedef struct {
    void (*filter_row)(const uj_sraa *row);
} uj_sraa_stages;

UJ_DECLARE_PATHS(uj_sraa_stages, uj_sraa_stages);

struct uj_sraa {
    const uj_sraa_stages *stages;
    uint32_t width;
    unjag_format format;
    unjag_metric metric;
    bool linear, gaussian;
    uint32_t limit, falloff, gain;
    uj_view view;

    /* The row's samples, and the shaded ones of the row below. */
    uj_sraa_layer samples[UJ_SRAA_SAMPLES], below;
    const uint8_t *colors, *colors_below;
    uint8_t *out; /* already holds the unfiltered row */
};

/* The column of one of the pixels about x, clamped to the frame. */
UJ_INLINE uint32_t uj_sraa_column(const uj_sraa *row, uint32_t x, unsigned pixel)
{
    return pixel >= UJ_SRAA_LEFT    ? x - (x > 0)
           : pixel >= UJ_SRAA_RIGHT ? x + (x + 1 < row->width)
                                    : x;
}

/* Writes pixel x, mixed with its neighbours. */
void uj_sraa_blend(const uj_sraa *row, uint32_t x, const uj_sraa_pixels *weights);

/* Filters the pixels from `first` to before `end`. */
void uj_sraa_filter_span(const uj_sraa *row, uint32_t first, uint32_t end);

#endif
