/* An expression's nodes sorted by what loops do with them, so that no loop has to ask. */
#ifndef RXB_WORD_PARTS_OUTLINE_H
#define RXB_WORD_PARTS_OUTLINE_H

#include "base/mask.h"
#include "expr/expr.h"

enum { RXB_KIND_BITS = 3 };

/* A node with its own index, which has room since there are at most RXB_MOST_NODES. */
typedef struct {
    uint32_t index_and_kind;
    union {
        uint32_t left, label;
    };
} rxb_entry;

typedef struct {
    const rxb_expr *expr;
    rxb_entry *letters;   /* by position, from 1 */
    rxb_entry *operators; /* the stars, unions and products, in postfix order */
    uint32_t operator_count;
} rxb_outline;

rxb_outline rxb_outline_of(rxb_arena *arena, const rxb_expr *expr);

static inline size_t rxb_index_of(rxb_entry entry) {
    return entry.index_and_kind >> RXB_KIND_BITS;
}

/* Of an operator. Only a product has bit 2 in its kind, and only a union bit 0. */
static inline rxb_mask rxb_if_product(rxb_entry entry) {
    return -(entry.index_and_kind >> 2 & 1);
}

static inline rxb_mask rxb_if_union(rxb_entry entry) {
    return -(entry.index_and_kind & 1);
}

static inline rxb_mask rxb_if_star(rxb_entry entry) {
    return ~(rxb_if_product(entry) | rxb_if_union(entry));
}

_Static_assert(RXB_STAR == 2 && RXB_UNION == 3 && RXB_PRODUCT == 4, "the masks read these bits");

#endif
