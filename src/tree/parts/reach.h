/* The letters that a vertex reaches along the steps, by a plain walk: O(|E|) each time. */
#ifndef RXB_TREE_PARTS_REACH_H
#define RXB_TREE_PARTS_REACH_H

#include "base/list_table.h"
#include "tree/parts/linearize.h"

typedef struct {
    const rxb_tree_steps *steps;
    uint32_t *visit_of, visit; /* by vertex: the latest walk that came by */
    uint32_t *pending, *letters;
} rxb_tree_walker;

rxb_tree_walker rxb_tree_walker_for(rxb_arena *arena, const rxb_linear_tree *linear);

/* Valid until the next call. */
rxb_list rxb_letters_reached(rxb_tree_walker *walker, uint32_t start);

#endif
