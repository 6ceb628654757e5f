/* Deciding whether two DFAs have the same language. */
#ifndef RXB_DFA_PARTS_DISTINGUISH_H
#define RXB_DFA_PARTS_DISTINGUISH_H

#include "automaton/automaton.h"

typedef enum { RXB_SAME_LANGUAGE, RXB_ONLY_IN_FIRST, RXB_ONLY_IN_SECOND } rxb_verdict;

/* The alphabets may differ. Unless the languages are the same, `word` is set to a shortest word
 * that only one has. Where a class leaves the choice, its letters are ones that are easy to type.
 */
rxb_verdict rxb_distinguish(rxb_arena *arena, const rxb_nfa *first, const rxb_nfa *second,
                            rxb_word *word);

/* Are they the same state for state, arc for arc and label for label? */
bool rxb_identical_automata(const rxb_nfa *first, const rxb_nfa *second);

#endif
