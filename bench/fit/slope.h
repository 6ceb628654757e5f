/* The exponent of a curve: the slope of its least-squares line on log-log axes. */
#ifndef BENCH_FIT_SLOPE_H
#define BENCH_FIT_SLOPE_H

#include "base/vector.h"

typedef struct {
    double x, y;
    double error; /* the standard error of y, where it is a mean; otherwise 0 */
} fit_point;

/* By ascending x. */
typedef RXB_VECTOR(fit_point) fit_curve;

/* `low` to `high` is Student's 95% interval. What too few points cannot give is NAN. */
typedef struct {
    double value, low, high;
} fit_slope;

/* Every x and y is positive. */
fit_slope slope_of(const fit_point *points, uint32_t count);

/* The same over the larger half of the points, or the last four if that is more. */
fit_slope slope_at_end(const fit_point *points, uint32_t count);

/* The exponent between the last point and the one at a quarter of its x, or the first. */
double slope_of_last(fit_curve curve);

#endif
