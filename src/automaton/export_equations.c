/* A DFA as a system of equations on infinite trees: x = F(y,z) is a final state whose letters lead
 * to y and z, and NF marks one that is not final. The minimal DFA gives the minimal system.
 * Coupet-Grimal 1991, sections 2.1 and 2.2. */
#include "automaton/export.h"

/* The labels in the order of their least letters, which is that of the children. */
static const uint32_t *order_labels(rxb_arena *arena, const rxb_alphabet *alphabet) {
    const uint32_t labels = rxb_label_count(alphabet);
    rxb_letter *const least = RXB_NEW(arena, rxb_letter, labels);
    uint32_t *const label_at = RXB_NONES(arena, labels);
    for (uint32_t label = 0; label < labels; label++)
        least[label] = rxb_label_at(alphabet, label).at[0].first;
    rxb_sort_keys(arena, least, labels);
    for (uint32_t label = 0; label < labels; label++) {
        uint32_t low = 0;
        for (uint32_t high = labels; low < high;) {
            const uint32_t middle = low + (high - low) / 2;
            if (least[middle] < rxb_label_at(alphabet, label).at[0].first)
                low = middle + 1;
            else
                high = middle;
        }
        if (label_at[low] != RXB_NONE)
            rxb_fail(arena, RXB_UNSUPPORTED, "equations need labels that do not overlap");
        label_at[low] = label;
    }
    return label_at;
}

/* Fills `child`, by label, with the state's targets; RXB_NONE where it has no arc. */
static void find_children(rxb_arena *arena, const rxb_nfa *dfa, uint32_t state, uint32_t *child) {
    for (uint32_t a = dfa->first[state]; a < dfa->first[state + 1]; a++) {
        const rxb_arc arc = dfa->arcs[a];
        if (arc.label == RXB_EMPTY_MOVE || child[arc.label] != RXB_NONE)
            rxb_fail(arena, RXB_UNSUPPORTED, "equations need a deterministic automaton");
        child[arc.label] = arc.target;
    }
}

void rxb_export_equations(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    rxb_arena *const arena = out->arena;
    if (weights)
        rxb_fail(arena, RXB_UNSUPPORTED, "equations cannot hold weights");
    const uint32_t labels = rxb_label_count(automaton->alphabet);
    const uint32_t *const label_at = order_labels(arena, automaton->alphabet);
    uint32_t *const child = RXB_NONES(arena, labels);
    /* A tree has every child, so a missing arc leads to the tree of the empty language. */
    const bool is_empty = automaton->transitions == 0 && !automaton->final[0];
    const uint32_t sink = is_empty ? 0 : automaton->states;
    rxb_append(out, "children:");
    for (uint32_t k = 0; k < labels; k++) {
        rxb_append_char(out, ' ');
        rxb_append_label(out, automaton->alphabet, label_at[k]);
    }
    for (uint32_t state = 0, unknowns = automaton->states; state < unknowns; state++) {
        const bool is_state = state < automaton->states;
        if (is_state)
            find_children(arena, automaton, state, child);
        rxb_append_format(out, "%sx%u = %s", state ? ",\n " : "\n{", state,
                          is_state && automaton->final[state] ? "F" : "NF");
        for (uint32_t k = 0; k < labels; k++) {
            const uint32_t target = child[label_at[k]] == RXB_NONE ? sink : child[label_at[k]];
            child[label_at[k]] = RXB_NONE;
            unknowns += target == unknowns;
            rxb_append_format(out, "%cx%u", k ? ',' : '(', target);
        }
        rxb_append(out, labels ? ")" : "");
    }
    rxb_append(out, "}\n");
}
