#include "word/parts/outline.h"

rxb_outline rxb_outline_of(rxb_arena *arena, const rxb_word_expr *expr) {
    const rxb_node *const nodes = expr->nodes;
    rxb_entry *const letters = RXB_NEW(arena, rxb_entry, (size_t)expr->width + 2);
    rxb_entry *const operators = RXB_NEW(arena, rxb_entry, (size_t)expr->count - expr->width + 1);
    size_t position = 1, operator_count = 0;
    for (size_t i = 0, count = expr->count; i < count; i++) {
        const rxb_operator op = nodes[i].op;
        letters[position] = operators[operator_count] =
            (rxb_entry){(uint32_t)i << RXB_OUTLINE_OP_BITS | op, {nodes[i].left}};
        position += op < RXB_EPSILON;
        operator_count += op > RXB_EPSILON;
    }
    return (rxb_outline){expr, letters, operators, (uint32_t)operator_count,
                         rxb_label_count(expr->alphabet)};
}
