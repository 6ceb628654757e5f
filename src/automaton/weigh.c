#include "automaton/weigh.h"

#include "automaton/run.h"

rxb_weighing rxb_start_weighing(rxb_arena *arena, const rxb_wfa *automaton) {
    rxb_weighing run = {.arena = arena, .automaton = automaton};
    run.now = RXB_NEW(arena, rxb_reached, automaton->support.states);
    run.next = RXB_NEW(arena, rxb_reached, automaton->support.states);
    run.place = RXB_NONES(arena, automaton->support.states);
    rxb_restart_weighing(&run);
    return run;
}

void rxb_restart_weighing(rxb_weighing *run) {
    run->now[0] = (rxb_reached){0, run->automaton->semiring->one};
    run->count = 1;
}

uint64_t rxb_weigh_step(rxb_weighing *run, rxb_label_test *passes, const void *context) {
    const rxb_wfa *const automaton = run->automaton;
    const rxb_semiring *const semiring = automaton->semiring;
    rxb_reached *const next = run->next;
    uint32_t count = 0;
    uint64_t seen = 0;
    for (uint32_t i = 0; i < run->count; i++) {
        const rxb_reached from = run->now[i];
        const uint32_t begin = automaton->support.first[from.state],
                       end = automaton->support.first[from.state + 1];
        seen += end - begin;
        for (uint32_t a = begin; a < end; a++) {
            const rxb_arc arc = automaton->support.arcs[a];
            if (!passes(context, arc.label))
                continue;
            uint32_t *const place = &run->place[arc.target];
            if (*place >= count || next[*place].state != arc.target) {
                *place = count;
                next[count++] = (rxb_reached){arc.target, semiring->zero};
            }
            const rxb_weight path =
                rxb_times(run->arena, semiring, from.weight, automaton->arc_weights[a]);
            next[*place].weight = rxb_plus(run->arena, semiring, next[*place].weight, path);
        }
    }
    run->next = run->now;
    run->now = next;
    run->count = count;
    return seen;
}

rxb_weight rxb_weight_so_far(const rxb_weighing *run) {
    const rxb_semiring *const semiring = run->automaton->semiring;
    rxb_weight sum = semiring->zero;
    for (uint32_t i = 0; i < run->count; i++) {
        const rxb_weight final = run->automaton->final_weights[run->now[i].state];
        sum = rxb_plus(run->arena, semiring, sum,
                       rxb_times(run->arena, semiring, run->now[i].weight, final));
    }
    return sum;
}

bool rxb_holds_letter(const void *context, uint32_t label) {
    const rxb_reading *const read = context;
    return rxb_label_holds(rxb_label_at(read->alphabet, label), read->letter);
}

rxb_weight rxb_weigh(rxb_arena *arena, const rxb_wfa *automaton, rxb_word word) {
    rxb_weighing run = rxb_start_weighing(arena, automaton);
    for (uint32_t i = 0; i < word.length; i++)
        rxb_weigh_step(&run, rxb_holds_letter,
                       &(rxb_reading){automaton->support.alphabet, word.at[i]});
    return rxb_weight_so_far(&run);
}
