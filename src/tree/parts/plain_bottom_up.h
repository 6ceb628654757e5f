/* The plain bottom-up automata, whose states are classes of letters, straight from Root and Father.
 * Attou, Mignot and Ziadi, Definitions 2 and 5. In O(|E| ||E|), plus the rank for each rule. */
#ifndef RXB_TREE_PARTS_PLAIN_BOTTOM_UP_H
#define RXB_TREE_PARTS_PLAIN_BOTTOM_UP_H

#include "tree/parts/follow_sets.h"

/* g([f_1],..,[f_n]) -> [g] is a rule when (g, k) is a father of f_k for every k, and the classes of
 * Root are final. The rules are counted, and may be refused, before any is stored. */
rxb_tree_automaton *rxb_plain_bottom_up_automaton(rxb_arena *arena, const rxb_linear_tree *linear,
                                                  const rxb_tree_follow *follow,
                                                  rxb_partition states, const rxb_options *options);

#endif
