/* How a figure's curves are kept apart: few to a panel, with their common growth divided out, and
 * each in a style of its own, which is a number that plots/style.gp looks up. */
#ifndef BENCH_PLOT_PANELS_H
#define BENCH_PLOT_PANELS_H

#include "bench/plot/figure.h"

/* From one to PLOT_MOST_CURVES series, each with points, all of which the axes can show. */
typedef struct {
    const char *title; /* the rivalry of all its curves, or "" */
    plot_axis y;
    plot_series_list series;
} plot_panel;

typedef RXB_VECTOR(plot_panel) plot_panels;

plot_panels plot_panels_of(rxb_arena *arena, const plot_curves *figure);

/* Those in use in one panel. Start with {0}. */
typedef struct {
    int32_t at[PLOT_MOST_CURVES];
    uint32_t count;
} plot_styles;

/* A builder's is its row in the table, so it is the same in every run. Those of runners count down
 * from -1, and share neither colour nor marker with any builder's. */
int32_t plot_style_of(plot_folder *folder, const char *algorithm);

/* The series' own style, or the next one whose colour and marker the panel does not have yet. */
int32_t plot_take_style(plot_folder *folder, plot_styles *taken, const plot_series *series);

#endif
