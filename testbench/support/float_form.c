#include "float_form.h"

#include "float_filters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Where a format keeps each channel, in a little-endian word. Stated here afresh, so that the
 * library's own unpacking is under test too. */
typedef struct {
    unsigned shift[4], bits[4];
    bool premultiplied;
} layout;

static const layout layouts[] = {
    [UNJAG_RGB888] = {{0, 8, 16, 0}, {8, 8, 8, 0}, false},
    [UNJAG_RGBA] = {{0, 8, 16, 24}, {8, 8, 8, 8}, false},
    [UNJAG_BGRA] = {{16, 8, 0, 24}, {8, 8, 8, 8}, false},
    [UNJAG_RGBA_PREMULTIPLIED] = {{0, 8, 16, 24}, {8, 8, 8, 8}, true},
    [UNJAG_BGRA_PREMULTIPLIED] = {{16, 8, 0, 24}, {8, 8, 8, 8}, true},
    [UNJAG_RGB565] = {{11, 5, 0, 0}, {5, 6, 5, 0}, false},
    [UNJAG_GRAY8] = {{0, 0, 0, 0}, {8, 8, 8, 0}, false},
};

static size_t pixel_count(const frame *f)
{
    return (size_t)f->width * f->height;
}

static int channel_of(const frame *f, size_t index, unsigned c)
{
    const size_t size = unjag_pixel_size(f->format);
    uint32_t word = 0;
    for (size_t i = 0; i < size; i++)
        word |= (uint32_t)f->bytes[index * size + i] << 8 * i;
    return (int)(word >> layouts[f->format].shift[c] & ((1U << layouts[f->format].bits[c]) - 1));
}

ref_image image_of(const frame *f)
{
    const layout *l = &layouts[f->format];
    const ref_image image = {(int)f->width, (int)f->height,
                             allocate(pixel_count(f), sizeof(ref_pixel))};
    for (size_t i = 0; i < pixel_count(f); i++) {
        double *value = image.pixels[i].c;
        for (unsigned c = 0; c < 4; c++)
            value[c] = l->bits[c] ? channel_of(f, i, c) / (exp2(l->bits[c]) - 1) : 1;
        for (unsigned c = 0; c < 3 && l->premultiplied && value[3] > 0; c++)
            value[c] /= value[3];
    }
    return image;
}

ref_image image_of_plane(const frame *f, unjag_plane plane)
{
    return image_of(&(frame){
        .width = f->width, .height = f->height, .format = f->format, .bytes = f->planes[plane]});
}

ref_image in_whole_levels(const ref_image *in, uint32_t format)
{
    const size_t count = (size_t)in->width * (size_t)in->height;
    const ref_image levels = {in->width, in->height, allocate(count, sizeof(ref_pixel))};
    for (size_t i = 0; i < count; i++) {
        levels.pixels[i] = in->pixels[i];
        double *value = levels.pixels[i].c;
        const double alpha = 255 * value[3];
        for (unsigned c = 0; c < 3 && alpha > 0; c++) {
            /* A field of RGB565 is widened by repeating its top bits. */
            const double steps = exp2(layouts[format].bits[c]),
                         field = round(value[c] * (steps - 1));
            value[c] = format == UNJAG_RGB565 ? floor(field * (1 + 1 / steps) * 256 / steps) / 255
                                              : round(value[c] * alpha) / alpha;
        }
    }
    return levels;
}

double core_threshold(const unjag_config *config)
{
    return fmax(round(config->threshold / 65536.0 * 4080), 1) / 4080;
}

static frame frame_of(const ref_pixel *pixels, const frame *shape)
{
    const layout *l = &layouts[shape->format];
    const size_t size = unjag_pixel_size(shape->format);
    const frame f = frame_like(shape);
    for (size_t i = 0; i < pixel_count(shape); i++) {
        uint32_t word = 0;
        for (unsigned c = 0; c < 4; c++) {
            const double value = pixels[i].c[c] * (l->premultiplied && c < 3 ? pixels[i].c[3] : 1);
            word |= (uint32_t)lround(value * (exp2(l->bits[c]) - 1)) << l->shift[c];
        }
        for (size_t byte = 0; byte < size; byte++)
            f.bytes[i * size + byte] = (uint8_t)(word >> 8 * byte);
    }
    return f;
}

static void float_bypass(const ref_image *in, const unjag_config *config, ref_pixel *out,
                         bool *close_calls)
{
    (void)config, (void)close_calls;
    memcpy(out, in->pixels, (size_t)in->width * (size_t)in->height * sizeof *out);
}

static float_filter *const references[] = {
    [UNJAG_BYPASS] = float_bypass,
    [UNJAG_FXAA] = float_fxaa,
    [UNJAG_FXAA_CONSOLE] = float_fxaa_console,
    [UNJAG_DLAA] = float_dlaa,
    [UNJAG_TAA] = float_bypass,
    [UNJAG_LUTAA] = float_lutaa,
    [UNJAG_LUTAA_3X3] = float_lutaa,
};

static float_plane_filter *const plane_references[] = {
    [UNJAG_SMAA] = float_morph,
    [UNJAG_MLAA] = float_morph,
    [UNJAG_MLAA_JIMENEZ] = float_morph,
    [UNJAG_MLAA_BIRI] = float_morph,
    [UNJAG_MLAA_EDGE] = float_morph,
    [UNJAG_MLAA_HYBRID] = float_morph,
    [UNJAG_SPUAA] = float_morph,
    [UNJAG_DEAA] = float_deaa,
    [UNJAG_GBAA] = float_gbaa,
    [UNJAG_SRAA] = float_sraa,
    [UNJAG_DIRECTIONAL] = float_directional,
};

/* All that a filter does within one frame. With `fixed`, it takes the library's edges if there are
 * any, and counts those that differ. */
static frame run_spatial(const frame *f, const unjag_config *config, const traced_frame *fixed,
                         bool *close_calls, size_t *other_edges)
{
    const ref_image in = image_of(f);
    ref_pixel *out = allocate(pixel_count(f), sizeof *out);
    if (fixed && fixed->edges)
        *other_edges = float_morph_from_edges(&in, f, config, fixed, out, close_calls);
    else if (config->filter >= UNJAG_SMAA_T2X && config->filter <= UNJAG_SMAA_4X)
        float_samples(&in, f, config, out, close_calls, other_edges);
    else if (references[config->filter])
        references[config->filter](&in, config, out, close_calls);
    else
        plane_references[config->filter](&in, f, config, out, close_calls);
    const frame result = frame_of(out, f);
    free(out);
    free(in.pixels);
    return result;
}

/* From the unblended frame, which is in levels, as the history keeps it. */
static frame run_temporal(const frame *f, const unjag_config *config, const frame *unblended,
                          size_t *wrong_tags)
{
    const ref_image in = image_of(unblended);
    ref_pixel *out = allocate(pixel_count(f), sizeof *out);
    *wrong_tags = float_temporal(&in, f, config, unblended->planes[UNJAG_PLANE_HISTORY_TAG], out);
    const frame result = frame_of(out, f);
    free(out);
    free(in.pixels);
    return result;
}

frame float_filtered(const frame *f, unjag_config config)
{
    bool *close_calls = allocate(pixel_count(f), sizeof *close_calls);
    config.format = f->format;
    frame spatial = run_spatial(f, &config, NULL, close_calls, NULL);
    free(close_calls);
    if (!is_temporal(&config))
        return spatial;
    const frame result = run_temporal(f, &config, &spatial, &(size_t){0});
    frame_free(&spatial);
    return result;
}

double frame_psnr(const frame *a, const frame *b)
{
    double squares = 0;
    for (size_t i = 0, size = frame_size(a); i < size; i++)
        squares += pow(a->bytes[i] - b->bytes[i], 2);
    return squares > 0 ? 10 * log10(255.0 * 255 * (double)frame_size(a) / squares) : INFINITY;
}

double psnr_after(const frame *in, unjag_config config, const frame *truth)
{
    frame out = frame_filtered(in, config);
    const double psnr = frame_psnr(&out, truth);
    frame_free(&out);
    return psnr;
}

/* The colour of a nearly transparent pixel is a ratio of two roundings, and nearly invisible. */
static int pixel_error(const frame *a, const frame *b, size_t index)
{
    const layout *l = &layouts[a->format];
    const double alpha = l->bits[3] && !l->premultiplied ? channel_of(a, index, 3) / 255.0 : 1;
    double worst = 0;
    for (unsigned c = 0; c < 4; c++)
        worst = fmax(worst,
                     abs(channel_of(a, index, c) - channel_of(b, index, c)) * (c < 3 ? alpha : 1));
    return (int)lround(worst);
}

/* Frees `exact`. */
static void add_errors(float_error *error, frame exact, const frame *fixed, const bool *close_calls)
{
    for (size_t i = 0; i < pixel_count(fixed); i++) {
        const int here = pixel_error(&exact, fixed, i);
        if (close_calls && close_calls[i] && here > TOLERATED_ERROR)
            error->other_calls++;
        else if (here > error->worst_error)
            error->worst_error = here;
    }
    frame_free(&exact);
}

float_error error_from_float(const frame *f, unjag_config config)
{
    float_error error = {0};
    bool *close_calls = allocate(pixel_count(f), sizeof *close_calls);
    traced_frame fixed = frame_traced(f, config);
    config.format = f->format;
    const frame exact = run_spatial(f, &config, &fixed, close_calls, &error.other_edges);
    add_errors(&error, exact, is_temporal(&config) ? &fixed.history : &fixed.out, close_calls);
    if (is_temporal(&config)) {
        size_t wrong_tags;
        add_errors(&error, run_temporal(f, &config, &fixed.history, &wrong_tags), &fixed.out, NULL);
        error.worst_error = wrong_tags ? UINT8_MAX : error.worst_error;
    }
    traced_free(&fixed);
    free(close_calls);
    return error;
}
