/* The k-C-continuation tree automaton, in O(||E|| |E|): the rules of a state are the derivatives of
 * its marked continuation. Mignot, Ouali Sebti and Ziadi, AFL 2014, Definitions 3 and 4.
 * No continuation is written out: where deriving one reaches a constant c, the steps lead on to its
 * next ".c" factor. Nothing is shared between states, and no Follow set is computed. */
#include "tree/constructions.h"
#include "tree/parts/reach.h"
#include "tree/parts/sides.h"
#include "tree/parts/top_down.h"

/* Derives each state once, and returns the number of rules. They are the arena's latest block, so
 * they grow in place until they fill the budget. */
static uint64_t derive_all(rxb_arena *arena, const rxb_linear_tree *linear, const uint32_t *side_of,
                           rxb_tree_automaton *tree) {
    rxb_tree_walker walker = rxb_tree_walker_for(arena, linear);
    const size_t mark = rxb_mark(arena);
    const uint64_t room = rxb_room_for_rules(arena);
    rxb_tree_rule *rules = NULL;
    uint64_t count = 0, capacity = 0;
    for (uint32_t slot = 0; slot < linear->slots; slot++) {
        const rxb_list letters = rxb_letters_reached(&walker, linear->node_of_slot[slot]);
        const uint64_t needed = count + letters.count;
        if (needed > room) {
            rxb_rewind(arena, mark);
            rxb_admit_rules(arena, needed, 0, slot + 1 < linear->slots ? "more than " : "", "");
        }
        if (needed > capacity) {
            const uint64_t roomy = rxb_clamp(needed + needed / 16 + 16, 0, (uint32_t)room);
            rules = rxb_resize(arena, rules, capacity, roomy, sizeof *rules);
            capacity = roomy;
        }
        for (uint32_t i = 0; i < letters.count; i++)
            rules[count++] = (rxb_tree_rule){side_of[letters.at[i]], slot};
    }
    tree->rules = rxb_resize(arena, rules, capacity, count, sizeof *rules);
    return count;
}

rxb_tree_automaton *rxb_build_tree_continuation(rxb_arena *arena, const rxb_tree_expr *expr,
                                                const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, linear.slots);
    rxb_begin_transitions(options);
    rxb_tree_automaton tree = {0};
    const uint32_t *const side_of =
        rxb_write_tree_sides(arena, &linear, states.class_of, false, &tree);
    const uint64_t rules = derive_all(arena, &linear, side_of, &tree);
    return rxb_finish_top_down(arena, &linear, tree, rules, states, options);
}
