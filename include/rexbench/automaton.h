/* Automata on words, with or without weights, and on trees. */
#ifndef REXBENCH_AUTOMATON_H
#define REXBENCH_AUTOMATON_H

#include "expr.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rxb_automaton rxb_automaton;

/* Runs the construction that `rexbench list algorithms` calls `algorithm`; one on words may have
 * reductions, as in "position+right". The automaton refers to `expr`, which must outlive it. */
RXB_API const rxb_automaton *rxb_build(rxb_arena *arena, const char *algorithm,
                                       const rxb_expr *expr, const rxb_options *options,
                                       rxb_error *error);

/* The names that rxb_build takes, from 0 up; NULL after the last. */
RXB_API const char *rxb_algorithm_name(size_t index);

RXB_API uint32_t rxb_automaton_states(const rxb_automaton *automaton);
RXB_API uint64_t rxb_automaton_transitions(const rxb_automaton *automaton);

/* Runs the automaton on a word or a tree. Gives "1" or "0", or the word's weight. */
RXB_API const char *rxb_evaluate(rxb_arena *arena, const rxb_automaton *automaton, const char *text,
                                 size_t length, rxb_error *error);

/* `format` is "dot", "att", "att-symbols" (the symbol table for "att"), "mata", "mata-numbered",
 * "mata-symbols" (the table of its numbers), "equations" (of a DFA) or "timbuk". */
RXB_API const char *rxb_export(rxb_arena *arena, const rxb_automaton *automaton, const char *format,
                               rxb_error *error);

#ifdef __cplusplus
}
#endif
#endif
