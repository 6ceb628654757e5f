/* The median of any number of values, in a few megabytes at most. */
#ifndef BENCH_TABLE_HISTOGRAM_H
#define BENCH_TABLE_HISTOGRAM_H

#include "base/vector.h"

/* With more different values than this, their last binary digits may be dropped. */
enum { HISTOGRAM_EXACT_VALUES = 1 << 16 };

typedef struct {
    double value;
    uint64_t count;
} histogram_bin;

/* Start one as {0}. */
typedef struct {
    RXB_VECTOR(histogram_bin) bins;
    uint32_t dropped_bits;
} histogram;

void histogram_add(rxb_arena *arena, histogram *h, double value);

/* Of at least one value. */
double histogram_median(histogram *h);

/* The most by which the median may be off, as a share of it; 0 if it is exact. */
double histogram_error(const histogram *h);

#endif
