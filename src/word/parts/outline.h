/* An expression's nodes sorted by what loops do with them, so that no loop has to ask. It
 * must have plain operators only, and no empty set. */
#ifndef RXB_WORD_PARTS_OUTLINE_H
#define RXB_WORD_PARTS_OUTLINE_H

#include "base/mask.h"
#include "expr/expr.h"

enum { RXB_OUTLINE_OP_BITS = 3 };

/* A node with its own index, which has room since there are at most RXB_MOST_NODES. */
typedef struct {
    uint32_t index_and_op;
    union {
        uint32_t left, label;
    };
} rxb_entry;

typedef struct {
    const rxb_word_expr *expr;
    rxb_entry *letters;   /* by position, from 1 */
    rxb_entry *operators; /* the stars, unions and products, in postfix order */
    uint32_t operator_count;
    uint32_t labels; /* a bound on those of the letters */
} rxb_outline;

rxb_outline rxb_outline_of(rxb_arena *arena, const rxb_word_expr *expr);

static inline size_t rxb_index_of(rxb_entry entry) {
    return entry.index_and_op >> RXB_OUTLINE_OP_BITS;
}

/* Of an operator. Only a product has bit 2 in its number, and only a union bit 0. */
static inline rxb_mask rxb_if_product(rxb_entry entry) {
    return -(entry.index_and_op >> 2 & 1);
}

static inline rxb_mask rxb_if_union(rxb_entry entry) {
    return -(entry.index_and_op & 1);
}

static inline rxb_mask rxb_if_star(rxb_entry entry) {
    return ~(rxb_if_product(entry) | rxb_if_union(entry));
}

_Static_assert(RXB_LETTER == 0 && RXB_EPSILON == 1 && RXB_STAR == 2 && RXB_UNION == 3 &&
                   RXB_PRODUCT == 4,
               "an outline reads these numbers");

#endif
