/* Measuring one cell, by the lab's metric. */
#ifndef BENCH_MEASURE_CELL_H
#define BENCH_MEASURE_CELL_H

#include "bench/measure/lab.h"

/* How the message of an ok row ends if its construction passed the settings' stop_after_ns. */
#define CELL_TOO_SLOW "slower than --stop-after"

/* How it starts if it passes on the parser's doubt about what the line meant. */
#define CELL_NOTE "note: "

/* Gives the row its status and its measures. Its message lasts until the next cell. */
void cell_measure(measure_lab *lab, const measure_algorithm *algorithm,
                  const measure_subject *subject, result_row *row);

/* The same for a subject that could not be read, with this error. A runner of text is still sent
 * its line; any other row gets the error. */
void cell_measure_unread(measure_lab *lab, const measure_algorithm *algorithm,
                         const measure_subject *subject, const rxb_error *error, result_row *row);

#endif
