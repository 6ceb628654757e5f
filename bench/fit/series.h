/* The values of two formulas on the rows of a table, by family and algorithm. */
#ifndef BENCH_FIT_SERIES_H
#define BENCH_FIT_SERIES_H

#include "bench/io/text_list.h"
#include "bench/results/readings.h"
#include "gen/formula.h"

typedef struct {
    const char *x;                  /* a column; NULL: nodes, or size in a file without them */
    formula y, bound;               /* without a bound, it is 1 */
    rxb_texts families, algorithms; /* none: all */
} series_request;

typedef struct {
    double x, y, bound;
    const double *variables; /* of the bound */
    const reading *row;
} observation;

typedef struct {
    const char *family, *algorithm, *x;
    const char *setting; /* "alphabet 10" where the rows have several, or else "" */
    RXB_VECTOR(observation) observations; /* by ascending x */
    uint32_t left_out;                    /* rows that are not ok, or lack a value */
    const reading *failure;               /* the first row that is not ok, or NULL */
    double failed_size;                   /* the least at which a row is not ok, or NAN */
} fit_series;

typedef RXB_VECTOR(fit_series) series_list;

/* In the order of the table. Fails on a column, a family or an algorithm that is not there. */
series_list series_of(const result_table *table, const series_request *request);

#endif
