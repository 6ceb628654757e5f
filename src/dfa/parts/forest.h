/* Rational trees, minimal and shared: two are equal as infinite trees exactly when they have the
 * same number. A tree stands for a language. Its root says whether that holds the empty word, and
 * its children are the derivatives; children that are the empty tree are left out. */
#ifndef RXB_DFA_PARTS_FOREST_H
#define RXB_DFA_PARTS_FOREST_H

#include "base/list_table.h"
#include "dfa/parts/draft.h"
#include "dfa/parts/zip.h"

enum { RXB_EMPTY_TREE, RXB_EPSILON_TREE };

/* A system of equations is a draft whose state i gives the root and the children of unknown i.
 * A child is a tree, or else RXB_UNKNOWN + j. */
#define RXB_UNKNOWN 0x80000000U

typedef struct {
    rxb_list_table trees; /* the children, and then the root; a child is older or on a cycle */

} rxb_forest;

static inline bool rxb_is_final_tree(const rxb_forest *forest, uint32_t tree) {
    return forest->trees.items.at[forest->trees.ends.at[tree] - 1];
}

/* Valid until the next new tree. */
static inline rxb_row rxb_children(const rxb_forest *forest, uint32_t tree) {
    const rxb_list list = rxb_list_at(&forest->trees, tree);
    return (rxb_row){(const rxb_arc *)list.at, list.count / 2};
}

/* The tree with this root and the `children` so far, none of them empty. Empties `children`. */
static inline uint32_t rxb_plant(rxb_forest *forest, bool final, rxb_arcs *children) {
    const uint32_t length = rxb_narrow(forest->trees.arena, 2ULL * children->count + 1, "children");
    RXB_PUSH(forest->trees.arena, *children, (rxb_arc){.label = final});
    children->count = 0;
    return rxb_intern_list(&forest->trees, (const uint32_t *)children->at, length);
}

static inline rxb_forest rxb_start_forest(rxb_arena *arena) {
    rxb_forest forest = {.trees = {.arena = arena}};
    rxb_intern_list(&forest.trees, &(uint32_t){false}, 1);
    rxb_intern_list(&forest.trees, &(uint32_t){true}, 1);
    return forest;
}

#endif
