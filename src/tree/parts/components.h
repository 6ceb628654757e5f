/* The cycles that stars make among the steps. Vertices on one cycle reach the same letters. */
#ifndef RXB_TREE_PARTS_COMPONENTS_H
#define RXB_TREE_PARTS_COMPONENTS_H

#include "base/list_table.h"
#include "tree/parts/linearize.h"

/* Strongly connected components, numbered so that no step leads to a higher one. */
typedef struct {
    uint32_t count;
    uint32_t *of_vertex; /* RXB_NONE where the slots do not reach */
    uint32_t reached;
    uint32_t *order; /* the vertices reached, by ascending component */
} rxb_tree_components;

rxb_tree_components rxb_find_tree_components(rxb_arena *arena, const rxb_linear_tree *linear,
                                             rxb_list slots);

#endif
