/* Names for the states of an automaton that merges positions. */
#ifndef RXB_WORD_PARTS_STATE_NAMES_H
#define RXB_WORD_PARTS_STATE_NAMES_H

#include "automaton/automaton.h"
#include "expr/expr.h"

/* By state: its set of positions, or the continuation of the first of them. Where the state is a
 * derived term, that continuation is the term. */
const char **rxb_name_states(rxb_arena *arena, const rxb_word_expr *expr, const rxb_nfa *automaton,
                             rxb_labels labels);

#endif
