#include "tree/parts/follow_reader.h"

static void forget(bool *seen, const uint32_t *items, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        seen[items[i]] = false;
}

rxb_follow_reader rxb_read_follow_as(rxb_arena *arena, const rxb_tree_follow *follow,
                                     const uint32_t *label_of, uint32_t bound) {
    const uint32_t letters = follow->blocks.first[follow->block_count];
    rxb_follow_reader reader = {.sets = &follow->sets};
    reader.blocks.first = RXB_ZEROS(arena, uint32_t, (size_t)follow->block_count + 1);
    reader.blocks.members = RXB_NEW(arena, uint32_t, letters);
    reader.seen = RXB_ZEROS(arena, bool, bound);
    reader.labels = RXB_NEW(arena, uint32_t, (size_t)letters + 1);
    for (uint32_t block = 0, end = 0; block < follow->block_count; block++) {
        const rxb_list members = rxb_group_at(follow->blocks, block);
        const uint32_t begin = end;
        for (uint32_t i = 0; i < members.count; i++) {
            const uint32_t label = label_of[members.at[i]];
            reader.blocks.members[end] = label;
            end += !reader.seen[label];
            reader.seen[label] = true;
        }
        forget(reader.seen, reader.blocks.members + begin, end - begin);
        reader.blocks.first[block + 1] = end;
    }
    return reader;
}

rxb_list rxb_read_follow(const rxb_follow_reader *reader, uint32_t set) {
    const rxb_list blocks = rxb_list_at(reader->sets, set);
    if (blocks.count == 1)
        return rxb_group_at(reader->blocks, blocks.at[0]);
    uint32_t *const out = reader->labels;
    bool *const seen = reader->seen;
    uint32_t count = 0;
    for (uint32_t b = 0; b < blocks.count; b++) {
        const rxb_list labels = rxb_group_at(reader->blocks, blocks.at[b]);
        for (uint32_t i = 0; i < labels.count; i++) {
            const uint32_t label = labels.at[i];
            out[count] = label;
            count += !seen[label];
            seen[label] = true;
        }
    }
    forget(seen, out, count);
    return (rxb_list){out, count};
}
