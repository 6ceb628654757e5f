/* For tools that take each label as one letter: automata whose labels do not overlap. */
#ifndef RXB_DFA_PARTS_SPLIT_LABELS_H
#define RXB_DFA_PARTS_SPLIT_LABELS_H

#include "automaton/automaton.h"

bool rxb_labels_overlap(rxb_arena *arena, const rxb_alphabet *alphabet);

/* For export: the same states, with an arc for each minterm of a label. Arcs that then coincide
 * become one, with the sum of their weights, even if that is zero. The automaton must be on words.
 */
const rxb_automaton *rxb_split_labels(rxb_arena *arena, const rxb_automaton *automaton);

#endif
