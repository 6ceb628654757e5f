/* Checking an automaton that someone else's program has listed, and that may be anything. */
#ifndef BENCH_VERIFY_LISTING_H
#define BENCH_VERIFY_LISTING_H

#include "bench/verify/verify.h"

/* Labels count from 1, and 0 is an empty move. */
typedef struct {
    uint32_t source, label, target;
} verify_transition;

typedef struct {
    uint32_t states;
    rxb_indices initial, final;
    RXB_VECTOR(verify_transition) transitions;
} verify_listing;

/* The languages are compared exactly if both DFAs are cheap, and otherwise on drawn words. The
 * expression has no weights. */
verify_result verify_listed(rxb_arena *arena, const rxb_word_expr *expr,
                            const verify_listing *listing);

#endif
