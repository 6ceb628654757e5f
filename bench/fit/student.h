/* Student's t, for 95% intervals. */
#ifndef BENCH_FIT_STUDENT_H
#define BENCH_FIT_STUDENT_H

#include <stdint.h>

/* The 97.5% quantile; NAN without a degree of freedom. */
double student_quantile(uint64_t freedom);

#endif
