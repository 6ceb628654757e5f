/* The groups of results as the report shows them, and their rows as curves. */
#ifndef BENCH_REPORT_GROUPS_H
#define BENCH_REPORT_GROUPS_H

#include "bench/plot/figure.h"
#include "bench/results/results.h"

typedef struct {
    const result_group *rows;
    const char *title;
    const char *stem;         /* of its figures' names */
    const gen_family *family; /* NULL unless it is sure to be one of ours */
    bool grows;               /* a file whose expressions differ much in size */
    bool binned;              /* a file with too many sizes to give each a point */
    RXB_VECTOR(const result_series *) series;
} report_group;

typedef RXB_VECTOR(report_group) report_groups;

/* Families and algorithms come in the order of their tables, then by name. */
report_groups groups_of(const result_set *set);

typedef struct {
    const measurement *row;
    double value;
} row_and_value;

typedef RXB_VECTOR(row_and_value) row_values;

/* Of the ok rows that have this column. `series` may be NULL. */
row_values groups_column(rxb_arena *arena, const result_series *series, row_value column);

/* Keeps in each only the expressions that both have. */
void groups_align(row_values *left, row_values *right);

/* Per size, the median and quartiles over the samples; for the time of a single sample, its own
 * quartiles. A file's expressions are grouped by their nodes: if it is binned, to the nearest power
 * of two. */
plot_points groups_curve(rxb_arena *arena, const report_group *group, row_values values,
                         row_value column);

plot_axis groups_size_axis(const report_group *group);

#endif
