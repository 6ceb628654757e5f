/* The subset construction. The DFA's labels are the minterms of the NFA's alphabet, and it is in
 * the order that canonical.h asks for. The empty set is no state. */
#ifndef RXB_DFA_PARTS_DETERMINIZE_H
#define RXB_DFA_PARTS_DETERMINIZE_H

#include "automaton/automaton.h"
#include "dfa/parts/minterms.h"

/* Of any word automaton, with empty moves too. */
rxb_nfa *rxb_determinize(rxb_arena *arena, const rxb_nfa *nfa, const rxb_minterms *minterms);

enum { RXB_STATES_IN_A_WORD = 64 };

/* The same for a small position automaton, where all arcs into a state have one label. */
rxb_nfa *rxb_determinize_by_bits(rxb_arena *arena, const rxb_nfa *positions,
                                 const rxb_minterms *minterms);

#endif
