/* The k-position tree automaton: a state for the root and for each argument of each position.
 * Mignot, Ouali Sebti and Ziadi, AFL 2014, Definition 1. O(|E|) beyond merging the Follow sets. */
#include "tree/constructions.h"
#include "tree/parts/top_down.h"

rxb_tree_automaton *rxb_build_tree_position(rxb_arena *arena, const rxb_tree_expr *expr,
                                            const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, linear.slots);
    rxb_begin_transitions(options);
    const rxb_tree_follow follow =
        rxb_tree_follow_of(arena, &linear, (rxb_list){states.class_of, states.size});
    return rxb_top_down_automaton(arena, &linear, &follow, states, options);
}
