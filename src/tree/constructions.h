/* The constructions of tree automata. */
#ifndef RXB_TREE_CONSTRUCTIONS_H
#define RXB_TREE_CONSTRUCTIONS_H

#include "automaton/tree.h"
#include "expr/tree.h"

typedef rxb_tree_automaton *rxb_tree_construction(rxb_arena *arena, const rxb_tree_expr *expr,
                                                  const rxb_options *options);

rxb_tree_construction rxb_build_tree_position, rxb_build_tree_continuation, rxb_build_tree_follow,
    rxb_build_tree_equation, rxb_build_tree_derivatives, rxb_build_tree_join,
    rxb_build_tree_bottom_up, rxb_build_tree_father, rxb_build_tree_bottom_up_compressed,
    rxb_build_tree_father_compressed;

#endif
