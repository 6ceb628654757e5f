/* Regular tree expressions, as arrays in postfix order. A tree is one without operators. */
#ifndef RXB_EXPR_TREE_H
#define RXB_EXPR_TREE_H

#include "base/ranked_alphabet.h"
#include "base/utf8.h"
#include "expr/expr.h"

/* Fingerprints hash these values, so new ones go last. */
typedef enum {
    RXB_TREE_CONSTANT,
    RXB_TREE_APPLY, /* a symbol of rank 1 or more, over its arguments */
    RXB_TREE_UNION,
    RXB_TREE_PRODUCT,
    RXB_TREE_STAR
} rxb_tree_operator;

/* The last child of node i is node i - 1. */
typedef struct {
    rxb_tree_operator op;
    uint32_t symbol; /* the subscript of a product or star; 0 in a union */
    uint32_t first;  /* where its subexpression starts */
} rxb_tree_node;

typedef struct {
    RXB_EXTENDS(rxb_expr, RXB_EXPR_FIELDS);
    const rxb_tree_node *nodes;
    rxb_ranked_alphabet alphabet;
} rxb_tree_expr;

static inline const rxb_tree_expr *rxb_as_trees(const rxb_expr *expr) {
    return (const rxb_tree_expr *)expr;
}

static inline uint32_t rxb_tree_arity(const rxb_symbol *symbols, rxb_tree_node node) {
    if (node.op == RXB_TREE_UNION || node.op == RXB_TREE_PRODUCT)
        return 2;
    return node.op == RXB_TREE_STAR ? 1 : symbols[node.symbol].rank;
}

/* The sibling to the left of a node that has one. */
static inline uint32_t rxb_tree_previous(const rxb_tree_node *nodes, uint32_t node) {
    return nodes[node].first - 1;
}

/* The left side of a union or product. */
static inline uint32_t rxb_tree_left(const rxb_tree_node *nodes, uint32_t node) {
    return rxb_tree_previous(nodes, node - 1);
}

rxb_tree_expr *rxb_parse_tree_expr(rxb_cursor text, const rxb_options *options);

/* The `known` symbols keep their numbers and must keep their ranks. Others come after them. */
const rxb_tree_expr *rxb_parse_tree(rxb_cursor text, rxb_ranked_alphabet known);

/* Appends " .c F", with parentheses around F if it needs them. */
void rxb_append_tree_factor(rxb_text *text, const rxb_tree_expr *expr, uint32_t constant,
                            uint32_t root);

/* Appends a subexpression; as a `factor`, with the parentheses that the left of a product needs. */
void rxb_append_tree_part(rxb_text *text, const rxb_tree_expr *expr, uint32_t root, bool factor);

#endif
