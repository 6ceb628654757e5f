/* How a figure's curves are kept apart: few to a panel, and with their common growth divided out.
 */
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

#endif
