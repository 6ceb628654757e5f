/* What Algorithm 1 of Ouardi, Lotfi and Elghadyry holds between its steps, and drawings of that. */
#ifndef RXB_WORD_OUARDI_H
#define RXB_WORD_OUARDI_H

#include "word/parts/marked.h"

typedef struct {
    rxb_thompson nfa;
    rxb_marked marked;
    rxb_partition subexpressions, classes; /* by marked state: N, and equal pseudo-continuations */
} rxb_ouardi_states;

/* The computation of the states. The expression must have plain operators and no empty set. */
rxb_ouardi_states rxb_find_ouardi_states(rxb_arena *arena, const rxb_word_expr *expr,
                                         rxb_minimizer *minimize);

typedef enum {
    RXB_STAGE_THOMPSON,
    RXB_STAGE_IDENTIFIED,
    RXB_STAGE_CONTINUATIONS,
    RXB_STAGE_MERGED
} rxb_ouardi_stage;

/* Appends DOT. The expression must have plain operators; the empty language is refused. */
void rxb_draw_ouardi_stage(rxb_text *out, const rxb_word_expr *expr, rxb_minimizer *minimize,
                           rxb_ouardi_stage stage);

#endif
