/* Regular tree grammars: one form for a tree expression and for an automaton, so that the same code
 * draws trees from either and looks for them in the other. Nothing here comes from the builders. */
#ifndef BENCH_VERIFY_REFERENCE_GRAMMAR_H
#define BENCH_VERIFY_REFERENCE_GRAMMAR_H

#include "automaton/tree.h"
#include "expr/tree.h"

/* head -> symbol(body), or head -> body, a single nonterminal, if the symbol is RXB_NONE. */
typedef struct {
    uint32_t head, symbol;
    uint32_t end; /* of its body in `bodies`, where the next one starts */
} verify_production;

/* Nonterminal 0 is the start. Begin a grammar as {.arena = arena}. */
typedef struct {
    rxb_arena *arena;
    uint32_t nonterminals;
    RXB_VECTOR(verify_production) productions;
    rxb_indices bodies;
} verify_grammar;

/* Its body is what was pushed on `bodies` since the last one. */
static inline void verify_add_production(verify_grammar *grammar, uint32_t head, uint32_t symbol) {
    RXB_PUSH(grammar->arena, grammar->productions,
             (verify_production){head, symbol, grammar->bodies.count});
}

static inline rxb_list verify_body(const verify_grammar *grammar, uint32_t production) {
    const uint32_t begin = production ? grammar->productions.at[production - 1].end : 0;
    return (rxb_list){grammar->bodies.at + begin, grammar->productions.at[production].end - begin};
}

verify_grammar verify_grammar_of_expr(rxb_arena *arena, const rxb_tree_expr *expr);
verify_grammar verify_grammar_of_automaton(rxb_arena *arena, const rxb_tree_automaton *tree);

rxb_groups verify_productions_by_head(const verify_grammar *grammar);

/* Which nonterminals and productions give a tree at all. */
typedef struct {
    uint32_t *shortest; /* by nonterminal: starts a lowest tree, with a symbol; or RXB_NONE */
    uint32_t *barren;   /* by production: how many items of its body give no tree */
    rxb_groups uses;    /* by nonterminal: the items of `bodies` that name it */
    uint32_t *user;     /* by item: its production */
} verify_yields;

verify_yields verify_find_yields(const verify_grammar *grammar);

#endif
