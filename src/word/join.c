/* The quotient of the position automaton by the smallest equivalence that holds both the follow
 * automaton's and the equation automaton's. It is no larger than either.
 * García, López, Ruiz and Álvarez, From regular expressions to smaller NFAs, TCS 412, 2011. */
#include "word/constructions.h"
#include "word/parts/merge_positions.h"
#include "word/parts/terms.h"

rxb_nfa *rxb_build_join(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_partition by_continuation = rxb_equal_continuations(arena, expr);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    const rxb_partition states =
        rxb_partition_join(arena, rxb_equal_follow_sets(arena, &follow), by_continuation);
    rxb_begin_transitions(options);
    return rxb_merge_positions(arena, &outline, &follow, states);
}
