/* SMAA 1x in floating point: the yardstick for the fixed-point forms, with which it shares no
 * arithmetic. SMAA is by Jimenez, Echevarria, Sousa and Gutierrez (Eurographics 2012).
 *
 * The filter has three stages: edges, shares, blend. Every plane holds width * height elements, row
 * after row from the top, and belongs to the caller. No output may overlap an input. Comparisons
 * that are ties in exact arithmetic are decided as ties, whatever the rounding of a double. */
#ifndef TESTBENCH_REFERENCE_REFERENCE_H
#define TESTBENCH_REFERENCE_REFERENCE_H

#include <stdbool.h>

/* R, G, B and alpha in [0,1]. The colour is sRGB-encoded and not premultiplied. */
typedef struct {
    double c[4];
} ref_pixel;

typedef struct {
    int width, height;
    ref_pixel *pixels;
} ref_image;

/* L(x,y), the edge between (x-1,y) and (x,y), and T(x,y), the edge between (x,y-1) and (x,y). */
typedef struct {
    bool left, top;
} ref_edge;

/* What a pixel takes from each neighbour, before the axis is chosen. */
typedef struct {
    double up, down, left, right;
} ref_shares;

/* The difference across an edge: the largest among the channels, or that of Rec. 709 luma. */
typedef enum { REF_EDGES_COLOR, REF_EDGES_LUMA } ref_edge_source;

typedef enum { REF_LOW, REF_MEDIUM, REF_HIGH, REF_ULTRA } ref_preset;

typedef struct {
    double threshold;       /* the least difference that is an edge */
    double corner_rounding; /* the part of its share that a corner keeps; 1 is off */
    ref_edge_source edges;
    int reach_x, reach_y; /* steps walked each way along a horizontal and a vertical run */
    int diagonal_reach;   /* the same along a diagonal; 0 is off; capped by reach_y when used */
    bool local_contrast;  /* drop an edge that has less than half the contrast of one nearby */
    bool linear_light;    /* blend in linear light, not in the sRGB encoding */
} ref_settings;

/* A published preset, with colour edges, linear light and a vertical reach of at most 16. */
ref_settings ref_smaa_preset(ref_preset preset);

/* Edges are found in the encoded colour, premultiplied, and in alpha. The border has none. */
void ref_find_edges(const ref_image *in, const ref_settings *settings, ref_edge *edges);

/* Writes every element of `shares`. Edges on the border are ignored. */
void ref_find_shares(const ref_edge *edges, int width, int height, const ref_settings *settings,
                     ref_shares *shares);

/* SMAA's choice of axis: left and right if they hold the largest share, up and down in a tie. */
bool ref_blends_sideways(ref_shares shares);

/* A pixel with no share is copied exactly; one that ends up transparent keeps its colour. */
void ref_blend(const ref_image *in, const ref_shares *shares, const ref_settings *settings,
               ref_pixel *out);

/* All three stages. Returns false, with `out` untouched, if memory runs out. */
bool ref_smaa(const ref_image *in, const ref_settings *settings, ref_pixel *out);

/* A(k,n): the area, within the pixel `place` steps from the end of a run of `length` pixels, under
 * the line that falls from height 1/2 at that end to 0 at the middle of the run. */
double ref_ramp_area(int place, int length);

/* The sRGB transfer function and its inverse, on [0,1]. */
double ref_srgb_to_linear(double value);
double ref_linear_to_srgb(double value);

#endif
