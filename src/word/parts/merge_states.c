#include "word/parts/merge_states.h"

#include "base/key_table.h"
#include "base/sort.h"
#include "word/parts/label_order.h"

void rxb_admit_reduction(rxb_arena *arena, const char *reduction, const rxb_nfa *automaton,
                         uint64_t bytes) {
    if (bytes > arena->budget - arena->used)
        rxb_fail(arena, RXB_LIMIT,
                 "+%s needs %llu bytes for %u states and %llu transitions, and the memory budget "
                 "has %zu left; raise --memory-limit",
                 reduction, (unsigned long long)bytes, automaton->states,
                 (unsigned long long)automaton->transitions, arena->budget - arena->used);
}

rxb_nfa *rxb_merge_states(rxb_arena *arena, const rxb_nfa *automaton, rxb_partition classes,
                          rxb_members members) {
    const uint32_t *const first = automaton->first, count = first[automaton->states];
    rxb_nfa *const merged = rxb_new_nfa(arena, automaton->alphabet, classes.classes);
    const rxb_groups groups = rxb_group_by(arena, classes.class_of, classes.size, classes.classes);
    rxb_label_order order = rxb_label_order_below(
        arena, rxb_rank_of_label(rxb_label_count(automaton->alphabet)), count);
    /* By target: the source and label of the latest arc into it. */
    uint64_t *const latest = rxb_alloc_filled(arena, classes.classes, sizeof *latest, 0xff);
    rxb_arcs arcs = {0};
    for (uint32_t state = 0; state < classes.classes; state++) {
        const rxb_list all = rxb_group_at(groups, state);
        uint32_t taken = 0;
        merged->first[state] = arcs.count;
        merged->final[state] = false;
        for (uint32_t i = 0; i < (members == RXB_EVERY_MEMBER ? all.count : 1); i++) {
            merged->final[state] |= automaton->final[all.at[i]];
            for (uint32_t a = first[all.at[i]], end = first[all.at[i] + 1]; a < end; a++, taken++)
                rxb_add_labelled(&order, a, rxb_rank_of_label(automaton->arcs[a].label));
        }
        RXB_RESERVE(arena, arcs, taken);
        for (uint32_t rank; taken > 0; taken--) {
            const rxb_arc arc = automaton->arcs[rxb_next_labelled(&order, &rank)];
            const uint32_t target = classes.class_of[arc.target];
            arcs.at[arcs.count] = (rxb_arc){arc.label, target};
            arcs.count += latest[target] != rxb_pair(state, rank);
            latest[target] = rxb_pair(state, rank);
        }
    }
    rxb_set_arcs(arena, merged, arcs);
    return merged;
}
