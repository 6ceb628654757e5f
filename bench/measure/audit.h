/* Verifying a runner's result, outside all that is timed or counted. */
#ifndef BENCH_MEASURE_AUDIT_H
#define BENCH_MEASURE_AUDIT_H

#include "bench/measure/protocol.h"
#include "bench/measure/request.h"

/* How the message of an ok row starts if it says why that could not be done. */
#define AUDIT_UNVERIFIED "not verified: "

/* The row has the sizes that the runner gave. Fails the cell as wrong, or sets its `verified`. */
void audit_runner(measure_lab *lab, const measure_algorithm *algorithm, protocol_greeting greeting,
                  const runner_request *request, result_row *row);

#endif
