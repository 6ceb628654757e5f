/* The common follow polynomials automaton: O(n) states and O(n log^2 n) transitions, in
 * O(n log^2 n) operations of the semiring.
 * Ouardi and Ziadi, Efficient weighted expressions conversion: the system by Algorithm 6.4, which
 * is in word/parts/decomposition.h, and the transitions by Algorithm 7.2. */
#include "weighted/constructions.h"
#include "weighted/parts/system_automaton.h"

rxb_wfa *rxb_build_cfp(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const algebra k = algebra_of(arena, expr);
    return automaton_of_system(k, decompose(arena, k, expr), options);
}
