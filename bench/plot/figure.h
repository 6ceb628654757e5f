/* Drawing with gnuplot. A figure NAME is three files in one folder: NAME.dat has its numbers,
 * NAME.gp sets its labels and loads a script from plots/, and NAME.svg is the picture. */
#ifndef BENCH_PLOT_FIGURE_H
#define BENCH_PLOT_FIGURE_H

#include "bench/plot/axis.h"
#include "bench/results/quantiles.h"

typedef RXB_VECTOR(const char *) plot_names;

typedef struct {
    rxb_arena *arena;
    const char *path;
    plot_names names;             /* that are taken */
    plot_names runners, borrowed; /* whose styles are not a builder's, in the order met */
    uint32_t figures;
} plot_folder;

/* Makes the folder, and copies the scripts into it so that it stands alone. */
plot_folder plot_open(rxb_arena *arena, const char *path);

/* The band from `low` to `high` is the spread. Without one, both are `y`. */
typedef struct {
    double x, y, low, high;
} plot_point;

typedef RXB_VECTOR(plot_point) plot_points;

typedef struct {
    const char *label;
    const char *algorithm; /* whose style it has; NULL: the label's */
    plot_points points;    /* by ascending x; those that a log axis cannot show are left out */
    bool dotted;           /* a second curve of one algorithm */
} plot_series;

/* A labelled ring around one place. */
typedef struct {
    double x, y;
    const char *label;
} plot_mark;

/* All text may be a user's. `name` is reduced to what is safe in a file's name, and made unique. */
typedef struct {
    const char *name, *title;
    plot_axis x, y;
    RXB_VECTOR(plot_series) series;
    RXB_VECTOR(plot_mark) marks;
} plot_curves;

typedef struct {
    const char *algorithm;
    quantiles ratios; /* all positive */
} plot_box;

typedef struct {
    const char *name, *title, *x_label;
    RXB_VECTOR(plot_box) boxes;
} plot_ratios;

/* Each returns the figure's name, or NULL if there was nothing to draw. */
const char *plot_draw_curves(plot_folder *folder, const plot_curves *figure);
const char *plot_draw_ratios(plot_folder *folder, const plot_ratios *figure);

/* Lower-case letters, digits and dashes, and none that the folder has given before. */
const char *plot_unique_name(plot_folder *folder, const char *text);

#endif
