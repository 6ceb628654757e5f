#include "automaton/automaton.h"

void rxb_start_nfa(rxb_arena *arena, rxb_nfa *nfa, const rxb_alphabet *alphabet, uint32_t states) {
    *nfa = (rxb_nfa){
        .kind = RXB_WORDS, .states = states, .measures = RXB_NO_MEASURES, .alphabet = alphabet};
    nfa->final = RXB_NEW(arena, uint8_t, states);
    nfa->first = RXB_NEW(arena, uint32_t, (size_t)states + 1);
    nfa->first[0] = 0;
}

rxb_nfa *rxb_new_nfa(rxb_arena *arena, const rxb_alphabet *alphabet, uint32_t states) {
    rxb_nfa *const nfa = RXB_NEW(arena, rxb_nfa, 1);
    rxb_start_nfa(arena, nfa, alphabet, states);
    return nfa;
}

void rxb_set_arcs(rxb_arena *arena, rxb_nfa *automaton, rxb_arcs arcs) {
    automaton->arcs = rxb_resize(arena, arcs.at, arcs.capacity, arcs.count, sizeof *arcs.at);
    automaton->transitions = automaton->first[automaton->states] = arcs.count;
}

void rxb_allocate_arcs(rxb_arena *arena, rxb_nfa *automaton, uint64_t transitions, uint32_t slack) {
    automaton->arcs = RXB_NEW(arena, rxb_arc, transitions + slack);
    automaton->transitions = automaton->first[automaton->states] =
        rxb_narrow(arena, transitions, "transitions");
}

uint32_t rxb_automaton_states(const rxb_automaton *automaton) {
    return automaton->states;
}

uint64_t rxb_automaton_transitions(const rxb_automaton *automaton) {
    return automaton->transitions;
}
