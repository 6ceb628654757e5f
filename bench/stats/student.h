/* Student's t, for 95% intervals. */
#ifndef BENCH_STATS_STUDENT_H
#define BENCH_STATS_STUDENT_H

#include <stdint.h>

/* The 97.5% quantile; NAN without a degree of freedom. */
double student_quantile(uint64_t freedom);

#endif
