#include "automaton/reverse.h"

rxb_nfa *rxb_reverse(rxb_arena *arena, const rxb_nfa *automaton) {
    const uint32_t states = automaton->states, count = automaton->first[states];
    rxb_nfa *const reversed = rxb_new_nfa(arena, automaton->alphabet, states);
    memset(reversed->final, false, states);
    reversed->final[0] = true;
    uint32_t *const first = memset(reversed->first, 0, ((size_t)states + 1) * sizeof *first);
    for (uint32_t i = 0; i < count; i++)
        first[automaton->arcs[i].target]++;
    for (uint32_t state = 1; state < states; state++)
        first[state] += first[state - 1];
    rxb_allocate_arcs(arena, reversed, count, 0);
    for (uint32_t state = states, i = count; state-- > 0;)
        for (const uint32_t begin = automaton->first[state]; i > begin; i--) {
            const rxb_arc arc = automaton->arcs[i - 1];
            reversed->arcs[--first[arc.target]] = (rxb_arc){arc.label, state};
        }
    return reversed;
}
