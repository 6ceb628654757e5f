/* The relations that are known to hold between constructions. Each function builds what it needs,
 * and returns NULL if all hold on this expression, or else a sentence on the first that fails.
 * A construction's failure, such as a limit, travels through the arena as usual. */
#ifndef BENCH_VERIFY_RELATIONS_H
#define BENCH_VERIFY_RELATIONS_H

#include "builders.h"

typedef const char *verify_relations(rxb_arena *arena, const rxb_expr *expr,
                                     const rxb_options *options);

/* Isomorphisms and quotients among the word automata. */
verify_relations verify_word_relations;

/* The minimal DFAs are identical, and each word automaton has exactly their language. */
verify_relations verify_languages;

verify_relations verify_weighted_relations;
verify_relations verify_tree_relations;

/* NULL if the word automaton has the DFA's language. Otherwise what it does wrong, with a shortest
 * word, as in "accepts 'ab'". */
const char *verify_language(rxb_arena *arena, const rxb_nfa *automaton, const rxb_nfa *dfa);

#endif
