/* Sorting and grouping of integers. */
#ifndef RXB_BASE_SORT_H
#define RXB_BASE_SORT_H

#include "base/list_table.h"

/* Ascending, in linear time. Scratch space is given back. */
void rxb_sort_keys(rxb_arena *arena, uint64_t *keys, size_t count);
void rxb_sort_indices(rxb_arena *arena, uint32_t *indices, size_t count);

/* Sorts them and drops the repeats. Returns how many are left. */
size_t rxb_sort_distinct(rxb_arena *arena, uint64_t *keys, size_t count);

/* Group g is members[first[g]] up to members[first[g + 1]], in ascending order. */
typedef struct {
    uint32_t *first, *members;
} rxb_groups;

static inline rxb_list rxb_group_at(rxb_groups groups, uint32_t group) {
    return (rxb_list){groups.members + groups.first[group],
                      groups.first[group + 1] - groups.first[group]};
}

/* Groups the indices 0 .. count-1 by `group_of`, whose values are below `groups`. */
rxb_groups rxb_group_by(rxb_arena *arena, const uint32_t *group_of, uint32_t count,
                        uint32_t groups);

#endif
