/* The float reference of each family, behind the library's configuration. */
#ifndef UNJAG_SUPPORT_FLOAT_FILTERS_H
#define UNJAG_SUPPORT_FLOAT_FILTERS_H

#include "frame.h"
#include "testbench/reference/reference.h"

/* Also sets close_calls[i], which start false, where pixel i hangs on a decision that is within
 * fixed point's rounding of going the other way. */
typedef void float_filter(const ref_image *in, const unjag_config *config, ref_pixel *out,
                          bool *close_calls);

float_filter float_fxaa, float_fxaa_console, float_dlaa, float_lutaa;

/* One that also reads the planes of `f`, whose picture `in` is. */
typedef void float_plane_filter(const ref_image *in, const frame *f, const unjag_config *config,
                                ref_pixel *out, bool *close_calls);

float_plane_filter float_deaa, float_gbaa, float_sraa, float_directional;

/* Blends `in`, the frame as the spatial filter left it, with the history of `f`. A tag is a
 * discrete decision, so it takes the library's if they are given. Returns how many of those are
 * further from its own than their roundings down explain. */
enum { MOST_TAG_ERROR = 3 };
size_t float_temporal(const ref_image *in, const frame *f, const unjag_config *config,
                      const uint8_t *given_tags, ref_pixel *out);

/* SMAA T2x, S2x and 4x within the frame. With `other_edges` it takes the library's edges, and adds
 * to that the pixels to which the reference would have given others. */
void float_samples(const ref_image *in, const frame *f, const unjag_config *config, ref_pixel *out,
                   bool *close_calls, size_t *other_edges);

/* As the cores take it, in 4080ths. A filter that meets it on whole levels then takes each decision
 * exactly as the library does. */
double core_threshold(const unjag_config *config);

/* FXAA's luma of a pixel, as the library rounds it. */
int32_t stored_luma(ref_pixel pixel, unjag_format format);

/* For one of the seven morphological filters. */
ref_settings morph_settings_of(const unjag_config *config);

/* The picture of `f`, or a colour plane such as a further sample. The caller frees its pixels. */
ref_image image_of(const frame *f);
ref_image image_of_plane(const frame *f, unjag_plane plane);

/* The picture as the library sees it where it takes decisions: premultiplied, in whole 8-bit
 * levels, as a texture would hold it. The caller frees its pixels. */
ref_image in_whole_levels(const ref_image *in, uint32_t format);

/* The first stage of a morphological filter, with whatever planes it reads, and all three. */
void float_edges(const ref_image *in, const frame *f, const unjag_config *config,
                 const ref_settings *settings, ref_edge *edges);
float_plane_filter float_morph;

/* Replaces the edges by those of the library's plane. Returns how many pixels that changes. */
size_t take_edges(const uint8_t *plane, size_t count, ref_edge *edges);

/* float_morph, from the edges that the library found. Returns how many pixels the reference would
 * have given other edges. */
size_t float_morph_from_edges(const ref_image *in, const frame *f, const unjag_config *config,
                              const traced_frame *fixed, ref_pixel *out, bool *close_calls);

#endif
