/* The five numbers that sum up a sample. */
#ifndef BENCH_STATS_QUANTILES_H
#define BENCH_STATS_QUANTILES_H

#include "base/vector.h"

typedef RXB_VECTOR(double) number_list;

typedef struct {
    double least, low, median, high, most; /* low and high are the quartiles */
} quantiles;

/* Sorts the numbers, of which there is at least one, and interpolates between neighbours. */
quantiles quantiles_of(double *numbers, size_t count);

#endif
