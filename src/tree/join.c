/* The quotient by the smallest equivalence that holds both the follow relation and the equation
 * relation, so no larger than either automaton. Mignot, Ouali Sebti and Ziadi, AFL 2014, section
 * 4.1. Their relation takes one step of each kind; its transitive closure is what can be merged. */
#include "tree/constructions.h"
#include "tree/parts/derived_terms.h"
#include "tree/parts/top_down.h"

rxb_tree_automaton *rxb_build_tree_join(rxb_arena *arena, const rxb_tree_expr *expr,
                                        const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition by_equation = rxb_tree_equation_relation(arena, &linear);
    const rxb_tree_follow follow = rxb_tree_follow_of_all(arena, &linear);
    const rxb_partition by_follow = rxb_tree_follow_relation(arena, &linear, &follow);
    const rxb_partition states = rxb_partition_join(arena, by_follow, by_equation);
    rxb_begin_transitions(options);
    return rxb_top_down_automaton(arena, &linear, &follow, states, options);
}
