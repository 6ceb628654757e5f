/* Running word automata. */
#ifndef RXB_AUTOMATON_RUN_H
#define RXB_AUTOMATON_RUN_H

#include "automaton/automaton.h"
#include "base/utf8.h"

/* Follows empty moves too, and ignores weights. Scratch space is given back. */
bool rxb_accepts(rxb_arena *arena, const rxb_automaton *automaton, rxb_word word);

/* The weight that a weighted automaton gives the word. */
rxb_weight rxb_weigh(rxb_arena *arena, const rxb_automaton *automaton, rxb_word word);

bool rxb_accepts_tree_text(const rxb_automaton *automaton, rxb_cursor text);

#endif
