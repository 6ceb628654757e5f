/* Removing ^, $, \b and their kin from a pattern, so that no construction need know them. */
#ifndef RXB_EXPR_REGEX_ASSERTIONS_H
#define RXB_EXPR_REGEX_ASSERTIONS_H

#include "expr/expr.h"

/* The same language. If every assertion holds wherever it stands, the tree only loses them; for
 * that, each chain of products must have a factor that is no assertion. */
rxb_word_expr *rxb_without_assertions(rxb_arena *arena, rxb_word_expr *expr,
                                      const rxb_options *options);

#endif
