#include "word/parts/factors.h"

#include "base/key_table.h"

/* The empty product is 0, letters come next, and then what the table numbers. All are below
 * 2^30, so a key has room for its operator. */
enum { EMPTY_PRODUCT = 0, OP_SHIFT = 30 };

typedef struct {
    rxb_key_table table;
    uint32_t first_compound;
} numbering;

static inline uint32_t compound(numbering *n, rxb_operator op, uint32_t left, uint32_t right) {
    const uint32_t tag = (uint32_t)(op - RXB_EPSILON) << OP_SHIFT;
    return n->first_compound + rxb_intern_key(&n->table, rxb_pair(tag | left, right));
}

static inline uint32_t product(numbering *n, const uint32_t *factor, const uint32_t *end) {
    if (factor == end)
        return EMPTY_PRODUCT;
    uint32_t number = *factor;
    while (++factor < end)
        number = compound(n, RXB_PRODUCT, number, *factor);
    return number;
}

const uint32_t *rxb_number_factors(rxb_arena *arena, const rxb_word_expr *expr) {
    const rxb_node *const nodes = expr->nodes;
    uint32_t *const number = RXB_NEW(arena, uint32_t, expr->count);
    const size_t mark = rxb_mark(arena);
    /* The factors of all open operands lie end to end, so a product only drops a boundary. */
    uint32_t *end = RXB_NEW(arena, uint32_t, expr->count);
    uint32_t **operands = RXB_NEW(arena, uint32_t *, expr->count / 2 + 1);
    numbering n = {rxb_key_table_for(arena, expr->count - expr->width),
                   1 + rxb_label_count(expr->alphabet)};
    for (uint32_t i = 0, count = expr->count; i < count; i++) {
        switch (nodes[i].op) {
        case RXB_LETTER:
            *operands++ = end;
            *end++ = number[i] = 1 + nodes[i].label;
            break;
        case RXB_STAR:
            number[i] = compound(&n, RXB_STAR, product(&n, operands[-1], end), 0);
            end = operands[-1];
            *end++ = number[i];
            break;
        case RXB_UNION: {
            operands--;
            const uint32_t left = product(&n, operands[-1], operands[0]);
            number[i] = compound(&n, RXB_UNION, left, product(&n, operands[0], end));
            end = operands[-1];
            *end++ = number[i];
            break;
        }
        case RXB_PRODUCT:
            operands--;
            break;
        default:
            *operands++ = end;
        }
    }
    rxb_rewind(arena, mark);
    return number;
}
