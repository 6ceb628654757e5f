/* A series as a curve: the rows of about one size make one point. */
#ifndef BENCH_FIT_MEANS_H
#define BENCH_FIT_MEANS_H

#include "bench/fit/series.h"
#include "bench/fit/slope.h"

typedef struct {
    const observation *rows;
    uint32_t count;
} fit_pool;

/* By ascending x. */
typedef RXB_VECTOR(fit_pool) fit_pools;

fit_pools pools_of(rxb_arena *arena, const fit_series *series);

/* Each has a point for each pool. */
fit_curve means_of_y(rxb_arena *arena, fit_pools pools);
fit_curve means_of_bound(rxb_arena *arena, fit_pools pools);
fit_curve means_of_variable(rxb_arena *arena, fit_pools pools, uint32_t variable);

/* The ratio of the means, where it is finite. Average-case theorems speak of that, and not of the
 * mean of the ratios. */
fit_curve means_of_ratio(rxb_arena *arena, fit_pools pools);

#endif
