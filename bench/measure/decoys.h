/* Decoys: small expressions, new each time, that are built between two timings of one expression
 * so that the branch predictor forgets it. */
#ifndef BENCH_MEASURE_DECOYS_H
#define BENCH_MEASURE_DECOYS_H

#include "bench/measure/clock.h"
#include "bench/measure/lab.h"

#define DECOYS_DEFAULT_NS MILLISECOND

/* One like the subject, which may be a line that we could not read, in the lab's scratch arena.
 * NULL if the options rule it out. */
const rxb_expr *decoy_for(measure_lab *lab, const measure_subject *subject,
                          const rxb_options *options);

#endif
