/* Graphviz's DOT. */
#include "automaton/export.h"

/* dot refuses a quoted string of over 16,384 bytes, but joins shorter ones with '+'. */
enum { PIECE_BYTES = 2048 };

void rxb_append_dot_string(rxb_text *out, const char *string) {
    rxb_append_char(out, '"');
    for (size_t piece = 0; *string; string++, piece++) {
        if (piece >= PIECE_BYTES && (*string & 0xc0) != 0x80) {
            rxb_append(out, "\" + \"");
            piece = 0;
        }
        if (*string == '"' || *string == '\\')
            rxb_append_char(out, '\\');
        rxb_append_char(out, *string);
        if (*string == '&')
            rxb_append(out, "amp;");
    }
    rxb_append_char(out, '"');
}

static void append_weight(rxb_text *label, const rxb_semiring *semiring, rxb_weight weight) {
    rxb_append_char(label, '<');
    semiring->print(label, weight);
    rxb_append_char(label, '>');
}

static void append_state(rxb_text *out, rxb_text *label, const rxb_nfa *automaton,
                         const rxb_wfa *weights, uint32_t state) {
    rxb_append_format(out, "  %u [peripheries=%d", state, automaton->final[state] ? 2 : 1);
    if (automaton->names) {
        rxb_append(out, ", label=");
        rxb_append_dot_string(out, automaton->names[state]);
    }
    if (weights && automaton->final[state]) {
        label->length = 0;
        append_weight(label, weights->semiring, weights->final_weights[state]);
        rxb_append(out, ", xlabel=");
        rxb_append_dot_string(out, rxb_string(label));
    }
    rxb_append(out, "];\n");
}

static void append_arc(rxb_text *out, rxb_text *label, const rxb_nfa *automaton,
                       const rxb_wfa *weights, uint32_t state, uint32_t index) {
    const rxb_arc arc = automaton->arcs[index];
    label->length = 0;
    if (weights)
        append_weight(label, weights->semiring, weights->arc_weights[index]);
    if (arc.label == RXB_EMPTY_MOVE)
        rxb_append(label, "ε");
    else
        rxb_append_label(label, automaton->alphabet, arc.label);
    rxb_append_format(out, "  %u -> %u [label=", state, arc.target);
    rxb_append_dot_string(out, rxb_string(label));
    rxb_append(out, "];\n");
}

void rxb_export_dot(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    rxb_text label = {.arena = out->arena};
    rxb_append_format(out, "digraph automaton {\n  rankdir=LR;\n  node [%s];\n",
                      automaton->names ? "shape=box, style=rounded" : "shape=circle");
    rxb_append(out, "  start [shape=point, style=invis];\n  start -> 0;\n");
    for (uint32_t state = 0; state < automaton->states; state++)
        append_state(out, &label, automaton, weights, state);
    for (uint32_t state = 0; state < automaton->states; state++)
        for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++)
            append_arc(out, &label, automaton, weights, state, a);
    rxb_append(out, "}\n");
}
