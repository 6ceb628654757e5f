#include "weighted/parts/assembly.h"

rxb_wfa *rxb_new_wfa(rxb_arena *arena, const rxb_word_expr *expr, uint32_t states) {
    rxb_wfa *const automaton = RXB_NEW(arena, rxb_wfa, 1);
    rxb_start_nfa(arena, &automaton->support, expr->alphabet, states);
    automaton->support.kind = RXB_WEIGHTS;
    automaton->semiring = expr->semiring;
    automaton->final_weights = RXB_NEW(arena, rxb_weight, states);
    return automaton;
}

rxb_assembly rxb_start_assembly(rxb_arena *arena, rxb_wfa *automaton) {
    rxb_assembly assembly = {.arena = arena, .automaton = automaton};
    assembly.latest = RXB_ZEROS(arena, uint32_t, automaton->support.states);
    RXB_RESERVE(arena, assembly.arcs, automaton->support.states);
    return assembly;
}

/* By state: its new number, in the old order, or RXB_NONE if it is out of reach. */
static const uint32_t *number_reachable(const rxb_assembly *assembly) {
    const rxb_wfa *const automaton = assembly->automaton;
    uint32_t *const number =
        memset(assembly->latest, 0xff, automaton->support.states * sizeof *number);
    const size_t mark = rxb_mark(assembly->arena);
    uint32_t *const queue = RXB_NEW(assembly->arena, uint32_t, automaton->support.states);
    number[0] = queue[0] = 0;
    for (uint32_t head = 0, count = 1; head < count && count < automaton->support.states; head++) {
        const uint32_t state = queue[head];
        for (uint32_t a = automaton->support.first[state]; a < automaton->support.first[state + 1];
             a++) {
            const rxb_weighted_arc next = assembly->arcs.at[a];
            if (number[next.arc.target] && !rxb_is_zero(automaton->semiring, next.weight)) {
                number[next.arc.target] = 0;
                queue[count++] = next.arc.target;
            }
        }
    }
    rxb_rewind(assembly->arena, mark);
    for (uint32_t state = 0, count = 0; state < automaton->support.states; state++)
        if (number[state] != RXB_NONE)
            number[state] = count++;
    return number;
}

void rxb_finish_assembly(rxb_assembly *assembly) {
    rxb_wfa *const automaton = assembly->automaton;
    automaton->support.first[automaton->support.states] = assembly->arcs.count;
    const uint32_t *const number = number_reachable(assembly);
    /* The plain arcs overwrite the weighted ones from behind. */
    const rxb_weighted_arc *const made = assembly->arcs.at;
    rxb_arc *const arcs = automaton->support.arcs = (rxb_arc *)assembly->arcs.at;
    automaton->arc_weights = RXB_NEW(assembly->arena, rxb_weight, assembly->arcs.count);
    uint32_t states = 0, count = 0;
    for (uint32_t state = 0; state < automaton->support.states; state++) {
        if (number[state] == RXB_NONE)
            continue;
        const uint32_t begin = automaton->support.first[state],
                       end = automaton->support.first[state + 1];
        automaton->support.first[states] = count;
        rxb_set_final_weight(automaton, states, automaton->final_weights[state]);
        if (automaton->support.names)
            automaton->support.names[states] = automaton->support.names[state];
        states++;
        for (uint32_t a = begin; a < end; a++) {
            const rxb_weighted_arc next = made[a];
            const rxb_arc renamed = {next.arc.label, number[next.arc.target]};
            memcpy(&arcs[count], &renamed, sizeof renamed);
            automaton->arc_weights[count] = next.weight;
            count += !rxb_is_zero(automaton->semiring, next.weight);
        }
    }
    automaton->support.states = states;
    automaton->support.transitions = automaton->support.first[states] = count;
}
