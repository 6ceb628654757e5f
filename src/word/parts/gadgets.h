/* Thompson's automaton, in the form that the constructions on top of it read.
 * Each node but a product makes a gadget of two states, in postfix order: gadget g starts at
 * state 2g and ends at state 2g + 1. A product is an empty move from an end to a start. */
#ifndef RXB_WORD_PARTS_GADGETS_H
#define RXB_WORD_PARTS_GADGETS_H

#include "expr/expr.h"

/* The targets of a state's moves, RXB_NONE where it has fewer than two. */
typedef struct {
    uint32_t to[2];
} rxb_moves;

/* From a gadget's start: a letter or \e goes to its end; a union to its two sides; a star to its
 * body and to its end. From an end, to[0] goes on, and to[1] is the cycle of the star above. */
typedef struct {
    uint32_t gadgets;
    uint32_t initial, final;
    rxb_node *node_of; /* by gadget, for its operator and its label */
    rxb_moves *moves;  /* by state */
} rxb_thompson;

rxb_thompson rxb_thompson_of(rxb_arena *arena, const rxb_word_expr *expr);

#endif
