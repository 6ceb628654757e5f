/* The two kinds of chart that the sections of the report are made of. */
#ifndef BENCH_REPORT_CHARTS_H
#define BENCH_REPORT_CHARTS_H

#include "bench/report/groups.h"

/* What a section writes to. */
typedef struct {
    rxb_arena *arena;   /* for one page */
    rxb_arena *scratch; /* for one figure: showing it rewinds this */
    plot_folder folder;
    rxb_text page;
    const char *baseline; /* of ratios, where it ran; may be NULL */
} report;

typedef struct {
    row_value column;
    const char *noun, *axis_label;
    unit unit;
} chart_measure;

/* NULL for a column that is not plotted. */
const chart_measure *chart_measure_of(row_value column);

/* A copy of the group with only these algorithms (ended by NULL), whose figures have `topic` in
 * their names. */
report_group chart_subset(rxb_arena *arena, const report_group *group, const char *topic,
                          const char *const *algorithms);

/* A column against size, with one curve per algorithm. Add to it, then show it. */
plot_curves chart_curves(rxb_arena *arena, const report_group *group, row_value column);

/* Draws it and appends it to the page. The caption adds which curves hide each other, and the
 * settings. */
void chart_show(report *out, const report_group *group, const plot_curves *curves,
                const char *caption);

/* Appends the ratios of each algorithm to `baseline`, expression by expression. */
void chart_show_ratios(report *out, const report_group *group, const result_series *baseline,
                       row_value column);

#endif
