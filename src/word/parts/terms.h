/* The derived terms of an expression, each numbered once, with the positions that can come first in
 * them, in linear time. The expression must have plain operators only, and no empty set. */
#ifndef RXB_WORD_PARTS_TERMS_H
#define RXB_WORD_PARTS_TERMS_H

#include "base/partition.h"
#include "expr/expr.h"

enum { RXB_NO_TERM, RXB_EMPTY_TERM };

/* First(term): the positions from `head` on, by `next`, while they are below `end`; and then those
 * of the term `onward`. The last `onward` is RXB_EMPTY_TERM if the term holds the empty word, and
 * otherwise RXB_NO_TERM. */
typedef struct {
    uint32_t head, end, onward;
} rxb_opening;

typedef struct {
    uint32_t next;
    uint32_t term; /* its letter, and then its continuation */
    uint32_t label, continuation;
} rxb_term_position;

typedef struct {
    uint32_t count; /* a bound: not every number below it is a term's */
    uint32_t width;
    rxb_opening *openings;        /* by term */
    rxb_term_position *positions; /* the continuation of position 0 is the whole expression */
} rxb_terms;

rxb_terms rxb_terms_of(rxb_arena *arena, const rxb_word_expr *expr);

typedef struct {
    uint32_t factors; /* letters, unions and stars */
    /* Stars, unions and products are all common, as in random expressions and in few others. The
     * next operator is then hard to predict, and loops should choose by masks, not by branches. */
    bool irregular;
} rxb_census;

rxb_census rxb_census_of(const rxb_word_expr *expr);

/* The same terms, whichever way `irregular` is set. */
rxb_terms rxb_find_terms(rxb_arena *arena, const rxb_word_expr *expr, rxb_census census);

/* The positions by equal continuations, once their letters are unmarked: the equivalence behind the
 * equation and join automata. */
rxb_partition rxb_equal_continuations(rxb_arena *arena, const rxb_word_expr *expr);

#endif
