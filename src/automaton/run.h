/* Running automata. */
#ifndef RXB_AUTOMATON_RUN_H
#define RXB_AUTOMATON_RUN_H

#include "automaton/tree.h"
#include "expr/tree.h"

/* Follows empty moves too. Scratch space is given back. */
bool rxb_accepts(rxb_arena *arena, const rxb_nfa *automaton, rxb_word word);

rxb_weight rxb_weigh(rxb_arena *arena, const rxb_wfa *automaton, rxb_word word);

/* The input's symbols must be numbered as the automaton's. */
bool rxb_accepts_tree(rxb_arena *arena, const rxb_tree_automaton *tree, const rxb_tree_expr *input);

#endif
