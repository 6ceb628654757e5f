/* The mean of some values, its 95% interval, and the reasons to distrust it. */
#ifndef BENCH_TABLE_ESTIMATE_H
#define BENCH_TABLE_ESTIMATE_H

#include "bench/stats/quantiles.h"

enum { ESTIMATE_FEWEST_SAMPLES = 30 };

/* Beyond this, a sum of cubes could overflow. */
#define ESTIMATE_LARGEST_VALUE 1e90

/* What too few values cannot give is NAN. */
typedef struct {
    double mean, reach; /* the interval is the mean ± this */
    bool few, heavy_tail;
} estimate;

/* Only values that are `drawn` at random have an interval. */
estimate estimate_of(number_list values, bool drawn);

#endif
