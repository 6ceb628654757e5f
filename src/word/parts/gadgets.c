#include "word/parts/gadgets.h"

typedef struct {
    uint32_t start, end;
} fragment;

rxb_thompson rxb_thompson_of(rxb_arena *arena, const rxb_word_expr *expr) {
    uint32_t gadgets = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        gadgets += expr->nodes[i].op != RXB_PRODUCT;
    rxb_node *const node_of = RXB_NEW(arena, rxb_node, gadgets);
    rxb_moves *const moves = RXB_NEW(arena, rxb_moves, 2 * (size_t)gadgets);
    const size_t mark = rxb_mark(arena);
    fragment *waiting = RXB_NEW(arena, fragment, expr->count / 2 + 1);
    fragment latest = {0, 0};
    for (uint32_t i = 0, count = expr->count, start = 0; i < count; i++) {
        const rxb_node node = expr->nodes[i];
        const uint32_t end = start + 1;
        switch (node.op) {
        case RXB_PRODUCT:
            waiting--;
            moves[waiting->end].to[0] = latest.start;
            latest.start = waiting->start;
            continue;
        case RXB_UNION:
            waiting--;
            moves[start] = (rxb_moves){{waiting->start, latest.start}};
            moves[waiting->end].to[0] = moves[latest.end].to[0] = end;
            break;
        case RXB_STAR:
            moves[start] = (rxb_moves){{latest.start, end}};
            moves[latest.end] = (rxb_moves){{end, latest.start}};
            break;
        default:
            *waiting++ = latest;
            moves[start] = (rxb_moves){{end, RXB_NONE}};
        }
        moves[end] = (rxb_moves){{RXB_NONE, RXB_NONE}};
        node_of[start / 2] = node;
        latest = (fragment){start, end};
        start += 2;
    }
    rxb_rewind(arena, mark);
    return (rxb_thompson){gadgets, latest.start, latest.end, node_of, moves};
}
