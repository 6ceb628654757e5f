/* Trying a runner on many expressions, for the smallest on which it is wrong. */
#ifndef BENCH_MEASURE_CHECK_RUNNER_H
#define BENCH_MEASURE_CHECK_RUNNER_H

#include "bench/measure/line_worker.h"
#include "bench/verify/check_many.h"

typedef struct {
    line_worker worker;
    uint64_t refused;
    const char *first_refusal;
    bool closed; /* it died, hung or shows nothing, and would do so again and again */
} runner_check;

/* As verify_one does for our builders. `line` is how a user wrote the expression, or NULL. */
bool check_runner_on(runner_check *check, verify_tally *tally, const rxb_expr *expr,
                     const io_line *line, rxb_error *error);

void check_runner_report(rxb_text *out, const runner_check *check, const verify_tally *tally);

#endif
