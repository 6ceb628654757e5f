/* The automaton of a system of common follow polynomials, in O(n log^2 n) operations.
 * Ouardi and Ziadi, Efficient weighted expressions conversion, Algorithm 7.2. */
#ifndef RXB_WEIGHTED_PARTS_SYSTEM_AUTOMATON_H
#define RXB_WEIGHTED_PARTS_SYSTEM_AUTOMATON_H

#define KZPC_WEIGHTS "weighted/parts/weights.h"

#include "weighted/parts/assembly.h"
#include "word/parts/decomposition.h"
#include "word/parts/label_order.h"

static inline const char *name_polynomial(algebra k, const follow_system *system,
                                          uint32_t polynomial) {
    rxb_text name = {.arena = k.arena};
    for (uint32_t i = system->first[polynomial]; i < system->first[polynomial + 1]; i++) {
        const multiple monomial = system->monomials[i];
        if (name.length > 0)
            rxb_append_char(&name, '+');
        if (!same(k, monomial.coefficient, k.one)) {
            rxb_append_char(&name, '<');
            k.expr->semiring->print(&name, monomial.coefficient);
            rxb_append_char(&name, '>');
        }
        if (monomial.index == system->sharp)
            rxb_append_char(&name, '#');
        else
            rxb_append_format(&name, "x%u", monomial.index + 1);
    }
    return name.length > 0 ? rxb_string(&name) : "0";
}

/* Algorithm 7.2, with both stages in one: an arc is summed as soon as it is made. */
static inline void add_transitions(algebra k, const follow_system system, rxb_wfa *automaton) {
    rxb_label_order order =
        rxb_start_label_order(k.arena, automaton->support.alphabet, system.sharp);
    rxb_assembly assembly = rxb_start_assembly(k.arena, automaton);
    for (uint32_t state = 0; state < system.polynomials; state++) {
        const multiple *const monomials = system.monomials + system.first[state];
        uint32_t length = system.first[state + 1] - system.first[state];
        const bool final = length > 0 && monomials[length - 1].index == system.sharp;
        rxb_set_final_weight(automaton, state, final ? monomials[--length].coefficient : k.zero);
        rxb_begin_state(&assembly, state);
        for (uint32_t i = 0; i < length; i++)
            rxb_add_labelled(&order, i, system.label[monomials[i].index]);
        while (order.label_count > 0) {
            uint32_t label;
            const multiple x = monomials[rxb_next_labelled(&order, &label)];
            for (uint32_t i = system.first_part[x.index]; i < system.first_part[x.index + 1]; i++)
                rxb_add_to_arc(&assembly, (rxb_arc){label, system.parts[i].index},
                               times(k, x.coefficient, system.parts[i].coefficient));
        }
    }
    rxb_finish_assembly(&assembly);
}

static inline rxb_wfa *automaton_of_system(algebra k, const follow_system system,
                                           const rxb_options *options) {
    rxb_wfa *const automaton = rxb_new_wfa(k.arena, k.expr, system.polynomials);
    automaton->support.measures = system.measures;
    if (options->labels != RXB_LABEL_NONE) {
        automaton->support.names = RXB_NEW(k.arena, const char *, system.polynomials);
        for (uint32_t state = 0; state < system.polynomials; state++)
            automaton->support.names[state] = name_polynomial(k, &system, state);
    }
    rxb_begin_transitions(options);
    add_transitions(k, system, automaton);
    return automaton;
}

#endif
