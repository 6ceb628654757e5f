/* The linearised expression, which all the tree constructions start from.
 *
 * Its letters are the positions (the occurrences of symbols of rank 1 or more, from the left) and
 * then the constants. Its slots are the root, slot 0, and then each argument of each position: the
 * states epsilon^1 and f^k of Mignot, Ouali Sebti and Ziadi. */
#ifndef RXB_TREE_PARTS_LINEARIZE_H
#define RXB_TREE_PARTS_LINEARIZE_H

#include "expr/tree.h"

/* Where the root of a tree can come from. A union steps to both sides, a product to its left, and
 * a star to its body and to its constant. A constant c steps to what replaces it: the nearest
 * c-star around it, or the right side of the nearest c-product that has it on the left. Steps end
 * at letters, and the letters that a node reaches are the First set of its continuation. */
typedef struct {
    uint32_t first;  /* RXB_NONE at a letter */
    uint32_t second; /* RXB_NONE if there is one step; at a letter, its number */
} rxb_tree_steps;

typedef struct {
    const rxb_tree_expr *expr; /* without the products that never reach their right side */
    uint32_t positions, letters, slots;
    uint32_t *symbol_of;    /* by letter */
    uint32_t *first_slot;   /* by letter; the others follow it */
    uint32_t *node_of_slot; /* the argument, or the root */

    /* The nodes, and then a vertex for each symbol, where a constant that nothing replaces ends. */
    uint32_t vertices;
    rxb_tree_steps *steps;
} rxb_linear_tree;

/* In linear time. */
rxb_linear_tree rxb_linearize_tree(rxb_arena *arena, const rxb_tree_expr *expr);

static inline uint32_t rxb_letter_rank(const rxb_linear_tree *linear, uint32_t letter) {
    return linear->expr->alphabet.at[linear->symbol_of[letter]].rank;
}

#endif
