/* Result rows, arranged by family and algorithm, and summed up into curves and ratios. */
#ifndef BENCH_REPORT_SURVEY_H
#define BENCH_REPORT_SURVEY_H

#include "bench/plot/figure.h"
#include "bench/results/readings.h"
#include "gen/family.h"

/* One algorithm's rows on one family, by size, sample and fingerprint. */
typedef struct {
    const char *algorithm;
    const rxb_builder *builder; /* NULL for a runner */
    const reading *rows;
    uint32_t count;
    bool binned; /* as its group is */
} survey_track;

/* A family with one alphabet, or a file of patterns. */
typedef struct {
    const char *title;
    const char *stem;         /* of its figures' names */
    const gen_family *family; /* NULL unless it is sure to be one of ours */
    bool sized;               /* a file is not */
    bool grows;               /* a file whose expressions differ much in size */
    bool binned;              /* a file with too many sizes to give each a point */
    RXB_VECTOR(survey_track) tracks;
} survey_group;

typedef RXB_VECTOR(survey_group) survey;

/* Sorts the rows. Families and algorithms come in the order of their tables, then by name. */
survey survey_of(rxb_arena *arena, readings rows);

/* Orders the rows of one group by their expressions. */
int survey_order(const reading *a, const reading *b);

/* NULL if the algorithm did not run on this group. */
const survey_track *survey_find(const survey_group *group, const char *algorithm);

/* One expression's value; the median, if several files measured it. */
typedef struct {
    const reading *row;
    double value;
    double x; /* where it lies on the axis of sizes */
} survey_value;

typedef RXB_VECTOR(survey_value) survey_values;

/* Of the ok rows that have this column. `track` may be NULL. */
survey_values survey_column(rxb_arena *arena, const survey_track *track, row_value column);

/* Keeps in each only the expressions that both have. */
void survey_align(survey_values *left, survey_values *right);

/* Per size, the median and quartiles over the samples; for the time of a single sample, its own
 * quartiles. A file's expressions are grouped by their nodes: if it is binned, to the nearest power
 * of two. */
plot_points survey_curve(rxb_arena *arena, survey_values values, row_value column);

plot_axis survey_size_axis(const survey_group *group);

#endif
