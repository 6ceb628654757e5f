/* Measuring one of our own builders. */
#ifndef BENCH_MEASURE_BUILDER_H
#define BENCH_MEASURE_BUILDER_H

#include "bench/measure/timing.h"

/* Fails through the lab's scratch arena. If it `may_wait`, a short construction is verified but not
 * timed, and the result is true. */
bool builder_measure(measure_lab *lab, const measure_algorithm *algorithm,
                     const measure_subject *subject, bool may_wait, result_row *row);

/* One construction on the clock, after `decoy_ns` of decoys, in an arena with room for
 * `peak_bytes`. One that fails has no states. */
timing_build builder_time_once(measure_lab *lab, const measure_algorithm *algorithm,
                               const measure_subject *subject, size_t peak_bytes,
                               uint64_t decoy_ns);

#endif
