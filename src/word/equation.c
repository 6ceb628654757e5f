/* The equation automaton, tuned for speed. Its states are the distinct continuations, found in
 * linear time by interning. Its transitions come from the ZPC structure, where closures are shared.
 */
#include "word/constructions.h"
#include "word/parts/equal_continuations.h"
#include "word/parts/merge_positions.h"

rxb_nfa *rxb_build_equation(rxb_arena *arena, const rxb_word_expr *expr,
                            const rxb_options *options) {
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_partition states = rxb_equal_continuations(arena, &outline);
    rxb_begin_transitions(options);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    return rxb_merge_positions(arena, &outline, &follow, states);
}
