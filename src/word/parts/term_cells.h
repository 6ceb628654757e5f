/* Storing each term once. With products flattened, a term is a list of factors: letters, unions and
 * stars. Its cell holds the first of them and the term after that.
 *
 * Only cells with the same parts can be equal. So a cell is looked for beside one of its parts,
 * which was just in use, and only if that place is taken in a hash table. */
#ifndef RXB_WORD_PARTS_TERM_CELLS_H
#define RXB_WORD_PARTS_TERM_CELLS_H

#include "base/vector.h"

enum { RXB_NO_TERM, RXB_EMPTY_TERM };

/* These are also places in `near`, where letters have several. */
typedef enum { RXB_STAR_CELL, RXB_UNION_CELL, RXB_LETTER_CELL } rxb_cell_kind;
enum { RXB_CELL_KIND_BITS = 2, RXB_LETTER_PLACES = 4 };

/* With c for `rest`:
 *            `factor`, above its kind    `more`
 *   a c      the label                   0
 *   (F+G)c   the term Fc                 the term Gc
 *   F*c      the term FF*c               a hash of F */
typedef struct {
    uint32_t factor, more, rest;
    uint32_t near[RXB_LETTER_CELL + RXB_LETTER_PLACES];
} rxb_term_cell;

/* Start one with its arena and cells. The cells of a star's body must follow the star's own. */
typedef struct {
    rxb_arena *arena;
    rxb_term_cell *cells;
    struct rxb_far_cell *far;
    size_t far_slots, far_count;
} rxb_cell_table;

/* The earlier cell that equals `fresh`, or else `fresh`, which is then known. `near` is the cell in
 * its place, and `end` is past the latest. A star with a twin may be overwritten, with its body. */
uint32_t rxb_intern_cell_slowly(rxb_cell_table *table, uint32_t near, uint32_t fresh, uint32_t end);

#endif
