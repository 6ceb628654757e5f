#include "tree/parts/reach.h"

rxb_tree_walker rxb_tree_walker_for(rxb_arena *arena, const rxb_linear_tree *linear) {
    return (rxb_tree_walker){.steps = linear->steps,
                             .visit_of = RXB_ZEROS(arena, uint32_t, linear->vertices),
                             .pending = RXB_NEW(arena, uint32_t, linear->vertices),
                             .letters = RXB_NEW(arena, uint32_t, linear->letters)};
}

rxb_list rxb_letters_reached(rxb_tree_walker *walker, uint32_t start) {
    const uint32_t visit = ++walker->visit;
    uint32_t pending = 0, found = 0;
    walker->pending[pending++] = start;
    while (pending > 0) {
        for (uint32_t vertex = walker->pending[--pending]; walker->visit_of[vertex] != visit;) {
            const rxb_tree_steps steps = walker->steps[vertex];
            walker->visit_of[vertex] = visit;
            if (steps.first == RXB_NONE) {
                walker->letters[found++] = steps.second;
                break;
            }
            if (steps.second != RXB_NONE)
                walker->pending[pending++] = steps.second;
            vertex = steps.first;
        }
    }
    return (rxb_list){walker->letters, found};
}
