#include "automaton/tree.h"

rxb_tree_automaton *rxb_new_tree_automaton(rxb_arena *arena, rxb_tree_automaton tree,
                                           uint32_t states, uint64_t rules) {
    rxb_tree_automaton *const copy = RXB_NEW(arena, rxb_tree_automaton, 1);
    *copy = tree;
    copy->kind = RXB_TREES;
    copy->states = states;
    copy->transitions = rules;
    copy->measures = RXB_NO_MEASURES;
    return copy;
}

uint64_t rxb_room_for_rules(const rxb_arena *arena) {
    const uint64_t room = (arena->budget - arena->used) / sizeof(rxb_tree_rule);
    return room < RXB_NONE ? room : RXB_NONE - 1;
}

void rxb_admit_rules(rxb_arena *arena, uint64_t rules, uint64_t side_items, const char *about,
                     const char *advice) {
    if (rules == UINT64_MAX)
        rxb_fail(arena, RXB_LIMIT,
                 "the automaton has over 10^19 rules, which no --memory-limit allows%s", advice);
    if (rules >= RXB_NONE || side_items >= RXB_NONE)
        rxb_fail(arena, RXB_LIMIT,
                 "the automaton has %s%llu rules, too many for 32-bit indices at any "
                 "--memory-limit%s",
                 about, (unsigned long long)rules, advice);
    if (rules * sizeof(rxb_tree_rule) + side_items * sizeof(uint32_t) > arena->budget - arena->used)
        rxb_fail(arena, RXB_LIMIT,
                 "the automaton has %s%llu rules, too many for the memory budget of %zu bytes; "
                 "raise --memory-limit%s",
                 about, (unsigned long long)rules, arena->budget, advice);
}
