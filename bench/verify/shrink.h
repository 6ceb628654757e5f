/* Making a counterexample small. */
#ifndef BENCH_VERIFY_SHRINK_H
#define BENCH_VERIFY_SHRINK_H

#include "expr/expr.h"

/* NULL if nothing is wrong on this expression; otherwise what is. */
typedef const char *verify_judge(rxb_arena *arena, const rxb_expr *expr, void *context);

typedef struct {
    const rxb_expr *expr;
    const char *fault;
    const char *text; /* where the fault may lie in how it was spelled; otherwise NULL */
} verify_finding;

/* The expression with one part cut away, by index, the cuts near the root first; NULL after the
 * last. Where a cut does not apply, the result is no smaller. */
const rxb_expr *verify_neighbour(rxb_arena *arena, const rxb_expr *expr, uint32_t index);

/* Cuts parts away for as long as the judge finds a fault, until no single cut keeps one. */
verify_finding verify_shrink(rxb_arena *arena, verify_judge *judge, void *context,
                             verify_finding finding);

#endif
