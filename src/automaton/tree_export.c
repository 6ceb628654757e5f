/* Tree automata as Timbuk text and as DOT. */
#include "automaton/export.h"

static void append_state(rxb_text *out, const char *before, uint32_t state) {
    rxb_append(out, before);
    rxb_append_char(out, 'q');
    rxb_append_number(out, state);
}

static void append_timbuk_rule(rxb_text *out, const rxb_tree_automaton *tree, rxb_tree_rule rule) {
    const rxb_list arguments = rxb_rule_arguments(tree, rule);
    rxb_append(out, tree->alphabet.at[tree->sides[rule.side]].name);
    for (uint32_t k = 0; k < arguments.count; k++)
        append_state(out, k ? "," : "(", arguments.at[k]);
    append_state(out, arguments.count ? ") -> " : " -> ", rule.target);
    rxb_append_char(out, '\n');
}

/* libvata reads by lines, so each list stays on one. The format has no sets of states. */
void rxb_export_timbuk(rxb_text *out, const rxb_tree_automaton *tree) {
    if (tree->compressed)
        tree = rxb_expand_tree_automaton(out->arena, tree);
    rxb_append(out, "Ops");
    for (uint32_t symbol = 0; symbol < tree->alphabet.count; symbol++)
        rxb_append_format(out, " %s:%u", tree->alphabet.at[symbol].name,
                          tree->alphabet.at[symbol].rank);
    rxb_append(out, "\n\nAutomaton A\nStates");
    for (uint32_t state = 0; state < tree->states; state++)
        append_state(out, " ", state);
    rxb_append(out, "\nFinal States");
    for (uint32_t state = 0; state < tree->states; state++)
        if (tree->final[state])
            append_state(out, " ", state);
    rxb_append(out, "\nTransitions\n");
    for (uint64_t r = 0; r < tree->transitions; r++)
        append_timbuk_rule(out, tree, tree->rules[r]);
}

/* A left side is a node that shows its symbol, with a line from each argument. */
static void append_dot_side(rxb_text *out, const rxb_tree_automaton *tree, rxb_tree_rule rule) {
    const rxb_list arguments = rxb_rule_arguments(tree, rule);
    rxb_append_format(
        out,
        "  s%u [shape=box, style=filled, color=gray90, width=0.3, height=0.3, label=", rule.side);
    rxb_append_dot_string(out, tree->alphabet.at[tree->sides[rule.side]].name);
    rxb_append(out, "];\n");
    for (uint32_t k = 0; k < arguments.count; k++) {
        const rxb_list states = tree->compressed ? rxb_group_at(tree->sets, arguments.at[k])
                                                 : (rxb_list){&arguments.at[k], 1};
        for (uint32_t i = 0; i < states.count; i++) {
            rxb_append_format(out, "  %u -> s%u [style=dashed, arrowhead=empty", states.at[i],
                              rule.side);
            if (arguments.count > 1)
                rxb_append_format(out, ", label=%u", k + 1);
            rxb_append(out, "];\n");
        }
    }
}

void rxb_export_tree_dot(rxb_text *out, const rxb_tree_automaton *tree) {
    bool *const drawn = RXB_ZEROS(out->arena, bool, tree->side_items);
    rxb_append_format(out, "digraph tree_automaton {\n  rankdir=LR;\n  node [%s];\n",
                      tree->names ? "shape=box, style=rounded" : "shape=circle");
    for (uint32_t state = 0; state < tree->states; state++) {
        rxb_append_format(out, "  %u [peripheries=%d%s", state, 1 + tree->final[state],
                          tree->names ? ", label=" : "");
        if (tree->names)
            rxb_append_dot_string(out, tree->names[state]);
        rxb_append(out, "];\n");
    }
    for (uint64_t r = 0; r < tree->transitions; r++) {
        const rxb_tree_rule rule = tree->rules[r];
        if (!drawn[rule.side])
            append_dot_side(out, tree, rule);
        drawn[rule.side] = true;
        rxb_append_format(out, "  s%u -> %u;\n", rule.side, rule.target);
    }
    rxb_append(out, "}\n");
}
