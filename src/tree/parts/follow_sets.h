/* First and Follow, for both directions: Follow(f, k) is the set of slot f^k, First that of the
 * root's slot, and Father(g) the slots whose sets hold g. */
#ifndef RXB_TREE_PARTS_FOLLOW_SETS_H
#define RXB_TREE_PARTS_FOLLOW_SETS_H

#include "automaton/tree.h"
#include "base/partition.h"
#include "tree/parts/linearize.h"

/* Letters that are only ever reached together form a block, and a set is a list of blocks. */
typedef struct {
    uint32_t *set_of; /* by slot, for those asked for. Equal sets have the same number */
    rxb_list_table sets;
    rxb_groups blocks;
    uint32_t block_count;
} rxb_tree_follow;

rxb_tree_follow rxb_tree_follow_of(rxb_arena *arena, const rxb_linear_tree *linear, rxb_list slots);
rxb_tree_follow rxb_tree_follow_of_all(rxb_arena *arena, const rxb_linear_tree *linear);

/* Slots with equal sets. Needs the sets of all. */
rxb_partition rxb_tree_follow_relation(rxb_arena *arena, const rxb_linear_tree *linear,
                                       const rxb_tree_follow *follow);

#endif
