#include "tree/parts/top_down.h"

#include "tree/parts/derived_terms.h"
#include "tree/parts/follow_reader.h"
#include "tree/parts/sides.h"
#include "tree/parts/state_names.h"

/* Reads each distinct set once, and fails if the rules have no room. */
static uint64_t count_rules(rxb_arena *arena, const rxb_tree_follow *follow,
                            const rxb_follow_reader *sides, const uint32_t *member,
                            uint32_t states) {
    const size_t mark = rxb_mark(arena);
    uint32_t *const size_of = RXB_NONES(arena, follow->sets.ends.count);
    const uint64_t room = rxb_room_for_rules(arena);
    uint64_t rules = 0;
    for (uint32_t state = 0; state < states; state++) {
        const uint32_t set = follow->set_of[member[state]];
        if (size_of[set] == RXB_NONE) {
            if (rules > room)
                rxb_admit_rules(arena, rules, 0, "more than ", "");
            size_of[set] = rxb_read_follow(sides, set).count;
        }
        rules += size_of[set];
    }
    rxb_rewind(arena, mark);
    rxb_admit_rules(arena, rules, 0, "", "");
    return rules;
}

rxb_tree_automaton *rxb_top_down_automaton(rxb_arena *arena, const rxb_linear_tree *linear,
                                           const rxb_tree_follow *follow, rxb_partition states,
                                           const rxb_options *options) {
    rxb_tree_automaton tree = {0};
    const uint32_t *const side_of =
        rxb_write_tree_sides(arena, linear, states.class_of, states.classes < states.size, &tree);
    const rxb_follow_reader reader = rxb_read_follow_as(arena, follow, side_of, tree.side_items);
    const uint32_t *const member = rxb_partition_members(arena, states);
    const uint64_t rules = count_rules(arena, follow, &reader, member, states.classes);
    rxb_tree_rule *next = tree.rules = RXB_NEW(arena, rxb_tree_rule, rules);
    rxb_list sides = {0};
    for (uint32_t state = 0, held = RXB_NONE; state < states.classes; state++) {
        if (held != follow->set_of[member[state]]) {
            held = follow->set_of[member[state]];
            sides = rxb_read_follow(&reader, held);
        }
        for (uint32_t i = 0; i < sides.count; i++)
            *next++ = (rxb_tree_rule){sides.at[i], state};
    }
    return rxb_finish_top_down(arena, linear, tree, rules, states, options);
}

rxb_tree_automaton *rxb_finish_top_down(rxb_arena *arena, const rxb_linear_tree *linear,
                                        rxb_tree_automaton tree, uint64_t rules,
                                        rxb_partition states, const rxb_options *options) {
    tree.alphabet = linear->expr->alphabet;
    tree.final = RXB_ZEROS(arena, uint8_t, states.classes);
    tree.final[0] = true;
    rxb_tree_automaton *const automaton =
        rxb_new_tree_automaton(arena, tree, states.classes, rules);
    automaton->state_of_position = states.class_of;
    if (options->labels == RXB_LABEL_TERMS)
        automaton->names = rxb_name_tree_continuations(arena, linear, states);
    else if (options->labels == RXB_LABEL_POSITIONS)
        automaton->names = rxb_name_slot_classes(arena, linear, states);
    return automaton;
}
