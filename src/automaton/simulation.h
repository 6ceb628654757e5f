/* The simulation preorder: q simulates p if it is final where p is, and answers each letter that p
 * reads by that letter, into a state that simulates p's. Then q accepts all that p does. */
#ifndef RXB_AUTOMATON_SIMULATION_H
#define RXB_AUTOMATON_SIMULATION_H

#include "automaton/automaton.h"
#include "base/bits.h"
#include "base/sort.h"

typedef struct {
    uint64_t *above; /* by state, `words` each: the states that simulate it */
    uint32_t words;
} rxb_simulation;

static inline bool rxb_simulates(rxb_simulation order, uint32_t upper, uint32_t lower) {
    return rxb_has_bit(order.above + (size_t)lower * order.words, upper);
}

/* A bit for each pair. */
static inline uint64_t rxb_simulation_bytes(uint32_t states) {
    return (uint64_t)states * rxb_words_for(states) * sizeof(uint64_t);
}

/* `letters` lists the letters of each label, ascending. If it is NULL, each label is one letter, as
 * an empty move is. Scratch space is given back. */
rxb_simulation rxb_simulation_of(rxb_arena *arena, const rxb_nfa *automaton,
                                 const rxb_groups *letters);

#endif
