/* What the top-down constructions share. Their states are classes of slots. */
#ifndef RXB_TREE_PARTS_TOP_DOWN_H
#define RXB_TREE_PARTS_TOP_DOWN_H

#include "tree/parts/follow_sets.h"

/* Each state gets a rule for each letter in the Follow set of its first slot. One slot is enough,
 * since the relations that we merge by are all compatible with the rules. */
rxb_tree_automaton *rxb_top_down_automaton(rxb_arena *arena, const rxb_linear_tree *linear,
                                           const rxb_tree_follow *follow, rxb_partition states,
                                           const rxb_options *options);

/* Completes an automaton that has its sides and rules. */
rxb_tree_automaton *rxb_finish_top_down(rxb_arena *arena, const rxb_linear_tree *linear,
                                        rxb_tree_automaton tree, uint64_t rules,
                                        rxb_partition states, const rxb_options *options);

#endif
