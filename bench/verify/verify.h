/* Checking one automaton against its expression, outside any timed region. The cost is a small
 * multiple of the expression's size plus the automaton's. */
#ifndef BENCH_VERIFY_VERIFY_H
#define BENCH_VERIFY_VERIFY_H

#include "builders.h"
#include "gen/random.h"

/* NULL if nothing is wrong; otherwise what is, with a word or tree that shows it. */
const char *verify_automaton(rxb_arena *arena, const rxb_expr *expr,
                             const rxb_automaton *automaton);

typedef struct {
    const char *fault;
    bool exact; /* the check was a proof, and not a matter of samples */
} verify_result;

/* The same and, where the builder merges positions, an exact check of each arc. */
verify_result verify_construction(rxb_arena *arena, const rxb_expr *expr,
                                  const rxb_builder *builder, const rxb_automaton *automaton);

/* The parts for each kind. An automaton on words, weighted or not, must have its form checked
 * first. */
const char *verify_form(rxb_arena *arena, const rxb_nfa *automaton);
bool verify_has_repeats(rxb_arena *arena, const rxb_nfa *automaton, uint32_t state);
const char *verify_words(rxb_arena *arena, const rxb_word_expr *expr, const rxb_nfa *automaton,
                         gen_random *random);
const char *verify_weights(rxb_arena *arena, const rxb_word_expr *expr, const rxb_wfa *automaton,
                           gen_random *random);
const char *verify_trees(rxb_arena *arena, const rxb_tree_expr *expr,
                         const rxb_tree_automaton *automaton, gen_random *random);

#endif
