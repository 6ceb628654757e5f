#include "dfa/parts/moves.h"

rxb_moves rxb_start_moves(rxb_arena *arena, const rxb_minterms *minterms) {
    return (rxb_moves){.arena = arena,
                       .size = RXB_ZEROS(arena, uint32_t, minterms->count),
                       .used = RXB_NEW(arena, uint32_t, minterms->count)};
}

static void group_by_minterm(rxb_moves *moves) {
    uint32_t ascending = 1;
    while (ascending < moves->used_count && moves->used[ascending - 1] < moves->used[ascending])
        ascending++;
    if (ascending < moves->used_count)
        rxb_sort_indices(moves->arena, moves->used, moves->used_count);
    uint32_t *const place = moves->size;
    for (uint32_t i = 0, total = 0; i < moves->used_count; i++) {
        const uint32_t size = place[moves->used[i]];
        place[moves->used[i]] = total;
        total += size;
    }
    const uint32_t count = moves->collected.count;
    RXB_RESERVE(moves->arena, moves->grouped, count);
    for (uint32_t i = 0; i < count; i++)
        moves->grouped.at[place[moves->collected.at[i].label]++] = moves->collected.at[i].target;
    moves->targets = (rxb_list){moves->grouped.at, 0};
}

bool rxb_take_moves(rxb_moves *moves) {
    if (moves->taken == moves->used_count) {
        moves->collected.count = moves->used_count = moves->taken = 0;
        return false;
    }
    if (moves->taken == 0)
        group_by_minterm(moves);
    const rxb_list before = moves->targets;
    const uint32_t *const first = before.at + before.count;
    moves->minterm = moves->used[moves->taken++];
    moves->targets =
        (rxb_list){first, moves->size[moves->minterm] - (uint32_t)(first - moves->grouped.at)};
    moves->size[moves->minterm] = 0;
    moves->repeats = moves->targets.count == before.count && first[0] == before.at[0] &&
                     memcmp(first, before.at, before.count * sizeof *first) == 0;
    return true;
}
