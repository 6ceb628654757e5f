#include "word/reductions/outlook.h"

#include "base/bits.h"
#include "base/key_table.h"

enum { STEPS = 6 };

/* Of a set of hashes. Like the set, it takes no notice of repeats. */
typedef struct {
    uint64_t largest, bits;
} sketch;

static inline uint64_t mix(uint64_t value) {
    value *= 0x9e3779b97f4a7c15U;
    return value ^ value >> 29;
}

rxb_partition rxb_equal_outlooks(rxb_arena *arena, const rxb_nfa *incoming, const uint8_t *flags,
                                 uint32_t *class_of) {
    const uint32_t states = incoming->states, arcs = incoming->first[states];
    const size_t mark = rxb_mark(arena);
    uint64_t *const hash = RXB_ZEROS(arena, uint64_t, states);
    sketch *const next = RXB_ZEROS(arena, sketch, states);
    uint32_t *const entered = RXB_ZEROS(arena, uint32_t, (size_t)arcs + 1); /* by arc */
    for (uint32_t state = 0; state < states; state++) {
        hash[state] = mix(flags[state] + 1U);
        entered[incoming->first[state + 1]]++;
    }
    for (uint32_t i = 1; i < arcs; i++)
        entered[i] += entered[i - 1];
    for (int step = 0; step < STEPS; step++) {
        for (uint32_t i = 0; i < arcs; i++) {
            const uint64_t seen = mix(hash[entered[i]] + incoming->arcs[i].label);
            sketch *const own = &next[incoming->arcs[i].target];
            own->largest = seen > own->largest ? seen : own->largest;
            own->bits |= rxb_bit((uint32_t)seen);
        }
        for (uint32_t state = 0; state < states; state++) {
            hash[state] = mix(mix(hash[state] + next[state].bits) ^ next[state].largest);
            next[state] = (sketch){0};
        }
    }
    rxb_key_table outlooks = rxb_key_table_for(arena, states);
    for (uint32_t state = 0; state < states; state++)
        class_of[state] = rxb_intern_key(&outlooks, hash[state] << 1 | (flags[state] != 0));
    rxb_rewind(arena, mark);
    return (rxb_partition){class_of, states, outlooks.count};
}
