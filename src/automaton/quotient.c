#include "automaton/quotient.h"

#include "automaton/reverse.h"
#include "base/key_table.h"
#include "base/sort.h"

/* A state's distinct arcs, in order, with targets mapped by `image` unless that is NULL. */
static uint32_t sorted_arcs(rxb_arena *arena, const rxb_nfa *automaton, uint32_t state,
                            const uint32_t *image, const uint64_t **result) {
    const rxb_arc *const arcs = automaton->arcs + automaton->first[state];
    const uint32_t count = automaton->first[state + 1] - automaton->first[state];
    uint64_t *const keys = RXB_NEW(arena, uint64_t, count);
    for (uint32_t i = 0; i < count; i++)
        keys[i] = rxb_pair(arcs[i].label, image ? image[arcs[i].target] : arcs[i].target);
    *result = keys;
    return (uint32_t)rxb_sort_distinct(arena, keys, count);
}

static bool maps_onto(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                      const uint32_t *image) {
    uint8_t *const hit = RXB_ZEROS(arena, uint8_t, quotient->states);
    for (uint32_t state = 0; state < whole->states; state++) {
        if (image[state] >= quotient->states)
            return false;
        hit[image[state]] = true;
    }
    return image[0] == 0 && !memchr(hit, false, quotient->states);
}

bool rxb_is_quotient(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                     const uint32_t *image) {
    const size_t mark = rxb_mark(arena);
    bool holds = maps_onto(arena, whole, quotient, image);
    for (uint32_t state = 0; holds && state < whole->states; state++) {
        const uint32_t merged = image[state];
        const uint64_t *mapped, *own;
        const uint32_t count = sorted_arcs(arena, whole, state, image, &mapped);
        holds = whole->final[state] == quotient->final[merged] &&
                count == quotient->first[merged + 1] - quotient->first[merged] &&
                count == sorted_arcs(arena, quotient, merged, NULL, &own) &&
                memcmp(mapped, own, count * sizeof *own) == 0;
        rxb_rewind(arena, mark);
    }
    rxb_rewind(arena, mark);
    return holds;
}

bool rxb_is_left_quotient(rxb_arena *arena, const rxb_nfa *whole, const rxb_nfa *quotient,
                          const uint32_t *image) {
    const size_t mark = rxb_mark(arena);
    bool holds =
        rxb_is_quotient(arena, rxb_reverse(arena, whole), rxb_reverse(arena, quotient), image);
    uint8_t *const final = RXB_ZEROS(arena, uint8_t, quotient->states);
    for (uint32_t state = 0; holds && state < whole->states; state++)
        final[image[state]] |= whole->final[state];
    holds = holds && memcmp(final, quotient->final, quotient->states) == 0;
    rxb_rewind(arena, mark);
    return holds;
}
