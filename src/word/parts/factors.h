/* Equality of subexpressions, once products are flattened and their \e factors dropped. A factor
 * is what is left: a letter, a union or a star. Unions keep their shape and order. */
#ifndef RXB_WORD_PARTS_FACTORS_H
#define RXB_WORD_PARTS_FACTORS_H

#include "expr/expr.h"

/* By node: a number above 0 that is equal for equal factors, and unset for the other nodes. */
const uint32_t *rxb_number_factors(rxb_arena *arena, const rxb_word_expr *expr);

#endif
