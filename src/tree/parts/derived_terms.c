#include "tree/parts/derived_terms.h"

#include "base/key_table.h"
#include "base/list_table.h"

/* By node: the product or star that gives its continuation the first factor, or RXB_NONE. */
static uint32_t *link_factors(rxb_arena *arena, const rxb_tree_expr *expr) {
    uint32_t *const next = RXB_NEW(arena, uint32_t, expr->count);
    next[expr->count - 1] = RXB_NONE;
    for (uint32_t i = expr->count; i-- > 0;) {
        const rxb_tree_node node = expr->nodes[i];
        for (uint32_t end = i; end > node.first; end = expr->nodes[end - 1].first)
            next[end - 1] = next[i];
        if (node.op == RXB_TREE_STAR)
            next[i - 1] = i;
        else if (node.op == RXB_TREE_PRODUCT)
            next[rxb_tree_left(expr->nodes, i)] = i;
    }
    return next;
}

static uint32_t factor_of(const rxb_tree_expr *expr, uint32_t binder) {
    return expr->nodes[binder].op == RXB_TREE_STAR ? binder : binder - 1;
}

void rxb_number_tree_subexpressions(rxb_arena *arena, const rxb_tree_expr *expr, uint32_t *number) {
    const size_t mark = rxb_mark(arena);
    rxb_list_table shapes = {.arena = arena};
    rxb_indices shape = {0};
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_tree_node node = expr->nodes[i];
        shape.count = 0;
        RXB_PUSH(arena, shape, node.symbol << 3 | node.op);
        for (uint32_t end = i; end > node.first; end = expr->nodes[end - 1].first)
            RXB_PUSH(arena, shape, number[end - 1]);
        number[i] = rxb_intern_list(&shapes, shape.at, shape.count);
    }
    rxb_rewind(arena, mark);
}

/* Replaces each link by a number for the whole string of factors that starts there. */
static void number_factor_strings(rxb_arena *arena, const rxb_tree_expr *expr,
                                  const uint32_t *number, uint32_t *next) {
    const size_t mark = rxb_mark(arena);
    uint32_t *const string_from = RXB_NEW(arena, uint32_t, expr->count);
    rxb_list_table strings = {.arena = arena};
    for (uint32_t i = expr->count; i-- > 0;) {
        const rxb_tree_node node = expr->nodes[i];
        next[i] = next[i] == RXB_NONE ? RXB_NONE : string_from[next[i]];
        if (node.op == RXB_TREE_STAR || node.op == RXB_TREE_PRODUCT) {
            const uint32_t cell[] = {node.symbol, number[factor_of(expr, i)], next[i]};
            string_from[i] = rxb_intern_list(&strings, cell, RXB_COUNT(cell));
        }
    }
    rxb_rewind(arena, mark);
}

rxb_partition rxb_tree_equation_relation(rxb_arena *arena, const rxb_linear_tree *linear) {
    const rxb_tree_expr *const expr = linear->expr;
    uint32_t *const class_of = RXB_NEW(arena, uint32_t, linear->slots);
    const size_t mark = rxb_mark(arena);
    uint32_t *const number = RXB_NEW(arena, uint32_t, expr->count);
    uint32_t *const factors = link_factors(arena, expr);
    rxb_number_tree_subexpressions(arena, expr, number);
    number_factor_strings(arena, expr, number, factors);
    rxb_key_table terms = rxb_key_table_for(arena, linear->slots);
    for (uint32_t slot = 0; slot < linear->slots; slot++) {
        /* In the raw tree, the argument's own products look like any other factor. */
        uint32_t head = linear->node_of_slot[slot];
        while (expr->nodes[head].op == RXB_TREE_PRODUCT)
            head = rxb_tree_left(expr->nodes, head);
        class_of[slot] = rxb_intern_key(&terms, rxb_pair(number[head], factors[head]));
    }
    rxb_rewind(arena, mark);
    return (rxb_partition){class_of, linear->slots, terms.count};
}

const char **rxb_name_tree_continuations(rxb_arena *arena, const rxb_linear_tree *linear,
                                         rxb_partition states) {
    const rxb_tree_expr *const expr = linear->expr;
    const uint32_t *const next = link_factors(arena, expr);
    const uint32_t *const member = rxb_partition_members(arena, states);
    const char **const names = RXB_NEW(arena, const char *, states.classes);
    for (uint32_t state = 0; state < states.classes; state++) {
        const uint32_t head = linear->node_of_slot[member[state]];
        rxb_text name = {.arena = arena};
        rxb_append_tree_part(&name, expr, head, next[head] != RXB_NONE);
        for (uint32_t at = next[head]; at != RXB_NONE; at = next[at])
            rxb_append_tree_factor(&name, expr, expr->nodes[at].symbol, factor_of(expr, at));
        names[state] = rxb_string(&name);
    }
    return names;
}
