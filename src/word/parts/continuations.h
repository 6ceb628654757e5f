/* The c-continuations of all positions, as lists of factors that share their tails.
 * Champarnaud and Ziadi, Canonical derivatives, partial derivatives and finite automaton
 * constructions, TCS 289, 2002. Products are flattened and \e is dropped, so a factor is a node
 * of any other operator. */
#ifndef RXB_WORD_PARTS_CONTINUATIONS_H
#define RXB_WORD_PARTS_CONTINUATIONS_H

#include "expr/expr.h"

/* A list is the node of its first factor, or RXB_NONE if it is empty. */
typedef struct {
    uint32_t *next;        /* by node: the list that follows it */
    uint32_t *entry;       /* by node: the list of its own factors and then `next` */
    uint32_t *of_position; /* position 0 has the whole expression; letters count from 1 */
} rxb_continuations;

rxb_continuations rxb_link_continuations(rxb_arena *arena, const rxb_word_expr *expr);

#endif
