/* Making any word automaton smaller. An empty move or a class counts as one label. */
#ifndef RXB_WORD_REDUCTIONS_REDUCTIONS_H
#define RXB_WORD_REDUCTIONS_REDUCTIONS_H

#include "automaton/automaton.h"

typedef struct {
    rxb_nfa *automaton;
    const uint32_t *state_of; /* by old state; RXB_NONE if it was dropped */
} rxb_reduced;

/* Each fails with RXB_LIMIT before it starts, if its tables have no room. */
typedef rxb_reduced rxb_reducer(rxb_arena *arena, const rxb_nfa *automaton);
rxb_reducer rxb_reduce_right, rxb_reduce_left, rxb_reduce_by_simulation;

#endif
