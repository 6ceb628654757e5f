/* Mata's explicit NFA format, with names for labels or with numbers. */
#include "automaton/export.h"

#define MATA_EPSILON UINT32_MAX

typedef void symbol_writer(rxb_text *out, const rxb_alphabet *alphabet, uint32_t label);

/* Mata gives most signs a meaning, and takes a q or an n for the mark of a state or a node. */
static bool needs_alias(const rxb_alphabet *alphabet, uint32_t label) {
    const uint32_t code = (uint32_t)rxb_label_at(alphabet, label).at[0].first;
    return rxb_is_pattern_syntax(alphabet->syntax) || code == 'q' || code == 'n';
}

static void append_name(rxb_text *out, const rxb_alphabet *alphabet, uint32_t label) {
    if (label == RXB_EMPTY_MOVE)
        rxb_fail(out->arena, RXB_UNSUPPORTED,
                 "Mata would take an empty move with a name for a letter; add --symbols FILE for "
                 "the numbered form");
    if (needs_alias(alphabet, label))
        rxb_append_format(out, "c%u", label);
    else
        rxb_append_label(out, alphabet, label);
}

/* Nothing tells Mata that two files number their labels differently, so the common letters have
 * one number everywhere: their code. */
static void append_number(rxb_text *out, const rxb_alphabet *alphabet, uint32_t label) {
    if (label == RXB_EMPTY_MOVE) {
        rxb_append_number(out, MATA_EPSILON);
        return;
    }
    const rxb_label letters = rxb_label_at(alphabet, label);
    const rxb_letter first = letters.at[0].first;
    const bool coded = first <= UINT8_MAX && first == letters.at[letters.count - 1].last;
    rxb_append_number(out, coded ? first : (uint64_t)UINT8_MAX + 1 + label);
}

static void append_legend(rxb_text *out, const rxb_alphabet *alphabet) {
    for (uint32_t label = 0; label < rxb_label_count(alphabet); label++) {
        if (!needs_alias(alphabet, label))
            continue;
        rxb_append_format(out, "# c%u is (", label);
        rxb_append_label(out, alphabet, label);
        rxb_append(out, ")\n");
    }
}

/* Mata cannot read an empty list, so without a final state there is no line. */
static void append_finals(rxb_text *out, const rxb_nfa *automaton) {
    const size_t before = out->length;
    for (uint32_t state = 0; state < automaton->states; state++)
        if (automaton->final[state])
            rxb_append_format(out, "%s q%u", out->length == before ? "%Final" : "", state);
    if (out->length > before)
        rxb_append_char(out, '\n');
}

static void append_head(rxb_text *out, const rxb_wfa *weights) {
    if (weights)
        rxb_fail(out->arena, RXB_UNSUPPORTED, "the mata format has no weights; use att or dot");
    rxb_append(out, "@NFA-explicit\n");
}

static void append_body(rxb_text *out, const rxb_nfa *automaton, symbol_writer *append_symbol) {
    rxb_append(out, "%Alphabet-auto\n%Initial q0\n");
    append_finals(out, automaton);
    for (uint32_t state = 0; state < automaton->states; state++) {
        for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++) {
            rxb_append_format(out, "q%u ", state);
            append_symbol(out, automaton->alphabet, automaton->arcs[a].label);
            rxb_append_format(out, " q%u\n", automaton->arcs[a].target);
        }
    }
}

void rxb_export_mata(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    append_head(out, weights);
    append_legend(out, automaton->alphabet);
    append_body(out, automaton, append_name);
}

void rxb_export_mata_numbered(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    append_head(out, weights);
    append_body(out, automaton, append_number);
}

void rxb_export_mata_symbols(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    (void)weights;
    rxb_append_format(out, "<eps>\t%u\n", MATA_EPSILON);
    for (uint32_t label = 0; label < rxb_label_count(automaton->alphabet); label++) {
        rxb_append_label(out, automaton->alphabet, label);
        rxb_append_char(out, '\t');
        append_number(out, automaton->alphabet, label);
        rxb_append_char(out, '\n');
    }
}
