/* The timing of a cell, the same for our builders and for anyone's runner. See docs/method.md. */
#ifndef BENCH_MEASURE_TIMING_H
#define BENCH_MEASURE_TIMING_H

#include "bench/measure/lab.h"

/* One construction, as two or three readings of a clock saw it. */
typedef struct {
    uint64_t states, transitions, total_ns;
    uint64_t states_ns; /* RXB_UNMEASURED if it has no phases */
} timing_build;

/* Builds decoys for about `decoy_ns`, if that is not 0, and then the cell's own expression. Fails
 * through the lab's scratch arena. */
typedef timing_build timing_builder(void *context, uint64_t decoy_ns);

/* For a construction of this length; the shortest get the most. */
uint32_t timing_repetitions(const measure_lab *lab, uint64_t build_ns);

/* Fills the times of a row that has its sizes from a first construction. */
void timing_measure(measure_lab *lab, timing_builder *build, void *context, result_row *row);

#endif
