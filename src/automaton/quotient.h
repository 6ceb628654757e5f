/* Quotients and isomorphisms of word automata, checked against a given map of states. */
#ifndef RXB_AUTOMATON_QUOTIENT_H
#define RXB_AUTOMATON_QUOTIENT_H

#include "automaton/automaton.h"

/* Does `image`, by state of `whole`, map it onto `quotient`? Each state must have its image's
 * finality, and exactly its image's arcs once their targets are mapped; so the languages are
 * equal. With as many states on both sides, the map is an isomorphism. */
bool rxb_is_quotient(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                     const uint32_t *image);

/* The same by the arcs into each state. Only state 0 may map to state 0, and an image is final if
 * one of its states is. The languages are then equal too. */
bool rxb_is_left_quotient(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                          const uint32_t *image);

#endif
