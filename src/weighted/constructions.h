/* The constructions of weighted automata. */
#ifndef RXB_WEIGHTED_CONSTRUCTIONS_H
#define RXB_WEIGHTED_CONSTRUCTIONS_H

#include "automaton/automaton.h"
#include "expr/expr.h"

typedef rxb_wfa *rxb_weighted_construction(rxb_arena *arena, const rxb_word_expr *expr,
                                           const rxb_options *options);

rxb_weighted_construction rxb_build_weighted_position, rxb_build_cfp, rxb_build_cfp_quadratic,
    rxb_build_weighted_equation;

#endif
