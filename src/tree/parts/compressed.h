/* What the bottom-up constructions share. Their states are classes of letters. */
#ifndef RXB_TREE_PARTS_COMPRESSED_H
#define RXB_TREE_PARTS_COMPRESSED_H

#include "tree/parts/follow_sets.h"

typedef rxb_tree_automaton *rxb_bottom_up_form(rxb_arena *arena, const rxb_linear_tree *linear,
                                               const rxb_tree_follow *follow, rxb_partition states,
                                               const rxb_options *options);

/* Each letter f gives the rule f(Q_1,..,Q_n) -> [f], where Q_k has the classes of the letters with
 * (f, k) as a father: that is Follow(f, k). The final states are those of Root, which is First. */
rxb_bottom_up_form rxb_compressed_automaton;

#endif
