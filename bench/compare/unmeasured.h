/* Finding an algorithm that measured nothing, which takes no other run to see. */
#ifndef BENCH_COMPARE_UNMEASURED_H
#define BENCH_COMPARE_UNMEASURED_H

#include "bench/results/pairs.h"

typedef struct {
    const char *reason; /* NULL if it did measure something */
    const measurement *witness;
} unmeasured;

/* For one algorithm's pairs: has its new run no ok row or, if `counted`, instructions that ignore
 * the expression? */
unmeasured unmeasured_among(rxb_arena *arena, row_pairs pairs, bool counted);

#endif
