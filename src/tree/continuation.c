/* The k-C-continuation tree automaton, in O(||E|| |E|): the rules of a state are the derivatives of
 * its marked continuation. Mignot, Ouali Sebti and Ziadi, AFL 2014, Definitions 3 and 4.
 * No continuation is written out: where deriving one reaches a constant c, the steps lead on to its
 * next ".c" factor. Nothing is shared between states, and no Follow set is computed. */
#include "tree/constructions.h"
#include "tree/parts/reach.h"
#include "tree/parts/sides.h"
#include "tree/parts/top_down.h"

static uint64_t count_rules(rxb_arena *arena, const rxb_linear_tree *linear,
                            rxb_tree_walker *walker) {
    const uint64_t room = rxb_room_for_rules(arena);
    uint64_t rules = 0;
    uint32_t slot = 0;
    while (slot < linear->slots && rules <= room)
        rules += rxb_letters_reached(walker, linear->node_of_slot[slot++]).count;
    rxb_admit_rules(arena, rules, 0, slot < linear->slots ? "more than " : "", "");
    return rules;
}

rxb_tree_automaton *rxb_build_tree_continuation(rxb_arena *arena, const rxb_tree_expr *expr,
                                                const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, linear.slots);
    rxb_begin_transitions(options);
    rxb_tree_automaton tree = {0};
    const uint32_t *const side_of =
        rxb_write_tree_sides(arena, &linear, states.class_of, false, &tree);
    rxb_tree_walker walker = rxb_tree_walker_for(arena, &linear);
    const uint64_t rules = count_rules(arena, &linear, &walker);
    rxb_tree_rule *next = tree.rules = RXB_NEW(arena, rxb_tree_rule, rules);
    for (uint32_t slot = 0; slot < linear.slots; slot++) {
        const rxb_list letters = rxb_letters_reached(&walker, linear.node_of_slot[slot]);
        for (uint32_t i = 0; i < letters.count; i++)
            *next++ = (rxb_tree_rule){side_of[letters.at[i]], slot};
    }
    return rxb_finish_top_down(arena, &linear, tree, rules, states, options);
}
