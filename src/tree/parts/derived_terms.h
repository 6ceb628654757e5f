/* The k-C-continuations of Mignot, Ouali Sebti and Ziadi, Definition 3. That of a slot is its
 * argument, then ".c F" for each E .c F that has it on the left and ".c E*c" for each E*c that
 * holds it, from the inside out. */
#ifndef RXB_TREE_PARTS_DERIVED_TERMS_H
#define RXB_TREE_PARTS_DERIVED_TERMS_H

#include "base/partition.h"
#include "tree/parts/linearize.h"

/* Fills `number`, by node. Equal subexpressions get equal numbers, counted from 0. */
void rxb_number_tree_subexpressions(rxb_arena *arena, const rxb_tree_expr *expr, uint32_t *number);

/* Slots whose continuations are the same raw tree once unmarked. In linear time. */
rxb_partition rxb_tree_equation_relation(rxb_arena *arena, const rxb_linear_tree *linear);

/* By class, the unmarked continuation of its first slot. */
const char **rxb_name_tree_continuations(rxb_arena *arena, const rxb_linear_tree *linear,
                                         rxb_partition states);

#endif
