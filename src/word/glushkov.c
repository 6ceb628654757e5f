/* The position automaton as the textbooks build it, in O(n^3).
 * Glushkov, The abstract theory of automata, Russian Mathematical Surveys 16, 1961.
 * A follow pair comes up once for each star above it, so each union must look for repeats. */
#include "word/constructions.h"
#include "word/parts/position_sets.h"

static void set_members(bool *member, rxb_indices set, bool value) {
    for (uint32_t i = 0; i < set.count; i++)
        member[set.at[i]] = value;
}

static void unite(rxb_arena *arena, rxb_indices *follow, rxb_list more, bool *member) {
    set_members(member, *follow, true);
    for (uint32_t i = 0; i < more.count; i++)
        if (!member[more.at[i]])
            RXB_PUSH(arena, *follow, more.at[i]);
    set_members(member, *follow, false);
}

rxb_nfa *rxb_build_glushkov(rxb_arena *arena, const rxb_word_expr *expr,
                            const rxb_options *options) {
    return rxb_by_position_sets(arena, expr, options, unite);
}
