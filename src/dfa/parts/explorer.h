/* The subset construction on an automaton of any size without empty moves, in steps. Subsets are
 * lists, so their cost follows their members and not the width. */
#ifndef RXB_DFA_PARTS_EXPLORER_H
#define RXB_DFA_PARTS_EXPLORER_H

#include "automaton/simulation.h"
#include "dfa/parts/draft.h"

typedef struct rxb_explorer rxb_explorer;

/* `letters_of` is by label. */
rxb_explorer *rxb_start_exploring(rxb_arena *arena, const rxb_nfa *nfa, rxb_groups letters_of);

/* From now on, a subset keeps only the members that no other simulates. */
void rxb_prune_by(rxb_explorer *explorer, rxb_simulation order);

/* The DFA, in the order of canonical.h. NULL once the subsets have more than `most_spare` members
 * beside the first few of each. It may then be called again. */
rxb_nfa *rxb_explore(rxb_explorer *explorer, uint64_t most_spare);

/* What it has written, and the subsets that are its next states. */
rxb_draft rxb_explored(const rxb_explorer *explorer);
uint32_t rxb_waiting_count(const rxb_explorer *explorer);
rxb_list rxb_waiting_subset(const rxb_explorer *explorer, uint32_t index);

#endif
