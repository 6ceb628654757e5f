/* The transitions between derived terms, read straight off their First sets. That is the quickest
 * way while they are few. */
#ifndef RXB_WORD_PARTS_TERM_ARCS_H
#define RXB_WORD_PARTS_TERM_ARCS_H

#include "automaton/automaton.h"
#include "word/parts/terms.h"

/* The terms that are the continuation of some position: the whole one, and then the others in the
 * order of their last positions. So most arcs lead to higher states, which simulations need to be
 * quick. A state's turn is its number counted from the last. */
typedef struct {
    rxb_partition positions;
    uint32_t *turn_of; /* by term; RXB_NONE if it is no state */
    uint32_t *term_of; /* by turn */
} rxb_term_states;

/* `state_of` is to hold the partition. Each position's continuation becomes a state too. */
rxb_term_states rxb_number_states(rxb_arena *arena, const rxb_terms *terms, uint32_t *state_of);

/* NULL as soon as it has read more than a few positions for each state, and so in linear time. */
rxb_nfa *rxb_list_term_arcs(rxb_arena *arena, const rxb_word_expr *expr, const rxb_terms *terms,
                            const rxb_term_states *states);

#endif
