/* An axis's range and ticks, in the units of the page's tables. */
#ifndef BENCH_PLOT_AXIS_H
#define BENCH_PLOT_AXIS_H

#include "bench/io/units.h"

typedef struct {
    const char *label;
    unit unit;
    bool linear; /* otherwise logarithmic; a linear axis starts at 0 */
} plot_axis;

bool plot_can_show(const plot_axis *axis, double value);

/* Appends the gnuplot commands for axis 'x' or 'y', whose data lie from `least` to `most`. */
void plot_append_axis(rxb_text *script, char letter, const plot_axis *axis, double least,
                      double most);

#endif
