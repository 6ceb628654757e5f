/* Thompson's automaton with empty moves, in O(nodes): at most 2 states and 4 moves a node.
 * Thompson, Regular expression search algorithm, CACM 11, 1968, in the textbook form that Ouardi,
 * Lotfi and Elghadyry draw. */
#include "word/constructions.h"
#include "word/parts/gadgets.h"

/* The initial state trades numbers with state 0. */
static uint32_t renumbered(uint32_t state, uint32_t initial) {
    return state == initial ? 0 : state == 0 ? initial : state;
}

rxb_nfa *rxb_build_thompson(rxb_arena *arena, const rxb_word_expr *expr,
                            const rxb_options *options) {
    const rxb_thompson nfa = rxb_thompson_of(arena, expr);
    const uint32_t states = 2 * nfa.gadgets;
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states);
    memset(automaton->final, false, states);
    automaton->final[nfa.final] = true;

    rxb_begin_transitions(options);
    uint32_t *const first = automaton->first;
    rxb_arcs arcs = {0};
    RXB_RESERVE(arena, arcs, 2 * (uint64_t)states);
    for (uint32_t state = 0; state < states; state++) {
        const uint32_t own = renumbered(state, nfa.initial);
        const rxb_node node = nfa.node_of[own / 2];
        const uint32_t label =
            ((own % 2 == 0) & (node.op == RXB_LETTER)) ? node.label : RXB_EMPTY_MOVE;
        first[state] = arcs.count;
        for (int side = 0; side < 2; side++) {
            const uint32_t target = nfa.moves[own].to[side];
            arcs.at[arcs.count] = (rxb_arc){label, renumbered(target, nfa.initial)};
            arcs.count += target != RXB_NONE;
        }
    }
    rxb_set_arcs(arena, automaton, arcs);
    return automaton;
}
