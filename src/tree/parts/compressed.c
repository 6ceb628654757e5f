#include "tree/parts/compressed.h"

#include "base/key_table.h"
#include "tree/parts/follow_reader.h"
#include "tree/parts/sides.h"
#include "tree/parts/state_names.h"

/* Stores each distinct set once, and returns by slot the number of its own. */
static uint32_t *write_state_sets(rxb_arena *arena, const rxb_linear_tree *linear,
                                  const rxb_tree_follow *follow, const rxb_follow_reader *reader,
                                  rxb_tree_automaton *tree) {
    uint32_t *const number_of = RXB_NONES(arena, follow->sets.ends.count);
    uint32_t *const argument_of = RXB_NEW(arena, uint32_t, linear->slots);
    uint32_t *const first = RXB_ZEROS(arena, uint32_t, linear->slots);
    rxb_indices members = {0};
    RXB_RESERVE(arena, members, 1);
    for (uint32_t slot = 1; slot < linear->slots; slot++) {
        const uint32_t set = follow->set_of[slot];
        if (number_of[set] == RXB_NONE) {
            const rxb_list states = rxb_read_follow(reader, set);
            RXB_RESERVE(arena, members, states.count);
            memcpy(members.at + members.count, states.at, states.count * sizeof *states.at);
            members.count += states.count;
            number_of[set] = tree->set_count++;
            first[tree->set_count] = members.count;
        }
        argument_of[slot] = number_of[set];
    }
    tree->sets = (rxb_groups){first, members.at};
    return argument_of;
}

/* Letters of one class may give the same rule. Returns the number of distinct ones. */
static uint32_t write_rules(rxb_arena *arena, const uint32_t *side_of, rxb_partition states,
                            rxb_tree_automaton *tree) {
    const bool merged = states.classes < states.size;
    tree->rules = RXB_NEW(arena, rxb_tree_rule, states.size);
    rxb_key_table distinct = rxb_key_table_for(arena, merged ? states.size : 0);
    uint32_t rules = 0;
    for (uint32_t letter = 0; letter < states.size; letter++) {
        const rxb_tree_rule rule = {side_of[letter], states.class_of[letter]};
        if (!merged || rxb_intern_key(&distinct, rxb_pair(rule.side, rule.target)) == rules)
            tree->rules[rules++] = rule;
    }
    return rules;
}

/* A set counts each time that a rule names it, although it is stored once. */
static uint64_t sum_sets(const rxb_tree_automaton *tree, uint32_t rules) {
    uint64_t sum = 0;
    for (uint32_t r = 0; r < rules; r++) {
        const rxb_list sets = rxb_rule_arguments(tree, tree->rules[r]);
        for (uint32_t k = 0; k < sets.count; k++)
            sum += rxb_group_at(tree->sets, sets.at[k]).count;
    }
    return sum;
}

rxb_tree_automaton *rxb_compressed_automaton(rxb_arena *arena, const rxb_linear_tree *linear,
                                             const rxb_tree_follow *follow, rxb_partition states,
                                             const rxb_options *options) {
    rxb_tree_automaton tree = {.alphabet = linear->expr->alphabet,
                               .final = RXB_ZEROS(arena, uint8_t, states.classes),
                               .compressed = true};
    const rxb_follow_reader reader =
        rxb_read_follow_as(arena, follow, states.class_of, states.classes);
    const rxb_list roots = rxb_read_follow(&reader, follow->set_of[0]);
    for (uint32_t i = 0; i < roots.count; i++)
        tree.final[roots.at[i]] = true;
    const uint32_t *const argument_of = write_state_sets(arena, linear, follow, &reader, &tree);
    const uint32_t *const side_of =
        rxb_write_tree_sides(arena, linear, argument_of, states.classes < states.size, &tree);
    const uint32_t rules = write_rules(arena, side_of, states, &tree);

    rxb_tree_automaton *const automaton =
        rxb_new_tree_automaton(arena, tree, states.classes, rules);
    automaton->measures.set_sum = sum_sets(&tree, rules);
    automaton->state_of_position = states.class_of;
    if (options->labels != RXB_LABEL_NONE)
        automaton->names = rxb_name_letter_classes(arena, linear, states);
    return automaton;
}
