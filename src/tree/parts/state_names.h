/* States named by their members: f_3 is the third position, and f_3^2 its second argument. */
#ifndef RXB_TREE_PARTS_STATE_NAMES_H
#define RXB_TREE_PARTS_STATE_NAMES_H

#include "base/partition.h"
#include "tree/parts/linearize.h"

const char **rxb_name_slot_classes(rxb_arena *arena, const rxb_linear_tree *linear,
                                   rxb_partition states);
const char **rxb_name_letter_classes(rxb_arena *arena, const rxb_linear_tree *linear,
                                     rxb_partition states);

#endif
