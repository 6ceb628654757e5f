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

typedef struct {
    const char *mean;
    const char *reach; /* NULL where it is 0 or NAN */
} rounded;

/* The reach is rounded up to one digit, or to two if it starts with 1 or 2, and the mean to the
 * same place. Without a reach the mean keeps six digits, and all of its whole part. */
rounded round_to_interval(rxb_arena *arena, double mean, double reach);

#endif
