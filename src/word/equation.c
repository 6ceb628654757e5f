/* The equation automaton, tuned for speed, in O(nodes + transitions). One pass flattens the
 * products and chains the First sets, and a second numbers the derived terms. Few transitions are
 * read off those; many, or many repeats, come from the ZPC structure, where closures are shared. */
#include "word/constructions.h"
#include "word/parts/merge_positions.h"
#include "word/parts/term_arcs.h"

rxb_nfa *rxb_build_equation(rxb_arena *arena, const rxb_word_expr *expr,
                            const rxb_options *options) {
    uint32_t *const state_of = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);
    const size_t mark = rxb_mark(arena);
    const rxb_terms terms = rxb_terms_of(arena, expr);
    const rxb_term_states states = rxb_number_states(arena, &terms, state_of);
    rxb_begin_transitions(options);
    rxb_nfa *const sparse = rxb_list_term_arcs(arena, expr, &terms, &states);
    if (sparse)
        return sparse;
    rxb_rewind(arena, mark);
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    return rxb_merge_positions(arena, &outline, &follow, states.positions);
}
