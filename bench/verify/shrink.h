/* Making a counterexample small. */
#ifndef BENCH_VERIFY_SHRINK_H
#define BENCH_VERIFY_SHRINK_H

#include "bench/verify/relations.h"

typedef struct {
    const rxb_expr *expr;
    const char *fault; /* NULL if the relations hold */
} verify_finding;

/* Cuts parts away for as long as some relation still fails, until no single cut keeps it failing.
 */
verify_finding verify_shrink(rxb_arena *arena, verify_relations *relations, verify_finding finding,
                             const rxb_options *options);

#endif
