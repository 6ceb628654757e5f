#include "weighted/parts/derived_terms.h"

#include "base/key_table.h"

/* Equal factors get one name, and so do equal lists of factors. RXB_NONE is the empty list, and
 * the name of a factor that is dropped. */
typedef struct {
    const rxb_word_expr *expr;
    const rxb_continuations *continuations;
    rxb_key_table lists, pairs, hashes;
    rxb_weight *values; /* by the number of their hash */
    uint32_t *name;     /* by node that is no product */
} namer;

static uint32_t joined(namer *n, uint32_t list, uint32_t factor) {
    if (n->name[factor] == RXB_NONE)
        return list;
    return rxb_intern_key(&n->lists, rxb_pair(list, n->name[factor]));
}

static uint32_t name_operand(namer *n, uint32_t node) {
    const uint32_t *const next = n->continuations->next;
    uint32_t list = RXB_NONE;
    for (uint32_t factor = n->continuations->entry[node]; factor != next[node];
         factor = next[factor])
        list = joined(n, list, factor);
    return list;
}

/* A hash that another value has taken moves on to the next. */
static uint32_t number_weight(namer *n, rxb_weight value) {
    const rxb_semiring *const semiring = n->expr->semiring;
    for (uint64_t hash = semiring->hash ? semiring->hash(value) : value.bits;; hash++) {
        const uint32_t known = n->hashes.count, number = rxb_intern_key(&n->hashes, hash);
        if (number == known)
            n->values[number] = value;
        if (semiring->equal(n->values[number], value))
            return number;
    }
}

/* A number that is unique within the node's operator, and two bits for the operator. */
static uint32_t name_factor(namer *n, uint32_t index) {
    const rxb_node node = n->expr->nodes[index];
    if (node.op == RXB_LETTER)
        return node.label << 2;
    if (node.op == RXB_WEIGHT) {
        const rxb_weight value = n->expr->literals[node.weight].value;
        return value.bits == n->expr->semiring->one.bits ? RXB_NONE
                                                         : number_weight(n, value) << 2 | 1;
    }
    if (node.op == RXB_STAR)
        return (name_operand(n, index - 1) + 1) << 2 | 2;
    const uint32_t left = name_operand(n, node.left), right = name_operand(n, index - 1);
    return rxb_intern_key(&n->pairs, rxb_pair(left, right)) << 2 | 3;
}

static bool is_factor(rxb_node node) {
    return node.op != RXB_PRODUCT && node.op != RXB_EPSILON;
}

rxb_partition rxb_derived_terms(rxb_arena *arena, const rxb_word_expr *expr,
                                const rxb_continuations *continuations) {
    uint32_t *const terms = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);
    const size_t mark = rxb_mark(arena);
    namer n = {.expr = expr, .continuations = continuations};
    n.lists = rxb_key_table_for(arena, expr->count);
    n.pairs = rxb_key_table_for(arena, expr->count / 4);
    n.hashes = rxb_key_table_for(arena, 16);
    n.values = RXB_NEW(arena, rxb_weight, expr->count / 2 + 1);
    n.name = RXB_NEW(arena, uint32_t, expr->count);
    for (uint32_t i = 0; i < expr->count; i++)
        if (is_factor(expr->nodes[i]))
            n.name[i] = name_factor(&n, i);

    /* From the root down, a factor's name gives way to that of the list which it starts. */
    for (uint32_t i = expr->count; i-- > 0;) {
        const uint32_t next = continuations->next[i];
        if (is_factor(expr->nodes[i]))
            n.name[i] = joined(&n, next == RXB_NONE ? RXB_NONE : n.name[next], i);
    }
    for (uint32_t position = 0; position <= expr->width; position++) {
        const uint32_t list = continuations->of_position[position];
        terms[position] = list == RXB_NONE ? 0 : n.name[list] + 1;
    }
    rxb_rewind(arena, mark);
    return rxb_partition_by(arena, terms, expr->width + 1, n.lists.count + 1);
}
