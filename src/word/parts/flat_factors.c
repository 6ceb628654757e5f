#include "word/parts/flat_factors.h"

#include "base/mask.h"

/* A subexpression that has been read. Its First set is a chain from `head`, which is its leftmost
 * position, to `tail`, which is 0 if it has none. */
typedef struct {
    uint32_t leftmost_factor, head, tail;
    rxb_mask nullable;
} operand;

/* What an operator does, as masks. The right or only operand adds to the First set if `joins`, or
 * if it is a product's and the left one holds the empty word. */
typedef struct {
    rxb_mask letter, binary, product, joins, either_nullable, nullable, factor;
    int32_t depth_change;
} rule;

#define YES UINT32_MAX
static const rule rules[] = {
    [RXB_LETTER] = {.letter = YES, .factor = YES, .depth_change = 1},
    [RXB_EPSILON] = {.nullable = YES, .depth_change = 1},
    [RXB_STAR] = {.joins = YES, .nullable = YES, .factor = YES},
    [RXB_UNION] =
        {.binary = YES, .joins = YES, .either_nullable = YES, .factor = YES, .depth_change = -1},
    [RXB_PRODUCT] = {.binary = YES, .product = YES, .depth_change = -1},
};

typedef struct {
    rxb_shape *shapes;
    rxb_opening *openings;
    rxb_term_position *positions;
    operand *top;
    uint32_t factor, position; /* the next ones */
} reader;

/* If `masked`, every node is written down as a leaf, as a link and as a factor. What it is not
 * lands on position 0, or is overwritten later. Otherwise `op` is a constant. */
RXB_INLINED void read_node(reader *r, rxb_operator op, uint32_t label, bool masked) {
    const rule *const is = &rules[op];
    const operand left = r->top[-1], right = r->top[0];
    const uint32_t factor = r->factor;
    if (masked || is->depth_change > 0) {
        r->top[1].leftmost_factor = factor;
        r->top[1].head = r->position;
        r->positions[r->position].next = RXB_NONE;
    }
    const rxb_mask joined = is->joins | (is->product & left.nullable);
    const uint32_t left_tail = left.tail & is->binary, right_tail = right.tail & joined;
    if (masked || is->binary)
        r->positions[left_tail & rxb_mask_of(right_tail != 0)].next = right.head;

    operand *const whole = r->top += is->depth_change;
    whole->tail = (left_tail > right_tail ? left_tail : right_tail) | (r->position & is->letter);
    const rxb_mask nullable = whole->nullable =
        is->nullable | (right.nullable & joined) | (left.nullable & is->either_nullable);
    /* A mask is -1, so positions count up and factors down. */
    r->position -= is->letter;
    r->factor += is->factor;
    if (!masked && !is->factor)
        return;
    r->openings[factor] = (rxb_opening){whole->head, r->position, nullable};
    r->shapes[factor] =
        (rxb_shape){((whole->leftmost_factor - factor + 1) << RXB_SHAPE_OP_BITS) + op,
                    rxb_choose(is->letter, label, right.leftmost_factor - factor)};
}

RXB_APART void read_by_masks(reader r, const rxb_node *node, const rxb_node *end) {
    for (; node < end; node++)
        read_node(&r, node->op, node->label, true);
}

RXB_APART void read_by_branches(reader r, const rxb_node *node, const rxb_node *end) {
    for (; node < end; node++) {
        if (node->op == RXB_LETTER)
            read_node(&r, RXB_LETTER, node->label, false);
        else if (node->op == RXB_PRODUCT)
            read_node(&r, RXB_PRODUCT, 0, false);
        else if (node->op == RXB_UNION)
            read_node(&r, RXB_UNION, 0, false);
        else if (node->op == RXB_STAR)
            read_node(&r, RXB_STAR, 0, false);
        else
            read_node(&r, RXB_EPSILON, 0, false);
    }
}

const rxb_shape *rxb_flatten(rxb_arena *arena, const rxb_word_expr *expr, const rxb_terms *terms,
                             bool irregular) {
    rxb_shape *const shapes = RXB_NEW(arena, rxb_shape, terms->count);
    const size_t mark = rxb_mark(arena), most_leaves = expr->count / 2 + 1;
    /* Two entries are read below the first leaf, and one is written above the last. */
    operand *const stack = RXB_NEW(arena, operand, most_leaves + 3);
    stack[0] = stack[1] = (operand){0};
    const reader r = {shapes, terms->openings, terms->positions, stack + 1, terms->count - 1, 1};
    (irregular ? read_by_masks : read_by_branches)(r, expr->nodes, expr->nodes + expr->count);
    rxb_rewind(arena, mark);
    return shapes;
}
