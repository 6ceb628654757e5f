/* Plain rules by the product: f(q1,..,qn) -> q for each choice of one state from each of n lists.
 * Count every product, admit them, and then write them. */
#ifndef RXB_AUTOMATON_TREE_PRODUCTS_H
#define RXB_AUTOMATON_TREE_PRODUCTS_H

#include "automaton/tree.h"

typedef struct {
    uint32_t symbol, target;
    rxb_list arguments; /* for each, the number of its list of states, which is not empty */
} rxb_rule_product;

typedef struct {
    rxb_arena *arena;
    const rxb_list *lists;
    rxb_tree_automaton tree; /* gets the rules and their sides */
    uint32_t rules;
    uint64_t counted_rules, counted_items; /* both stop at UINT64_MAX */
    uint32_t top_rank;
    uint32_t *digits, *side; /* the tuple at hand: its places in the lists, and its left side */
} rxb_product_writer;

void rxb_count_product(rxb_product_writer *writer, rxb_rule_product product);

/* Makes room for what was counted, or fails. Products that may `overlap` count a tuple once each,
 * as the size of their union is hard to know without listing it. */
void rxb_admit_products(rxb_product_writer *writer, bool overlap);

/* `seen` has the left sides that the target already has, or is NULL if none can come again. */
void rxb_write_product(rxb_product_writer *writer, rxb_rule_product product, rxb_list_table *seen);

/* Counts, admits and writes products that may overlap. */
void rxb_write_union_of_products(rxb_product_writer *writer, const rxb_rule_product *products,
                                 uint32_t count);

#endif
