/* Telling a change in time from noise. A cell's quartiles show the noise within its own
 * repetitions, but not a disturbance that outlasts them. That shows as disagreement between the
 * cells of one series, which is one algorithm on one family. */
#ifndef BENCH_COMPARE_NOISE_H
#define BENCH_COMPARE_NOISE_H

#include "bench/results/pairs.h"

typedef struct {
    double *series_change; /* by series of the new run: the median of log(new time / old time) */
    double scatter;        /* three robust standard deviations of the cells about those medians */
} time_noise;

time_noise noise_of(rxb_arena *arena, row_pairs pairs, uint32_t series);

/* A time has changed past the factor `allowed` only if its quartiles lie that far apart, and either
 * its series has moved with it or it has moved too far for a disturbance. */
bool noise_explains(const time_noise *noise, const row_pair *pair, double allowed);

#endif
