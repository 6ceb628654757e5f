/* Measuring one cell, by the lab's metric. */
#ifndef BENCH_MEASURE_CELL_H
#define BENCH_MEASURE_CELL_H

#include "bench/measure/timing.h"

/* How the message of an ok row ends if its construction passed the settings' stop_after_ns. */
#define CELL_TOO_SLOW "slower than --stop-after"

/* How it starts if it passes on the parser's doubt about what the line meant. */
#define CELL_NOTE "note: "

/* Gives the row its status and its measures. Its message lasts until the next cell. */
void cell_measure(measure_lab *lab, const measure_algorithm *algorithm,
                  const measure_subject *subject, result_row *row);

/* The same in two steps, for a timed cell. If the first returns true, the times are still to come:
 * the second takes them from a warm-up and then a construction for each repetition. */
bool cell_start(measure_lab *lab, const measure_algorithm *algorithm,
                const measure_subject *subject, result_row *row);
void cell_finish(measure_lab *lab, const measure_subject *subject, const timing_build *builds,
                 result_row *row);

/* Measures a subject that could not be read, with this error. A runner of text is still sent
 * its line; any other row gets the error. */
void cell_measure_unread(measure_lab *lab, const measure_algorithm *algorithm,
                         const measure_subject *subject, const rxb_error *error, result_row *row);

/* The two halves of that, for a builder and for a runner, fail through the lab's scratch arena. If
 * it `may_wait`, a short construction is verified but not timed, and the result is true. */
bool builder_measure(measure_lab *lab, const measure_algorithm *algorithm,
                     const measure_subject *subject, bool may_wait, result_row *row);

/* One construction on the clock, after `decoy_ns` of decoys, in an arena with room for
 * `peak_bytes`. One that fails has no states. */
timing_build builder_time_once(measure_lab *lab, const measure_algorithm *algorithm,
                               const measure_subject *subject, size_t peak_bytes,
                               uint64_t decoy_ns);

/* `unread` is why the subject has only its line, or NULL. */
void external_measure(measure_lab *lab, const measure_algorithm *algorithm,
                      const measure_subject *subject, const rxb_error *unread, result_row *row);

#endif
