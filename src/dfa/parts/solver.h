/* Solving equations on rational trees, one strongly connected component at a time, children first.
 */
#ifndef RXB_DFA_PARTS_SOLVER_H
#define RXB_DFA_PARTS_SOLVER_H

#include "base/components.h"
#include "dfa/parts/cycles.h"

typedef struct {
    rxb_forest *forest;
    rxb_cycles *cycles;
    const rxb_draft *equations;
    rxb_indices solution; /* by unknown: the search's mark, and in the end its tree */
    rxb_component_search search;
    rxb_draft component;
} rxb_solver;

/* The tree of each unknown, all of which unknown 0 must reach. Valid until the next call. */
const uint32_t *rxb_solve(rxb_solver *s, const rxb_draft *equations);

#endif
