/* OpenFst's AT&T text, as a transducer with equal labels, which fstcompile reads by default. */
#include "automaton/export.h"

static void append_symbol(rxb_text *out, const rxb_nfa *automaton, uint32_t label) {
    if (label == RXB_EMPTY_MOVE)
        rxb_append(out, "<eps>");
    else
        rxb_append_label(out, automaton->alphabet, label);
}

static void append_weight(rxb_text *out, const rxb_semiring *semiring, rxb_weight weight) {
    rxb_append_char(out, '\t');
    semiring->print(out, weight);
}

void rxb_export_att(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    for (uint32_t state = 0; state < automaton->states; state++) {
        for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++) {
            rxb_append_number(out, state);
            rxb_append_char(out, '\t');
            rxb_append_number(out, automaton->arcs[a].target);
            for (int side = 0; side < 2; side++) {
                rxb_append_char(out, '\t');
                append_symbol(out, automaton, automaton->arcs[a].label);
            }
            if (weights)
                append_weight(out, weights->semiring, weights->arc_weights[a]);
            rxb_append_char(out, '\n');
        }
        if (automaton->final[state]) {
            rxb_append_number(out, state);
            if (weights)
                append_weight(out, weights->semiring, weights->final_weights[state]);
            rxb_append_char(out, '\n');
        } else if (automaton->first[state] == automaton->first[state + 1]) {
            /* Without a line the state would be lost, and the first line names the initial one. */
            rxb_append_format(out, "%u\tInfinity\n", state);
        }
    }
}

void rxb_export_att_symbols(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    (void)weights;
    rxb_append(out, "<eps>\t0\n");
    for (uint32_t label = 0; label < rxb_label_count(automaton->alphabet); label++) {
        append_symbol(out, automaton, label);
        rxb_append_format(out, "\t%u\n", label + 1);
    }
}
