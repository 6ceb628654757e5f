/* The minimal DFA from the subsets of the position automaton: at most 2^width + 1 of them.
 * McNaughton and Yamada, "Regular expressions and state graphs for automata", 1960, and then
 * Hopcroft's minimisation. Every position reaches a final one, so no subset is dead. */
#include "dfa/constructions.h"
#include "dfa/parts/canonical.h"
#include "dfa/parts/determinize.h"
#include "dfa/parts/draft.h"
#include "word/constructions.h"

rxb_nfa *rxb_build_subset(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const rxb_minterms minterms = rxb_find_minterms(arena, expr->alphabet);
    const rxb_nfa *const positions = rxb_has(expr, RXB_EMPTY)
                                         ? rxb_empty_dfa(arena)
                                         : rxb_build_position(arena, expr, &(rxb_options){0});
    rxb_nfa *const dfa = positions->states <= RXB_STATES_IN_A_WORD
                             ? rxb_determinize_by_bits(arena, positions, &minterms)
                             : rxb_determinize(arena, positions, &minterms);
    dfa->measures.explored = dfa->states;
    rxb_begin_transitions(options);
    rxb_minimize_dfa(arena, dfa);
    rxb_finish_dfa(arena, dfa, &minterms, options->complete);
    return dfa;
}
