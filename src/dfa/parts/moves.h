/* Collecting moves in any order, and taking them back minterm by minterm. The cost follows the
 * moves, not the alphabet. */
#ifndef RXB_DFA_PARTS_MOVES_H
#define RXB_DFA_PARTS_MOVES_H

#include "automaton/automaton.h"
#include "dfa/parts/minterms.h"

typedef struct {
    rxb_arena *arena;
    rxb_arcs collected;
    uint32_t *size;             /* by minterm; once they are grouped, where its group ends */
    uint32_t *used, used_count; /* the minterms that have a move */
    uint32_t taken;
    rxb_indices grouped;

    /* The latest group taken, with its targets in the order in which they came. Classes often give
     * neighbouring minterms the same targets, and then the group `repeats` the one before. */
    uint32_t minterm;
    rxb_list targets;
    bool repeats;
} rxb_moves;

rxb_moves rxb_start_moves(rxb_arena *arena, const rxb_minterms *minterms);

static inline void rxb_add_move(rxb_moves *moves, uint32_t minterm, uint32_t target) {
    RXB_PUSH(moves->arena, moves->collected, (rxb_arc){minterm, target});
    if (moves->size[minterm]++ == 0)
        moves->used[moves->used_count++] = minterm;
}

static inline void rxb_add_moves(rxb_moves *moves, rxb_list minterms, uint32_t target) {
    for (uint32_t i = 0; i < minterms.count; i++)
        rxb_add_move(moves, minterms.at[i], target);
}

/* Takes the group of the least minterm left. After the last it returns false, and collecting may
 * start again. */
bool rxb_take_moves(rxb_moves *moves);

#endif
