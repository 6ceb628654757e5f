/* Quotients and isomorphisms of word automata, checked against a given map of states. */
#ifndef RXB_AUTOMATON_QUOTIENT_H
#define RXB_AUTOMATON_QUOTIENT_H

#include "automaton/automaton.h"

/* Does `image`, by state of `whole`, map it onto `quotient`? Each state must have its image's
 * finality, and exactly its image's arcs once their targets are mapped; so the languages are
 * equal. With as many states on both sides, the map is an isomorphism. */
bool rxb_is_quotient(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                     const uint32_t *image);

#endif
