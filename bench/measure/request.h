/* Putting an expression in the form and the syntax that a runner reads. */
#ifndef BENCH_MEASURE_REQUEST_H
#define BENCH_MEASURE_REQUEST_H

#include "bench/measure/lab.h"

typedef struct {
    bool postfix;
    rxb_syntax syntax;
    rxb_text line;
    /* What the line says, with its letters and the numbers of its labels. NULL if we cannot tell.
     */
    const rxb_expr *expr;
} runner_request;

/* A subject without an expression is sent as its line. Fails if there is no such form. */
runner_request request_for(rxb_arena *arena, bool postfix, const measure_subject *subject,
                           const rxb_options *options);

/* Appends a line for another expression, in the same form and syntax. */
void request_append_like(rxb_text *lines, const runner_request *model, const rxb_expr *expr);

/* The syntax in which a runner gets this expression. */
rxb_syntax request_syntax(const rxb_expr *expr, const rxb_options *options);

/* The expression in that syntax, with only the labels that it uses, in order of appearance. */
const rxb_expr *request_respell(rxb_arena *arena, const rxb_expr *expr, rxb_syntax syntax);

#endif
