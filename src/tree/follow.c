/* The follow tree automaton: a state for each distinct Follow set.
 * Mignot, Ouali Sebti and Ziadi, AFL 2014, Definition 2. The position automaton is never built,
 * and a set that many slots share is written once. */
#include "tree/constructions.h"
#include "tree/parts/top_down.h"

rxb_tree_automaton *rxb_build_tree_follow(rxb_arena *arena, const rxb_tree_expr *expr,
                                          const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_tree_follow follow = rxb_tree_follow_of_all(arena, &linear);
    const rxb_partition states = rxb_tree_follow_relation(arena, &linear, &follow);
    rxb_begin_transitions(options);
    return rxb_top_down_automaton(arena, &linear, &follow, states, options);
}
