/* The left side that each letter gives a rule: its symbol, unmarked, over its slots' arguments. */
#ifndef RXB_TREE_PARTS_SIDES_H
#define RXB_TREE_PARTS_SIDES_H

#include "automaton/tree.h"
#include "tree/parts/linearize.h"

/* Fills the sides of `tree`, and returns by letter where its own starts. `argument_of` is by slot.
 * With `share`, equal sides are stored once. */
uint32_t *rxb_write_tree_sides(rxb_arena *arena, const rxb_linear_tree *linear,
                               const uint32_t *argument_of, bool share, rxb_tree_automaton *tree);

#endif
