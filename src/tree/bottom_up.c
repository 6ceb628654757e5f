/* The bottom-up position automaton: a state for each position and each constant.
 * Attou, Mignot and Ziadi, Definitions 2 (plain) and 4 (compressed). The compressed form has one
 * rule a state. The plain form has the products of its sets, exponential in the rank. */
#include "tree/constructions.h"
#include "tree/parts/compressed.h"
#include "tree/parts/plain_bottom_up.h"

static rxb_tree_automaton *by_positions(rxb_arena *arena, const rxb_tree_expr *expr,
                                        const rxb_options *options, rxb_bottom_up_form *form) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, linear.letters);
    rxb_begin_transitions(options);
    const rxb_tree_follow follow = rxb_tree_follow_of_all(arena, &linear);
    return form(arena, &linear, &follow, states, options);
}

rxb_tree_automaton *rxb_build_tree_bottom_up(rxb_arena *arena, const rxb_tree_expr *expr,
                                             const rxb_options *options) {
    return by_positions(arena, expr, options, rxb_plain_bottom_up_automaton);
}

rxb_tree_automaton *rxb_build_tree_bottom_up_compressed(rxb_arena *arena, const rxb_tree_expr *expr,
                                                        const rxb_options *options) {
    return by_positions(arena, expr, options, rxb_compressed_automaton);
}
