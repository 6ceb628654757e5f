/* Reading Follow sets with each letter replaced by a label, and without repeats. */
#ifndef RXB_TREE_PARTS_FOLLOW_READER_H
#define RXB_TREE_PARTS_FOLLOW_READER_H

#include "tree/parts/follow_sets.h"

typedef struct {
    const rxb_list_table *sets;
    rxb_groups blocks; /* of labels */
    bool *seen;
    uint32_t *labels;
} rxb_follow_reader;

/* `label_of` is by letter, and its values are below `bound`. */
rxb_follow_reader rxb_read_follow_as(rxb_arena *arena, const rxb_tree_follow *follow,
                                     const uint32_t *label_of, uint32_t bound);

/* Valid until the next call. */
rxb_list rxb_read_follow(const rxb_follow_reader *reader, uint32_t set);

#endif
