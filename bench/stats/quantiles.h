/* The quantiles of a sample, and of Student's t. */
#ifndef BENCH_STATS_QUANTILES_H
#define BENCH_STATS_QUANTILES_H

#include <math.h>

#include "base/vector.h"

/* For sorting numbers that may be NAN, which comes first. */
static inline int number_order(double a, double b) {
    return isnan(a) || isnan(b) ? !isnan(a) - !isnan(b) : (a > b) - (a < b);
}

typedef RXB_VECTOR(double) number_list;

typedef struct {
    double least, low, median, high, most; /* low and high are the quartiles */
} quantiles;

/* Sorts the numbers, and interpolates between neighbours. All are NAN if there is none. */
quantiles quantiles_of(double *numbers, size_t count);

/* The 97.5% quantile, for 95% intervals; NAN without a degree of freedom. */
double student_quantile(uint64_t freedom);

#endif
