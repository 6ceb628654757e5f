/* The follow automaton: positions with equal follow sets and finality are one state.
 * Ilie and Yu, Follow automata, Information and Computation 186, 2003.
 * As in Champarnaud, Nicart and Ziadi (IJAC 16, 2006), the relation is read off the ZPC structure
 * in linear time, and no follow set is written out to be compared. */
#include "word/constructions.h"
#include "word/parts/merge_positions.h"

rxb_nfa *rxb_build_follow(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    const rxb_partition states = rxb_equal_follow_sets(arena, &follow);
    rxb_begin_transitions(options);
    return rxb_merge_positions(arena, &outline, &follow, states);
}
