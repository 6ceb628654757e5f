/* foma's minimal DFA, through its operator API. */
#include <stdbool.h>
#include <stdio.h>

#include <fomalib.h>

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

static void *minimal_dfa(rxb_arena *arena, const void *input) {
    const rxb_word_expr *const expr = input;
    net *top = RXB_NEW(arena, net, expr->count / 2 + 2);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_LETTER) {
            *++top = fsm_symbol(rxb_format(arena, "s%u", node.label));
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

static peer_size finish(void *automaton) {
    net built = automaton;
    fsm_count(built);
    const peer_size size = {(uint64_t)built->statecount, (uint64_t)built->arccount};
    fsm_destroy(built);
    return size;
}

int main(int count, char **words) {
    static const peer_construction constructions[] = {
        {"dfa", "brzozowski", NULL, minimal_dfa, finish}};
    return peer_main(count, words, constructions, RXB_COUNT(constructions));
}
