/* The mean of a stream of values, its 95% interval, and the reasons to distrust it. */
#ifndef BENCH_TABLE_ESTIMATE_H
#define BENCH_TABLE_ESTIMATE_H

#include "bench/rows/row.h"
#include "bench/table/histogram.h"

enum { ESTIMATE_FEWEST_SAMPLES = 30 };

/* Beyond this, a sum of cubes could overflow. */
#define ESTIMATE_LARGEST_VALUE 1e90

/* Start as {0}. */
typedef struct {
    uint64_t count;
    double sum, squares, cubes; /* the last two are of the distances from the mean */
    double least, most;
    histogram histogram;
    uint64_t lost[ROW_STATUSES]; /* by the cause; under ROW_OK, those without a finite value */
} estimate_sums;

void estimate_add(rxb_arena *arena, estimate_sums *sums, double value);

/* What the values are of. */
typedef enum {
    DRAWN,      /* random expressions, or the lines of a file */
    FIXED,      /* the one member of a family that is not random */
    EVERY,      /* all members of a family, each with a value that is the same on every run */
    SOME_OF_ALL /* a part of them, which nobody drew at random */
} estimate_source;

typedef enum { CAVEAT_LOST, CAVEAT_HEAVY_TAIL, CAVEAT_FEW, CAVEAT_PARTIAL, CAVEATS } caveat;

extern const char *const caveat_names[CAVEATS];

/* What too few values cannot give is NAN. */
typedef struct {
    uint64_t samples, lost;
    row_status commonest_loss;
    double mean, reach; /* the interval is the mean ± this */
    double least, median, most;
    double median_error; /* see histogram_error */
    bool exact;
    bool caveats[CAVEATS];
} estimate;

estimate estimate_of(estimate_sums *sums, estimate_source source);

#endif
