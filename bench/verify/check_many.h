/* Checking many expressions, and keeping the smallest that shows a fault. */
#ifndef BENCH_VERIFY_CHECK_MANY_H
#define BENCH_VERIFY_CHECK_MANY_H

#include "bench/verify/shrink.h"

typedef struct {
    rxb_arena *lasting;  /* for the counterexample */
    rxb_arena *work;     /* for the constructions; rewound for each expression */
    rxb_arena *dfa_work; /* for deciding language equality, which may need exponential room */
    uint64_t checked, failed;
    uint64_t sampled_only; /* their DFAs outgrew dfa_work, so languages were compared on samples */
    uint32_t smallest_nodes;
    const char *smallest, *fault;
} verify_tally;

/* Counts a fault that this judge found, and keeps it if it shrinks to the smallest so far. */
void verify_record(verify_tally *tally, rxb_arena *arena, verify_judge *judge, void *context,
                   verify_finding finding);

/* Tests the relations between our builders. False, with an error, if the expression could not be
 * checked at all. */
bool verify_one(verify_tally *tally, const rxb_expr *expr, const rxb_options *options,
                rxb_error *error);

#endif
