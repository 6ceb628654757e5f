/* The position automaton from First, Last and Follow as plain lists, by the textbook recurrences.
 */
#ifndef RXB_WORD_PARTS_POSITION_SETS_H
#define RXB_WORD_PARTS_POSITION_SETS_H

#include "automaton/automaton.h"
#include "base/list_table.h"
#include "expr/expr.h"

/* Adds `more` to one Follow set. `member` is by position, and all false before and after. */
typedef void rxb_set_union(rxb_arena *arena, rxb_indices *follow, rxb_list more, bool *member);

rxb_nfa *rxb_by_position_sets(rxb_arena *arena, const rxb_word_expr *expr,
                              const rxb_options *options, rxb_set_union *unite);

#endif
