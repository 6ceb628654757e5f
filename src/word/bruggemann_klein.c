/* The position automaton in O(n^2).
 * Brüggemann-Klein, Regular expressions into finite automata, TCS 120, 1993.
 * Star normal form has the same automaton, and in it no follow pair comes up twice. So every union
 * of sets is disjoint, and only appends. */
#include "word/constructions.h"
#include "word/parts/position_sets.h"

/* NOLINTNEXTLINE(readability-non-const-parameter): it has the type of any union. */
static void append(rxb_arena *arena, rxb_indices *follow, rxb_list more, bool *member) {
    (void)member;
    RXB_RESERVE(arena, *follow, more.count);
    memcpy(follow->at + follow->count, more.at, more.count * sizeof *more.at);
    follow->count += more.count;
}

rxb_nfa *rxb_build_bruggemann_klein(rxb_arena *arena, const rxb_word_expr *expr,
                                    const rxb_options *options) {
    return rxb_by_position_sets(arena, rxb_star_normal_form(arena, expr), options, append);
}
