#include "automaton/run.h"

typedef struct {
    uint32_t *states;
    uint32_t count;
} state_set;

/* A state is in the set of step s when its stamp is s. */
static void add(state_set *set, uint32_t *stamp, uint32_t step, uint32_t state) {
    if (stamp[state] != step) {
        stamp[state] = step;
        set->states[set->count++] = state;
    }
}

bool rxb_accepts(rxb_arena *arena, const rxb_nfa *automaton, rxb_word word) {
    const size_t mark = rxb_mark(arena);
    /* Steps take turns with two arrays of stamps, since this set grows while the next is made. */
    uint32_t *const stamps[] = {RXB_NONES(arena, automaton->states),
                                RXB_NONES(arena, automaton->states)};
    state_set now = {RXB_NEW(arena, uint32_t, automaton->states), 0};
    state_set next = {RXB_NEW(arena, uint32_t, automaton->states), 0};
    add(&now, stamps[0], 0, 0);
    bool accepted = false;
    for (uint32_t step = 0; now.count > 0; step++) {
        for (uint32_t i = 0; i < now.count; i++) {
            const uint32_t state = now.states[i];
            accepted |= step == word.length && automaton->final[state];
            for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++) {
                const rxb_arc arc = automaton->arcs[a];
                if (arc.label == RXB_EMPTY_MOVE)
                    add(&now, stamps[step % 2], step, arc.target);
                else if (step < word.length &&
                         rxb_label_holds(rxb_label_at(automaton->alphabet, arc.label),
                                         word.at[step]))
                    add(&next, stamps[(step + 1) % 2], step + 1, arc.target);
            }
        }
        const state_set used = {now.states, 0};
        now = next;
        next = used;
    }
    rxb_rewind(arena, mark);
    return accepted;
}
