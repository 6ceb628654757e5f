/* Putting a weighted automaton together, state by state. */
#ifndef RXB_WEIGHTED_PARTS_ASSEMBLY_H
#define RXB_WEIGHTED_PARTS_ASSEMBLY_H

#include "automaton/automaton.h"
#include "expr/expr.h"

/* As rxb_new_nfa, with `final_weights` allocated too. */
rxb_wfa *rxb_new_wfa(rxb_arena *arena, const rxb_word_expr *expr, uint32_t states);

static inline void rxb_set_final_weight(rxb_wfa *automaton, uint32_t state, rxb_weight weight) {
    automaton->final_weights[state] = weight;
    automaton->support.final[state] = !rxb_is_zero(automaton->semiring, weight);
}

typedef struct {
    rxb_arc arc;
    rxb_weight weight;
} rxb_weighted_arc;

/* One vector, so that it grows in place. */
typedef struct {
    rxb_arena *arena;
    rxb_wfa *automaton;
    RXB_VECTOR(rxb_weighted_arc) arcs;
    uint32_t begin;   /* where the current state's arcs do */
    uint32_t *latest; /* by target: one more than the index of the latest arc into it, or 0 */
} rxb_assembly;

rxb_assembly rxb_start_assembly(rxb_arena *arena, rxb_wfa *automaton);

/* States must come in order. */
static inline void rxb_begin_state(rxb_assembly *assembly, uint32_t state) {
    assembly->automaton->support.first[state] = assembly->begin = assembly->arcs.count;
}

/* Adds to the weight of an arc of the current state. Arcs of one label must come together. */
static inline void rxb_add_to_arc(rxb_assembly *assembly, rxb_arc arc, rxb_weight weight) {
    const uint32_t latest = assembly->latest[arc.target];
    if (latest > assembly->begin && assembly->arcs.at[latest - 1].arc.label == arc.label) {
        rxb_weight *const sum = &assembly->arcs.at[latest - 1].weight;
        *sum = rxb_plus(assembly->arena, assembly->automaton->semiring, *sum, weight);
        return;
    }
    RXB_PUSH(assembly->arena, assembly->arcs, (rxb_weighted_arc){arc, weight});
    assembly->latest[arc.target] = assembly->arcs.count;
}

/* Hands the arcs over, without those that weigh zero or the states that are then out of reach. */
void rxb_finish_assembly(rxb_assembly *assembly);

#endif
