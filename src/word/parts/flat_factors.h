/* An expression with its products flattened and their \e operands dropped. What is left are
 * factors: letters, unions and stars. They are numbered from right to left, each before those
 * within it, so a factor is a run of numbers that starts with its own. */
#ifndef RXB_WORD_PARTS_FLAT_FACTORS_H
#define RXB_WORD_PARTS_FLAT_FACTORS_H

#include "word/parts/terms.h"

enum { RXB_FIRST_FACTOR = RXB_EMPTY_TERM + 1, RXB_SHAPE_OP_BITS = 2 };

/* Two factors are equal just if their runs of shapes are. */
typedef struct {
    uint32_t size_and_op; /* the size is the length of the run */
    uint32_t detail;      /* a letter's label, or the size of the right or only operand */
} rxb_shape;

static inline uint32_t rxb_size_of(rxb_shape shape) {
    return shape.size_and_op >> RXB_SHAPE_OP_BITS;
}

static inline rxb_operator rxb_op_of(rxb_shape shape) {
    return (rxb_operator)(shape.size_and_op % (1U << RXB_SHAPE_OP_BITS));
}

/* The shapes, by factor. It also chains each factor's First set, in the `next` of the terms'
 * positions and in their openings, where `onward` is left as a mask: does it hold the empty word?
 * There must be room for one more position. */
const rxb_shape *rxb_flatten(rxb_arena *arena, const rxb_word_expr *expr, const rxb_terms *terms,
                             bool irregular);

#endif
