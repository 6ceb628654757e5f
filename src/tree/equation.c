/* Kuske and Meinecke's equation tree automaton, as the quotient of the k-C-continuations by their
 * unmarked form. Mignot, Ouali Sebti and Ziadi, AFL 2014, Proposition 6. The states take O(|E|).
 * The rules come from one continuation of each class, whose First set is Follow (Proposition 7). */
#include "tree/constructions.h"
#include "tree/parts/derived_terms.h"
#include "tree/parts/top_down.h"

rxb_tree_automaton *rxb_build_tree_equation(rxb_arena *arena, const rxb_tree_expr *expr,
                                            const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_tree_equation_relation(arena, &linear);
    rxb_begin_transitions(options);
    const rxb_list members = {rxb_partition_members(arena, states), states.classes};
    const rxb_tree_follow follow = rxb_tree_follow_of(arena, &linear, members);
    return rxb_top_down_automaton(arena, &linear, &follow, states, options);
}
