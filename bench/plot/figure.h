/* The two kinds of figure, drawn with gnuplot into a folder. */
#ifndef BENCH_PLOT_FIGURE_H
#define BENCH_PLOT_FIGURE_H

#include "bench/plot/axis.h"
#include "bench/plot/folder.h"
#include "bench/stats/quantiles.h"

/* Of one plot. A figure with more is split into panels. */
enum { PLOT_MOST_CURVES = 6 };

typedef struct {
    double x, y;
    double low, high; /* the spread, drawn as a band; without one, both are `y` */
    double per;       /* the expression's nodes, or NAN; in a panel, what `y` is divided by */
} plot_point;

typedef RXB_VECTOR(plot_point) plot_points;

typedef struct {
    const char *label;
    const char *algorithm; /* whose look it has; NULL: the label's */
    const char *style;     /* or else a name for its look */
    const char *rivalry;   /* curves that have the same share a panel; may be NULL */
    plot_points points;    /* by ascending x; those that a log axis cannot show are left out */
    bool dotted;           /* a guide, not a measurement */
} plot_series;

typedef RXB_VECTOR(plot_series) plot_series_list;

/* A labelled ring around one place. */
typedef struct {
    double x, y;
    const char *label;
} plot_mark;

/* All text may be a user's. `name` is reduced to what is safe in a file's name, and made unique. */
typedef struct {
    const char *name, *title;
    plot_axis x, y;
    plot_series_list series;
    RXB_VECTOR(plot_mark) marks; /* for a figure without `noun` */
    /* With a `noun` for y, what the curves have in common is divided out: y is shown per node, or
     * relative to one curve. That is `baseline` if a series has this algorithm. */
    const char *noun, *baseline;
} plot_curves;

typedef struct {
    const char *label, *algorithm;
    quantiles ratios; /* all positive */
} plot_box;

typedef struct {
    const char *name, *title, *x_label;
    RXB_VECTOR(plot_box) boxes;
} plot_ratios;

/* Each returns the figure's name, or NULL if there was nothing to draw. */
const char *plot_draw_curves(plot_folder *folder, const plot_curves *figure);
const char *plot_draw_ratios(plot_folder *folder, const plot_ratios *figure);

#endif
