/* The constructions, as every command knows them. */
#ifndef RXB_BUILDERS_H
#define RXB_BUILDERS_H

#include "tree/constructions.h"
#include "weighted/constructions.h"
#include "word/constructions.h"

typedef enum {
    RXB_WORD_BUILDER,
    RXB_WEIGHTED_BUILDER,
    RXB_DFA_BUILDER,
    RXB_TREE_BUILDER
} rxb_builder_kind;

/* Every automaton is tried on drawn words or trees. One that says which positions it merges is also
 * held, arc by arc, against the position automaton. */
typedef enum { RXB_BY_SAMPLES, RXB_AS_QUOTIENT } rxb_verification;

/* A construction gets an expression that its row takes, with the empty set simplified away. Only a
 * DFA builder is handed \z itself. Everything that it allocates counts towards its peak. */
typedef struct {
    const char *name;
    union {
        rxb_word_construction *word; /* of a DFA builder too */
        rxb_weighted_construction *weighted;
        rxb_tree_construction *tree;
    };
    rxb_builder_kind kind;
    const char *yields; /* rivals that yield the same automaton must agree on its size */
    const char *source;
    rxb_operator_set takes; /* on words; every other operator is refused */
    rxb_verification verified;
    bool slow; /* left out where no algorithm is named */
} rxb_builder;

extern const rxb_builder rxb_builders[];
extern const size_t rxb_builder_count;

const rxb_builder *rxb_find_builder(const char *name, rxb_error *error);

/* `dfa` if it takes the expression's operators, and otherwise one that takes more. */
const rxb_builder *rxb_dfa_builder_for(const rxb_expr *expr);

/* Fails, pointing at the cause, if this builder cannot take the expression. */
void rxb_check_support(rxb_arena *arena, const rxb_builder *builder, const rxb_expr *expr);

/* rxb_build for callers inside an rxb_try. This call is what the driver measures. */
const rxb_automaton *rxb_construct(rxb_arena *arena, const rxb_builder *builder,
                                   const rxb_expr *expr, const rxb_options *options);

/* rxb_construct inside an rxb_try of its own: NULL and an error on failure. */
const rxb_automaton *rxb_try_construct(rxb_arena *arena, const rxb_builder *builder,
                                       const rxb_expr *expr, const rxb_options *options,
                                       rxb_error *error);

#endif
