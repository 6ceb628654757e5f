/* Mata's explicit NFA format. */
#include "automaton/export.h"

/* Mata gives most signs a meaning, so a label that is not a plain name goes by its number. */
static void append_symbol(rxb_text *out, const rxb_alphabet *alphabet, uint32_t label) {
    if (label == RXB_EMPTY_MOVE)
        rxb_append(out, "eps");
    else if (alphabet->syntax == RXB_REGEX)
        rxb_append_format(out, "c%u", label);
    else
        rxb_append_label(out, alphabet, label);
}

static void append_legend(rxb_text *out, const rxb_alphabet *alphabet) {
    for (uint32_t label = 0; label < rxb_label_count(alphabet); label++) {
        rxb_append_format(out, "# c%u is (", label);
        rxb_append_label(out, alphabet, label);
        rxb_append(out, ")\n");
    }
}

void rxb_export_mata(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    if (weights)
        rxb_fail(out->arena, RXB_UNSUPPORTED, "the mata format has no weights; use att or dot");
    bool empty_moves = false;
    for (uint64_t a = 0; a < automaton->transitions; a++)
        empty_moves |= automaton->arcs[a].label == RXB_EMPTY_MOVE;

    rxb_append(out, "@NFA-explicit\n");
    if (automaton->alphabet->syntax == RXB_REGEX)
        append_legend(out, automaton->alphabet);
    if (empty_moves)
        rxb_append(out, "%Epsilon eps\n");
    rxb_append(out, "%Alphabet-auto\n%Initial q0\n%Final");
    for (uint32_t state = 0; state < automaton->states; state++)
        if (automaton->final[state])
            rxb_append_format(out, " q%u", state);
    rxb_append_char(out, '\n');
    for (uint32_t state = 0; state < automaton->states; state++) {
        for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++) {
            rxb_append_format(out, "q%u ", state);
            append_symbol(out, automaton->alphabet, automaton->arcs[a].label);
            rxb_append_format(out, " q%u\n", automaton->arcs[a].target);
        }
    }
}
