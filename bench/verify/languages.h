/* Exact comparison of languages. */
#ifndef BENCH_VERIFY_LANGUAGES_H
#define BENCH_VERIFY_LANGUAGES_H

#include "automaton/automaton.h"

/* NULL if the word automaton has the DFA's language. Otherwise what it does wrong, with a shortest
 * word, as in "accepts 'ab'". */
const char *verify_language(rxb_arena *arena, const rxb_nfa *automaton, const rxb_nfa *dfa);

#endif
