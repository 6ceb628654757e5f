/* Writing a tree expression node by node, in postfix order, within the limit on nodes. */
#ifndef RXB_EXPR_TREE_WRITER_H
#define RXB_EXPR_TREE_WRITER_H

#include "base/list_table.h"
#include "expr/tree.h"

typedef struct {
    rxb_arena *arena;
    uint32_t max_nodes, width;
    RXB_VECTOR(rxb_tree_node) nodes;
    RXB_VECTOR(rxb_symbol) symbols;
    rxb_list_table names; /* by symbol, packed four bytes to an item */
    rxb_indices packed;
    rxb_span place; /* a parser keeps this on the text that it has reached */
} rxb_tree_writer;

rxb_tree_writer rxb_start_tree(rxb_arena *arena, uint32_t max_nodes);
rxb_tree_expr *rxb_finish_tree(rxb_tree_writer *writer);

/* Checks the limit and makes room at once, before `more` nodes are written. */
void rxb_expect_tree_nodes(rxb_tree_writer *writer, uint64_t more);

/* The number of the symbol with this name, which is copied. Only a new one gets the `rank`. */
uint32_t rxb_intern_symbol(rxb_tree_writer *writer, const char *name, uint32_t rank);

/* The node's children are the latest subexpressions. */
void rxb_write_tree_node(rxb_tree_writer *writer, rxb_tree_operator op, uint32_t symbol);

/* A constant or an application, as the symbol's rank says. */
static inline void rxb_write_symbol(rxb_tree_writer *writer, uint32_t symbol) {
    const bool constant = writer->symbols.at[symbol].rank == 0;
    rxb_write_tree_node(writer, constant ? RXB_TREE_CONSTANT : RXB_TREE_APPLY, symbol);
}

#endif
