/* Which further sizes would narrow a range of classes? */
#ifndef BENCH_FIT_FORECAST_H
#define BENCH_FIT_FORECAST_H

#include "bench/fit/growth.h"

/* A few words on that, for counts whose growth is a GROWTH_RANGE. It is a forecast: that the curve
 * goes on in its likeliest class, and with the same noise. */
const char *forecast_sizes(rxb_arena *arena, fit_curve curve, const fit_growth *growth);

#endif
