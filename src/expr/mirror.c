/* The expression read from right to left. Its postfix order is the original's prefix order,
 * backwards. */
#include "base/mask.h"
#include "expr/expr.h"

/* Where a node goes, and where its subexpression starts in the original. */
typedef struct {
    uint32_t place, first;
} placement;

const rxb_word_expr *rxb_mirror(rxb_arena *arena, const rxb_word_expr *expr) {
    rxb_word_expr *const mirror = RXB_NEW(arena, rxb_word_expr, 1);
    rxb_node *const nodes = RXB_NEW(arena, rxb_node, expr->count);
    *mirror = *expr;
    mirror->nodes = nodes;
    mirror->spans = NULL;
    const size_t mark = rxb_mark(arena);
    /* The left operands that wait. */
    placement *top = RXB_ZEROS(arena, placement, expr->count / 2 + 3) + 1,
              own = {expr->count - 1, 0};
    for (uint32_t i = expr->count; i-- > 0;) {
        const rxb_node node = expr->nodes[i];
        const rxb_mask binary = rxb_mask_of(rxb_is_binary(node.op)),
                       leaf = rxb_mask_of(own.first == i);
        const uint32_t left_size = (node.left + 1 - own.first) & binary;
        const placement right = {own.place - 1 - left_size, own.first + left_size}, next = *top;
        nodes[own.place] = (rxb_node){node.op, {rxb_choose(binary, right.place, node.label)}};
        top[1] = (placement){own.place - 1, own.first};
        top += (int32_t)(leaf - binary);
        own = (placement){rxb_choose(leaf, next.place, right.place),
                          rxb_choose(leaf, next.first, right.first)};
    }
    rxb_rewind(arena, mark);
    return mirror;
}
