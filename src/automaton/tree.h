/* Tree automata. A rule is f(q1,..,qn) -> q. A top-down automaton is the same thing read from
 * right to left, with state 0 as its only final state. */
#ifndef RXB_AUTOMATON_TREE_H
#define RXB_AUTOMATON_TREE_H

#include "automaton/automaton.h"
#include "base/ranked_alphabet.h"
#include "base/sort.h"

typedef struct {
    uint32_t side; /* where its left side starts in `sides` */
    uint32_t target;
} rxb_tree_rule;

/* Its transitions are its rules, which are distinct. */
typedef struct {
    RXB_EXTENDS(rxb_automaton, RXB_AUTOMATON_FIELDS);
    rxb_ranked_alphabet alphabet;
    uint8_t *final;
    rxb_tree_rule *rules;

    /* Left sides end to end: each a symbol, then its arguments. Rules may share one. */
    uint32_t *sides;
    uint32_t side_items;

    /* Compressed: an argument is the number of a set of states, and stands for any of them. */
    bool compressed;
    rxb_groups sets;
    uint32_t set_count;
} rxb_tree_automaton;

static inline const rxb_tree_automaton *rxb_as_tree_automaton(const rxb_automaton *automaton) {
    return (const rxb_tree_automaton *)automaton;
}

static inline rxb_list rxb_rule_arguments(const rxb_tree_automaton *tree, rxb_tree_rule rule) {
    return (rxb_list){tree->sides + rule.side + 1, tree->alphabet.at[tree->sides[rule.side]].rank};
}

/* A copy of `tree`, with these sizes. */
rxb_tree_automaton *rxb_new_tree_automaton(rxb_arena *arena, rxb_tree_automaton tree,
                                           uint32_t states, uint64_t rules);

/* How many more rules the arena's budget and 32-bit indices allow, their left sides apart. */
uint64_t rxb_room_for_rules(const rxb_arena *arena);

/* Fails with RXB_LIMIT unless there is room for these rules and the items of their left sides.
 * The message has `about` before the count and ends with `advice`. */
void rxb_admit_rules(rxb_arena *arena, uint64_t rules, uint64_t side_items, const char *about,
                     const char *advice);

/* The plain automaton that a compressed one stands for. Its rules are counted first. */
rxb_tree_automaton *rxb_expand_tree_automaton(rxb_arena *arena, const rxb_tree_automaton *from);

#endif
