/* Finding the algorithms of a run that measured nothing, which takes no other run to see. */
#ifndef BENCH_COMPARE_UNMEASURED_H
#define BENCH_COMPARE_UNMEASURED_H

#include "bench/results/readings.h"

typedef struct {
    const reading *witness;
    const char *reason;
} hollow_algorithm;

typedef RXB_VECTOR(hollow_algorithm) hollow_list;

/* Those without an ok row and, if `counted`, those whose instructions ignore the expression. */
hollow_list hollow_algorithms(rxb_arena *arena, readings rows, bool counted);

#endif
