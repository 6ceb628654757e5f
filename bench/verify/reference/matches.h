/* Membership from the definition of an expression's language, without any automaton. */
#ifndef BENCH_VERIFY_REFERENCE_MATCHES_H
#define BENCH_VERIFY_REFERENCE_MATCHES_H

#include "expr/expr.h"

enum { VERIFY_LONGEST_WORD = 63 };

/* Takes & and - too. Time is nodes * length^2 at worst. Scratch space is given back. */
bool verify_matches(rxb_arena *arena, const rxb_word_expr *expr, rxb_word word);

#endif
