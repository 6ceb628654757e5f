/* The public view of an automaton's states and transitions. */
#include "automaton/tree.h"
#include "rexbench/walk.h"

_Static_assert(RXB_EMPTY_MOVE == RXB_NO_INDEX, "labels are handed out as they are stored");

bool rxb_state_is_initial(const rxb_automaton *automaton, uint32_t state) {
    return automaton->kind != RXB_TREES && state == 0;
}

bool rxb_state_is_final(const rxb_automaton *automaton, uint32_t state) {
    return state < automaton->states &&
           (automaton->kind == RXB_TREES ? rxb_as_tree_automaton(automaton)->final
                                         : rxb_as_nfa(automaton)->final)[state];
}

uint64_t rxb_state_first_transition(const rxb_automaton *automaton, uint32_t state) {
    if (automaton->kind == RXB_TREES || state > automaton->states)
        return RXB_NO_INDEX;
    return rxb_as_nfa(automaton)->first[state];
}

uint32_t rxb_transition_label(const rxb_automaton *automaton, uint64_t transition) {
    if (transition >= automaton->transitions)
        return RXB_NO_INDEX;
    if (automaton->kind != RXB_TREES)
        return rxb_as_nfa(automaton)->arcs[transition].label;
    const rxb_tree_automaton *const tree = rxb_as_tree_automaton(automaton);
    return tree->sides[tree->rules[transition].side];
}

uint32_t rxb_transition_target(const rxb_automaton *automaton, uint64_t transition) {
    if (transition >= automaton->transitions)
        return RXB_NO_INDEX;
    return automaton->kind == RXB_TREES ? rxb_as_tree_automaton(automaton)->rules[transition].target
                                        : rxb_as_nfa(automaton)->arcs[transition].target;
}

uint32_t rxb_transition_source(const rxb_automaton *automaton, uint64_t transition) {
    if (automaton->kind == RXB_TREES || transition >= automaton->transitions)
        return RXB_NO_INDEX;
    uint32_t source = 0;
    for (uint32_t count = automaton->states; count > 1; count -= count / 2)
        if (rxb_as_nfa(automaton)->first[source + count / 2] <= transition)
            source += count / 2;
    return source;
}

static rxb_list arguments_of(const rxb_automaton *automaton, uint64_t rule) {
    if (automaton->kind != RXB_TREES || rule >= automaton->transitions)
        return (rxb_list){NULL, 0};
    const rxb_tree_automaton *const tree = rxb_as_tree_automaton(automaton);
    return rxb_rule_arguments(tree, tree->rules[rule]);
}

uint32_t rxb_rule_rank(const rxb_automaton *automaton, uint64_t rule) {
    return arguments_of(automaton, rule).count;
}

const uint32_t *rxb_rule_argument(const rxb_automaton *automaton, uint64_t rule, uint32_t index,
                                  uint32_t *count) {
    const rxb_list arguments = arguments_of(automaton, rule);
    rxb_list states = {NULL, 0};
    if (index < arguments.count) {
        const rxb_tree_automaton *const tree = rxb_as_tree_automaton(automaton);
        states = tree->compressed ? rxb_group_at(tree->sets, arguments.at[index])
                                  : (rxb_list){&arguments.at[index], 1};
    }
    *count = states.count;
    return states.at;
}

typedef struct {
    const rxb_semiring *semiring;
    rxb_weight weight;
    const char *text;
} spelling;

static void spell(rxb_arena *arena, void *context) {
    spelling *const s = context;
    s->text = rxb_weight_text(arena, s->semiring, s->weight);
}

static const char *text_of(rxb_arena *arena, const rxb_wfa *wfa, rxb_weight weight,
                           rxb_error *error) {
    spelling s = {wfa->semiring, weight, NULL};
    return rxb_try(arena, spell, &s, error) ? s.text : NULL;
}

static const char *absent(rxb_error *error, const char *what, uint64_t index) {
    rxb_refuse(error, RXB_INVALID, "there is no %s %llu", what, (unsigned long long)index);
    return NULL;
}

const char *rxb_transition_weight(rxb_arena *arena, const rxb_automaton *automaton,
                                  uint64_t transition, rxb_error *error) {
    if (transition >= automaton->transitions)
        return absent(error, "transition", transition);
    if (automaton->kind != RXB_WEIGHTS)
        return "1";
    const rxb_wfa *const wfa = rxb_as_wfa(automaton);
    return text_of(arena, wfa, wfa->arc_weights[transition], error);
}

const char *rxb_state_final_weight(rxb_arena *arena, const rxb_automaton *automaton, uint32_t state,
                                   rxb_error *error) {
    if (state >= automaton->states)
        return absent(error, "state", state);
    if (automaton->kind != RXB_WEIGHTS)
        return rxb_state_is_final(automaton, state) ? "1" : "0";
    const rxb_wfa *const wfa = rxb_as_wfa(automaton);
    return text_of(arena, wfa, wfa->final_weights[state], error);
}
