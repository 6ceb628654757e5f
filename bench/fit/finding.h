/* A question to a table of results, and its answer for each family and algorithm. */
#ifndef BENCH_FIT_FINDING_H
#define BENCH_FIT_FINDING_H

#include "bench/fit/series.h"
#include "bench/fit/verdict.h"

typedef enum {
    FIT_EXPONENT, /* of y, and no verdict */
    FIT_BOUND,    /* is the mean of y in O(the mean of the bound)? */
    FIT_LIMIT,    /* does the mean of y tend to `limit`? */
    FIT_RELATION, /* does y stand in `order` to the bound, on every row? */
} fit_kind;

typedef struct {
    fit_kind kind;
    series_request rows;
    double limit;
    formula_order order;
} fit_question;

typedef struct {
    fit_series series;
    fit_curve ratio;    /* y / bound, of the means at each size */
    fit_slope exponent; /* of y */
    fit_ruling ruling;
    const char *untested; /* what a tight bound in several variables leaves open, or NULL */
} fit_finding;

typedef RXB_VECTOR(fit_finding) fit_findings;

void fit_ask_relation(fit_question *question, formula_relation relation);

fit_findings fit_answer(const result_table *table, const fit_question *question);

/* The family, with its setting if it has one. */
const char *fit_family_of(rxb_arena *arena, const fit_finding *finding);

/* "64..65536" */
const char *fit_range_of(rxb_arena *arena, const fit_finding *finding);

/* The reason, what is untested, and how many rows it leaves out. */
const char *fit_reason_of(rxb_arena *arena, const fit_finding *finding);

#endif
