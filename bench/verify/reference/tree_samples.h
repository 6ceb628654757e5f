/* Trees of a grammar that use a chosen production, however deep it lies. Such a tree is one path
 * with lowest trees beside it. Those are shared, so even a tree of exponential size is small. */
#ifndef BENCH_VERIFY_REFERENCE_TREE_SAMPLES_H
#define BENCH_VERIFY_REFERENCE_TREE_SAMPLES_H

#include "base/text.h"
#include "bench/verify/reference/grammar.h"
#include "gen/random.h"

typedef struct {
    const verify_grammar *grammar;
    rxb_groups by_head;
    verify_yields yields;
    uint32_t *way_in; /* by nonterminal: the item by which the start reaches it soonest */
} verify_sampler;

verify_sampler verify_sampler_for(const verify_grammar *grammar);

typedef struct {
    uint32_t production;
    uint32_t item, child; /* this item of its body is not a lowest tree, but that node */
} verify_path_node;

/* A node is a nonterminal, for its lowest tree, or else comes after those and is on the path. */
typedef struct {
    const verify_sampler *sampler;
    RXB_VECTOR(verify_path_node) path;
    uint32_t root;  /* RXB_NONE if no tree uses the production */
    uint32_t steps; /* the work of drawing it */
} verify_tree;

verify_tree verify_tree_through(const verify_sampler *sampler, uint32_t production,
                                gen_random *random);

uint32_t verify_tree_symbol(const verify_tree *tree, uint32_t node);
uint32_t verify_tree_child(const verify_tree *tree, uint32_t node, uint32_t k);

/* A long tree is cut short. */
void verify_append_tree(rxb_text *text, const verify_tree *tree, rxb_ranked_alphabet alphabet);

#endif
