/* A quotient of the position automaton, made without the position automaton. */
#ifndef RXB_WORD_PARTS_MERGE_POSITIONS_H
#define RXB_WORD_PARTS_MERGE_POSITIONS_H

#include "base/partition.h"
#include "word/parts/follow_links.h"

/* By position, from 1: a number below `positions` that is equal for an equal label and state. */
uint32_t *rxb_number_arcs(rxb_arena *arena, const rxb_outline *outline, rxb_partition states);

/* `states` must be right-invariant. Each run is read once, however many follow sets hold it, and
 * where nested runs repeat their arcs, only the distinct ones are. Uses up the links. */
rxb_nfa *rxb_merge_positions(rxb_arena *arena, const rxb_outline *outline,
                             const rxb_follow_links *follow, rxb_partition states);

#endif
