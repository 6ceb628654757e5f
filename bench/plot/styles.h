/* Which colour and marker a curve gets, as a number that plots/style.gp looks up. */
#ifndef BENCH_PLOT_STYLES_H
#define BENCH_PLOT_STYLES_H

#include "bench/plot/figure.h"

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
