/* Thompson's automaton with the two branches of each union and of each star's decision marked, and
 * its plain empty moves removed. It is deterministic. Allauzen and Mohri's construction and
 * Ouardi's both merge its states and then remove the marks. */
#ifndef RXB_WORD_PARTS_MARKED_H
#define RXB_WORD_PARTS_MARKED_H

#include "automaton/acyclic.h"
#include "automaton/automaton.h"
#include "word/parts/gadgets.h"

/* What a state reads: nothing as the final state, a pair of marks, or RXB_READS_LABEL + label. */
enum { RXB_READS_NOTHING, RXB_READS_UNION, RXB_READS_STAR, RXB_READS_LABEL };

/* There is a state for each letter, union and star, in postfix order, and last the final state. A
 * letter has one arc. A star goes to its body and past it, and its body returns to it. */
typedef struct {
    rxb_fork *states;
    uint32_t *after; /* by state: where its own subexpression ends */
    uint32_t count, initial;
} rxb_marked;

/* With RXB_CUT_OPERANDS, the end of each operand of a union or a star leads to the final state. */
typedef enum { RXB_KEEP_OPERANDS, RXB_CUT_OPERANDS } rxb_operand_ends;

rxb_marked rxb_remove_plain_moves(rxb_arena *arena, const rxb_thompson *nfa, rxb_operand_ends ends);

/* Merges the states by `classes`, and takes the closure under the marks from the initial class and
 * from each that a letter enters: O(marked states) for each state of the result. */
typedef rxb_nfa *rxb_mark_removal(rxb_arena *arena, const rxb_word_expr *expr,
                                  const rxb_marked *marked, rxb_partition classes);
rxb_mark_removal rxb_remove_marks;

/* The same automaton by the textbook: it closes every class, and then keeps those that are reached.
 */
rxb_mark_removal rxb_remove_marks_everywhere;

#endif
