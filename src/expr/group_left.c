/* Regrouping products to the left: a(bc) becomes (ab)c. */
#include "expr/writer.h"

rxb_word_expr *rxb_group_products_left(rxb_arena *arena, const rxb_word_expr *expr) {
    /* By node: does an earlier factor of the same chain of products come before it? */
    uint8_t *const follows = RXB_ZEROS(arena, uint8_t, expr->count);
    for (uint32_t i = expr->count; i-- > 0;) {
        if (expr->nodes[i].op == RXB_PRODUCT) {
            follows[expr->nodes[i].left] = follows[i];
            follows[i - 1] = true;
        }
    }
    rxb_writer out = rxb_start_rewriting(arena, expr);
    uint32_t *const roots = RXB_NEW(arena, uint32_t, expr->count / 2 + 1);
    for (uint32_t i = 0, depth = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_PRODUCT)
            continue;
        out.place = rxb_span_of(expr, i);
        depth -= rxb_operators[node.op].operands;
        roots[depth] = rxb_write(&out, node.op, rxb_is_binary(node.op) ? roots[depth] : node.left);
        if (follows[i])
            roots[depth - 1] = rxb_write(&out, RXB_PRODUCT, roots[depth - 1]);
        else
            depth++;
    }
    return rxb_finish_rewriting(&out, expr);
}
