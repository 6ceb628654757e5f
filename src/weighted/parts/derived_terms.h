/* The derived terms of a weighted expression. Each is a product of subexpressions: what follows a
 * position. Two are the same if they are equal once products are flattened and factors of weight
 * one dropped; weights are factors, and compare by value. */
#ifndef RXB_WEIGHTED_PARTS_DERIVED_TERMS_H
#define RXB_WEIGHTED_PARTS_DERIVED_TERMS_H

#include "base/partition.h"
#include "word/parts/continuations.h"

/* The positions, 0 for the start, by their derived term. Expected time is linear. */
rxb_partition rxb_derived_terms(rxb_arena *arena, const rxb_word_expr *expr,
                                const rxb_continuations *continuations);

#endif
