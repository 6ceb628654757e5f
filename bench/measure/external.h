/* Measuring someone else's construction, through its runner. */
#ifndef BENCH_MEASURE_EXTERNAL_H
#define BENCH_MEASURE_EXTERNAL_H

#include "bench/measure/lab.h"

/* Fails through the lab's scratch arena. `unread` is why the subject has only its line, or NULL. */
void external_measure(measure_lab *lab, const measure_algorithm *algorithm,
                      const measure_subject *subject, const rxb_error *unread, result_row *row);

#endif
