/* A formula on the rows of one series. */
#ifndef BENCH_RESULTS_EVALUATE_H
#define BENCH_RESULTS_EVALUATE_H

#include "bench/results/doubts.h"

typedef struct {
    const formula *formula;
    struct variable_source *sources; /* by variable, as are: */
    double *values;                  /* on the latest row */
} series_formula;

/* It is one of those with which the results were read. Fails if the rows of an algorithm that it
 * names cannot be paired with these. */
series_formula evaluate_on(rxb_arena *arena, const formula *f, const result_series *series);

/* A formula without a text is 1. The result is NAN if the row or a partner failed, or if the value
 * is not finite. Then `against` says why and whose row it was, unless it held a loss already. */
double evaluate_at(const series_formula *f, const measurement *row, doubt *against);

/* The cheapest metric that fills the formula's columns and those that `metric` does. Fails, after
 * `origin`, on a column that no sweep writes and on times beside instructions. */
measure_metric evaluate_metric(rxb_arena *arena, const char *origin, const formula *f,
                               measure_metric metric);

bool evaluate_is_timed(const formula *f);

#endif
