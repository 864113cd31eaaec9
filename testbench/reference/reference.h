/* The morphological filters in floating point: the yardstick for the fixed-point forms, with which
 * it shares no arithmetic.
 *
 * The family is one pipeline of three stages: edges, shares, blend. A filter is a choice at each.
 * Every plane holds width * height elements, row after row from the top, and belongs to the caller.
 * No output may overlap an input. Comparisons that are ties in exact arithmetic are decided as
 * ties, whatever the rounding of a double. */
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

/* What a pixel is offered from each neighbour, before the blend rule chooses among them. */
typedef struct {
    double up, down, left, right;
    /* Of the straight run on each side, as walked from this pixel, even if it gives no share.
     * It is 0 where there is no edge, or where a diagonal takes the run's place. */
    struct {
        int up, down, left, right;
    } length;
} ref_shares;

/* The difference across an edge. */
typedef enum {
    REF_EDGES_COLOR,    /* the largest among the channels */
    REF_EDGES_LUMA,     /* of Rec. 709 luma */
    REF_EDGES_RELATIVE, /* as for colour, against a threshold that follows the darker pixel */
    REF_EDGES_LAB,      /* the CIE76 distance, over 100 */
    REF_EDGES_LINEAR,   /* of intensity in linear light, as a part of the brighter pixel's */
} ref_edge_source;

/* What an end of a run counts as when it has both crossings. */
typedef enum {
    REF_ENDS_TUNED,      /* the opposite of the other end if that has exactly one, else nothing */
    REF_ENDS_SHAPES,     /* the same, but two such ends are a Z that is down at the left */
    REF_ENDS_BOTH_SIDES, /* both */
} ref_end_rule;

/* The weights w in a pixel's result, sum(w * mix(pixel, neighbour, share)) / sum(w). A weight is
 * its share unless stated. Where runs compete by length, only those that give a share take part. */
typedef enum {
    REF_BLEND_STRONGER_AXIS, /* only the axis with the largest share; up and down in a tie */
    REF_BLEND_LONGER_AXIS,   /* only the axis with the longest run; up and down in a tie */
    REF_BLEND_LONGEST_RUN,   /* only that run; in a tie the first of up, down, left and right */
    REF_BLEND_ALL_SIDES,     /* all four */
    REF_BLEND_CUBED,         /* all four, each weighted by the cube of its share */
    REF_BLEND_TWO_PASSES,    /* up and down, then left and right on the picture that results */
} ref_blend_rule;

/* From a pixel's centre, in pixels with y down. */
typedef struct {
    double x, y;
} ref_position;

typedef struct {
    ref_edge_source edges;
    /* The least difference that is an edge. For relative edges, the part of a pixel's largest
     * channel that the difference must exceed. */
    double threshold;
    /* In (0,1]. The floor of the relative threshold, and of the linear source's divisor. */
    double threshold_min;
    bool local_contrast; /* drop an edge that has less than half the contrast of one nearby */

    int reach_x, reach_y;   /* steps walked each way along a horizontal and a vertical run */
    int diagonal_reach;     /* the same along a diagonal; 0 is off; capped by reach_y when used */
    bool stop_at_crossings; /* a run ends at any crossing, not only where its edges do */
    bool splitting;         /* a run ends where the change in R + G + B across it flips sign */

    ref_end_rule ends;
    bool solved_heights;    /* the colours say where the silhouette meets a crossing */
    bool round_short_u;     /* the shorter a U shape, the more it is rounded off */
    double corner_rounding; /* the part of its share that a corner keeps; 1 is off */
    ref_position sample;    /* where the picture was sampled; SMAA moves its silhouettes there */

    ref_blend_rule blend;
    bool linear_light; /* blend in linear light, not in the sRGB encoding */
} ref_settings;

typedef enum {
    REF_SMAA,
    REF_MLAA,
    REF_MLAA_JIMENEZ,
    REF_MLAA_BIRI,
    REF_MLAA_EDGE,
    REF_MLAA_HYBRID,
    REF_SPUAA,
} ref_morph_filter;

typedef enum { REF_LOW, REF_MEDIUM, REF_HIGH, REF_ULTRA } ref_preset;

/* A filter's choices, with linear light and a vertical reach of at most 16. */
ref_settings ref_morph_defaults(ref_morph_filter filter);

/* SMAA's defaults, with the values of a published preset. REF_HIGH changes nothing. */
ref_settings ref_smaa_preset(ref_preset preset);

/* The largest among the premultiplied channels and alpha. */
double ref_color_difference(ref_pixel p, ref_pixel q);

/* The source's difference between the two premultiplied colours, or that in alpha if greater. */
double ref_difference(ref_pixel p, ref_pixel q, const ref_settings *settings);

/* The border has no edges. */
void ref_find_edges(const ref_image *in, const ref_settings *settings, ref_edge *edges);

/* Writes every element of `shares`. Edges on the border are ignored. The edges need not be those of
 * `in`, which gives the size, the signs for splitting and the solved heights. */
void ref_find_shares(const ref_edge *edges, const ref_image *in, const ref_settings *settings,
                     ref_shares *shares);

/* SMAA's choice of axis: left and right if they hold the largest share, up and down in a tie. */
bool ref_blends_sideways(ref_shares shares);

/* A pixel with no share is copied exactly; one that ends up transparent keeps its colour. */
void ref_blend(const ref_image *in, const ref_shares *shares, const ref_settings *settings,
               ref_pixel *out);

/* The pixel plus, for each neighbour, its share of their difference. */
ref_pixel ref_add_shares(const ref_image *in, ref_shares shares, bool linear_light, int x, int y);

/* A(k,n): the area, within the pixel `place` steps from the end of a run of `length` pixels, under
 * the line that falls from height 1/2 at that end to 0 at the middle of the run. */
double ref_ramp_area(int place, int length);

/* The sRGB transfer function and its inverse, on [0,1]. */
double ref_srgb_to_linear(double value);
double ref_linear_to_srgb(double value);

#endif
