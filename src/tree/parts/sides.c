#include "tree/parts/sides.h"

uint32_t *rxb_write_tree_sides(rxb_arena *arena, const rxb_linear_tree *linear,
                               const uint32_t *argument_of, bool share, rxb_tree_automaton *tree) {
    uint32_t *const side_of = RXB_NEW(arena, uint32_t, linear->letters);
    uint32_t *const sides = RXB_NEW(arena, uint32_t, (size_t)linear->letters + linear->slots);
    const size_t mark = rxb_mark(arena);
    rxb_list_table distinct = {.arena = arena};
    uint32_t end = 0;
    for (uint32_t letter = 0; letter < linear->letters; letter++) {
        const uint32_t rank = rxb_letter_rank(linear, letter);
        sides[end] = linear->symbol_of[letter];
        for (uint32_t k = 0; k < rank; k++)
            sides[end + 1 + k] = argument_of[linear->first_slot[letter] + k];
        /* The table lays its lists end to end in the same order as `sides`. */
        const uint32_t number = share ? rxb_intern_list(&distinct, sides + end, rank + 1) : 0;
        side_of[letter] = share ? distinct.ends.at[number] - (rank + 1) : end;
        end += side_of[letter] == end ? rank + 1 : 0;
    }
    rxb_rewind(arena, mark);
    tree->sides = sides;
    tree->side_items = end;
    return side_of;
}
