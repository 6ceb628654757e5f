/* Trying a runner on many expressions, for the smallest on which it is wrong. */
#ifndef BENCH_MEASURE_INQUEST_H
#define BENCH_MEASURE_INQUEST_H

#include "bench/measure/deputy.h"
#include "bench/verify/survey.h"

typedef struct {
    measure_deputy deputy;
    uint64_t refused;
    const char *first_refusal;
    bool closed; /* it died, hung or shows nothing, and would do so again and again */
} runner_inquest;

/* As verify_one does for our builders. `line` is how a user wrote the expression, or NULL. */
bool inquest_try(runner_inquest *inquest, verify_survey *survey, const rxb_expr *expr,
                 const io_line *line, rxb_error *error);

void inquest_append_report(rxb_text *out, const runner_inquest *inquest,
                           const verify_survey *survey);

#endif
