#include "word/parts/continuations.h"

rxb_continuations rxb_link_continuations(rxb_arena *arena, const rxb_word_expr *expr) {
    const rxb_node *const nodes = expr->nodes;
    const uint32_t root = expr->count - 1;
    uint32_t *const next = RXB_NEW(arena, uint32_t, expr->count);
    uint32_t *const entry = RXB_NEW(arena, uint32_t, expr->count);
    uint32_t *const of_position = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);

    /* Bottom-up, a node's first factor, if it has one. */
    for (uint32_t i = 0; i <= root; i++) {
        if (nodes[i].op == RXB_PRODUCT)
            entry[i] = entry[nodes[i].left] != RXB_NONE ? entry[nodes[i].left] : entry[i - 1];
        else
            entry[i] = nodes[i].op == RXB_EPSILON ? RXB_NONE : i;
    }

    next[root] = RXB_NONE;
    for (uint32_t i = root + 1, position = expr->width; i-- > 0;) {
        const rxb_node node = nodes[i];
        if (entry[i] == RXB_NONE)
            entry[i] = next[i];
        if (node.op == RXB_LETTER) {
            of_position[position--] = next[i];
        } else if (node.op == RXB_STAR) {
            next[i - 1] = i;
        } else if (rxb_is_binary(node.op)) {
            const bool in_between = node.op == RXB_PRODUCT && entry[i - 1] != RXB_NONE;
            next[i - 1] = next[i];
            next[node.left] = in_between ? entry[i - 1] : next[i];
        }
    }
    of_position[0] = entry[root];
    return (rxb_continuations){next, entry, of_position};
}
