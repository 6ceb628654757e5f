/* Merging the states of a finished automaton. */
#ifndef RXB_WORD_PARTS_MERGE_STATES_H
#define RXB_WORD_PARTS_MERGE_STATES_H

#include "automaton/automaton.h"
#include "base/partition.h"

/* Labels as numbers from 0, where an empty move comes first. */
static inline uint32_t rxb_rank_of_label(uint32_t label) {
    return label + 1;
}

/* Fails with RXB_LIMIT, naming the `reduction`, unless the budget has this much left. */
void rxb_admit_reduction(rxb_arena *arena, const char *reduction, const rxb_nfa *automaton,
                         uint64_t bytes);

typedef enum { RXB_FIRST_MEMBER, RXB_EVERY_MEMBER } rxb_members;

/* A state for each class, with the arcs and the finality of those `members`. A state's arcs with
 * one label lie together. */
rxb_nfa *rxb_merge_states(rxb_arena *arena, const rxb_nfa *automaton, rxb_partition classes,
                          rxb_members members);

#endif
