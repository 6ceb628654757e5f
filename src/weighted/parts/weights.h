/* The weights of the weighted builders: those of the expression's semiring.
 * word/parts/boolean_weights.h gives the same names to bits, so that cfs and cfp share their code.
 */
#ifndef RXB_WEIGHTED_PARTS_WEIGHTS_H
#define RXB_WEIGHTED_PARTS_WEIGHTS_H

#include "expr/expr.h"

typedef rxb_weight scalar;

typedef struct {
    scalar zero, one;
    rxb_arena *arena;
    const rxb_word_expr *expr;
} algebra;

/* A position or a polynomial, times a weight. */
typedef struct {
    uint32_t index;
    scalar coefficient;
} multiple;

/* Fails, pointing at the star at `node`, whose operand has the constant term `constant`. */
_Noreturn void rxb_reject_star(rxb_arena *arena, const rxb_word_expr *expr, uint32_t node,
                               rxb_weight constant);

static inline algebra algebra_of(rxb_arena *arena, const rxb_word_expr *expr) {
    return (algebra){expr->semiring->zero, expr->semiring->one, arena, expr};
}

static inline multiple multiple_of(uint32_t index, scalar coefficient) {
    return (multiple){index, coefficient};
}

static inline scalar coefficient_of(multiple kept) {
    return kept.coefficient;
}

static inline bool same(algebra k, scalar a, scalar b) {
    return a.bits == b.bits || k.expr->semiring->equal(a, b);
}

static inline bool is_zero(algebra k, scalar a) {
    return a.bits == k.zero.bits;
}

static inline scalar plus(algebra k, scalar a, scalar b) {
    return rxb_plus(k.arena, k.expr->semiring, a, b);
}

static inline scalar times(algebra k, scalar a, scalar b) {
    return rxb_times(k.arena, k.expr->semiring, a, b);
}

static inline scalar star_at(algebra k, uint32_t node, scalar a) {
    scalar star = k.one;
    if (!is_zero(k, a) && !k.expr->semiring->star(k.arena, a, &star))
        rxb_reject_star(k.arena, k.expr, node, a);
    return star;
}

/* Of a weight or the empty word. */
static inline scalar scalar_of(algebra k, rxb_node leaf) {
    return leaf.op == RXB_WEIGHT ? k.expr->literals[leaf.weight].value : k.one;
}

#endif
