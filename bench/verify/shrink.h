/* Making a counterexample small. */
#ifndef BENCH_VERIFY_SHRINK_H
#define BENCH_VERIFY_SHRINK_H

#include "bench/verify/relations.h"

typedef struct {
    const rxb_expr *expr;
    const char *fault; /* NULL if the relations hold */
} verify_finding;

/* The expression with one part cut away, by index, the cuts near the root first; NULL after the
 * last. Where a cut does not apply, the result is no smaller. */
const rxb_expr *verify_neighbour(rxb_arena *arena, const rxb_expr *expr, uint32_t index);

/* Cuts parts away for as long as some relation still fails, until no single cut keeps it failing.
 */
verify_finding verify_shrink(rxb_arena *arena, verify_relations *relations, verify_finding finding,
                             const rxb_options *options);

#endif
