/* A DFA that is written state by state, when their number is not known in advance. */
#ifndef RXB_DFA_PARTS_DRAFT_H
#define RXB_DFA_PARTS_DRAFT_H

#include "automaton/automaton.h"

/* Start one as {0} and clear it. The arcs of a state ascend by label. */
typedef struct {
    rxb_indices first;
    RXB_VECTOR(uint8_t) final; /* final.count is the number of states */
    rxb_arcs arcs;
} rxb_draft;

static inline void rxb_clear_draft(rxb_arena *arena, rxb_draft *draft) {
    draft->first.count = draft->final.count = draft->arcs.count = 0;
    RXB_PUSH(arena, draft->first, 0);
}

/* Clears a new one, with room for this much. */
static inline void rxb_reserve_draft(rxb_arena *arena, rxb_draft *draft, uint32_t states,
                                     uint32_t arcs) {
    RXB_RESERVE(arena, draft->first, (uint64_t)states + 1);
    RXB_RESERVE(arena, draft->final, states);
    RXB_RESERVE(arena, draft->arcs, arcs);
    rxb_clear_draft(arena, draft);
}

/* The arcs pushed since the previous call are this state's. */
static inline void rxb_end_state(rxb_arena *arena, rxb_draft *draft, bool final) {
    RXB_PUSH(arena, draft->first, draft->arcs.count);
    RXB_PUSH(arena, draft->final, final);
}

/* Shares the draft's arrays, and has no alphabet yet. */
static inline rxb_nfa *rxb_draft_dfa(rxb_arena *arena, const rxb_draft *draft) {
    rxb_nfa *const dfa = RXB_NEW(arena, rxb_nfa, 1);
    *dfa = (rxb_nfa){.kind = RXB_WORDS,
                     .states = draft->final.count,
                     .transitions = draft->arcs.count,
                     .measures = RXB_NO_MEASURES,
                     .first = draft->first.at,
                     .arcs = draft->arcs.at,
                     .final = draft->final.at};
    return dfa;
}

/* Of the empty language. */
static inline rxb_nfa *rxb_empty_dfa(rxb_arena *arena) {
    rxb_draft nothing = {0};
    rxb_clear_draft(arena, &nothing);
    rxb_end_state(arena, &nothing, false);
    return rxb_draft_dfa(arena, &nothing);
}

#endif
