/* The weights of cfs, for kzpc.h and decomposition.h: bits, so that no semiring is ever called.
 * weighted/parts/weights.h gives the same names their meaning in any semiring. */
#ifndef RXB_WORD_PARTS_BOOLEAN_WEIGHTS_H
#define RXB_WORD_PARTS_BOOLEAN_WEIGHTS_H

#include "expr/expr.h"

typedef bool scalar;

typedef struct {
    scalar zero, one;
} algebra;

/* A position or a polynomial, times a weight. Only those that are not zero are kept. */
typedef struct {
    uint32_t index;
} multiple;

static inline multiple multiple_of(uint32_t index, scalar coefficient) {
    (void)coefficient;
    return (multiple){index};
}

static inline scalar coefficient_of(multiple kept) {
    (void)kept;
    return true;
}

static inline bool same(algebra k, scalar a, scalar b) {
    (void)k;
    return a == b;
}

static inline bool is_zero(algebra k, scalar a) {
    (void)k;
    return !a;
}

static inline scalar plus(algebra k, scalar a, scalar b) {
    (void)k;
    return a | b;
}

static inline scalar times(algebra k, scalar a, scalar b) {
    (void)k;
    return a & b;
}

static inline scalar star_at(algebra k, uint32_t node, scalar a) {
    (void)k, (void)node, (void)a;
    return true;
}

static inline scalar scalar_of(algebra k, rxb_node leaf) {
    (void)k, (void)leaf;
    return true;
}

#endif
