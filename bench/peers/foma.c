/* foma's minimal DFA, through its operator API. */
#include <fomalib.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench/peers/runner.h"

typedef struct fsm *net;

static net apply(rxb_operator op, net left, net right) {
    switch (op) {
    case RXB_UNION:
        return fsm_union(left, right);
    case RXB_INTERSECTION:
        return fsm_intersect(left, right);
    case RXB_DIFFERENCE:
        return fsm_minus(left, right);
    default:
        return fsm_concat(left, right);
    }
}

/* A class of several minterms is made beforehand, and only copied on the clock. */
typedef struct {
    peer_split *split;
    net *classes; /* by label; NULL for one minterm */
} job;

static net symbol(rxb_arena *arena, uint32_t minterm) {
    return fsm_symbol(rxb_format(arena, "s%u", minterm));
}

static void *prepare(rxb_arena *arena, const rxb_word_expr *expr) {
    job *const j = RXB_NEW(arena, job, 1);
    *j = (job){peer_split_labels(arena, expr),
               RXB_ZEROS(arena, net, rxb_label_count(expr->alphabet))};
    for (uint32_t label = 0; label < rxb_label_count(expr->alphabet); label++) {
        const rxb_list own = rxb_minterms_of(&j->split->minterms, label);
        for (uint32_t i = 1; i < own.count; i++)
            j->classes[label] = fsm_minimize(fsm_union(
                i > 1 ? j->classes[label] : symbol(arena, own.at[0]), symbol(arena, own.at[i])));
    }
    return j;
}

static void *minimal_dfa(rxb_arena *arena, const void *input) {
    const job *const j = input;
    const rxb_word_expr *const expr = j->split->expr;
    net *top = RXB_NEW(arena, net, expr->count / 2 + 2);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_LETTER) {
            *++top = j->classes[node.label]
                         ? fsm_copy(j->classes[node.label])
                         : symbol(arena, rxb_minterms_of(&j->split->minterms, node.label).at[0]);
        } else if (node.op == RXB_EPSILON) {
            *++top = fsm_empty_string();
        } else if (node.op == RXB_STAR) {
            *top = fsm_kleene_star(*top);
        } else {
            top--;
            *top = apply(node.op, top[0], top[1]);
        }
    }
    return fsm_minimize(*top);
}

static peer_size finish(void *automaton, void *input) {
    const job *const j = input;
    net built = automaton;
    fsm_count(built);
    uint32_t *const minterm_of =
        RXB_NEW(j->split->arena, uint32_t, (size_t)sigma_max(built->sigma) + 2);
    for (const struct sigma *known = built->sigma; known; known = known->next)
        if (known->number > IDENTITY)
            minterm_of[known->number] = (uint32_t)strtoul(known->symbol + 1, NULL, 10);
    for (const struct fsm_state *arc = built->states; arc->state_no >= 0; arc++)
        if (arc->target >= 0)
            peer_note_arc(j->split, (uint32_t)arc->state_no, minterm_of[arc->in],
                          (uint32_t)arc->target);
    const peer_size size = {(uint64_t)built->statecount, peer_count_arcs(j->split)};
    fsm_destroy(built);
    for (uint32_t label = 0; label < rxb_label_count(j->split->expr->alphabet); label++)
        if (j->classes[label])
            fsm_destroy(j->classes[label]);
    return size;
}

int main(int count, char **words) {
    static const peer_construction constructions[] = {{"dfa", "dfa", prepare, minimal_dfa, finish}};
    return peer_main(count, words, constructions, RXB_COUNT(constructions));
}
