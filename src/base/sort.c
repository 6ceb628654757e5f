#include "base/sort.h"

enum { FEW = 48, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

static void sort_by_insertion(uint64_t *keys, size_t count) {
    for (size_t next = 1; next < count; next++) {
        const uint64_t key = keys[next];
        size_t place = next;
        for (; place > 0 && keys[place - 1] > key; place--)
            keys[place] = keys[place - 1];
        keys[place] = key;
    }
}

static void distribute(const uint64_t *from, uint64_t *to, size_t count, unsigned shift) {
    size_t place[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        place[(from[i] >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        place[digit] += place[digit - 1];
    for (size_t i = 0; i < count; i++)
        to[place[(from[i] >> shift) % DIGITS]++] = from[i];
}

void rxb_sort_keys(rxb_arena *arena, uint64_t *keys, size_t count) {
    if (count <= FEW) {
        sort_by_insertion(keys, count);
        return;
    }
    uint64_t varying = 0;
    for (size_t i = 0; i < count; i++)
        varying |= keys[i] ^ keys[0];
    const size_t mark = rxb_mark(arena);
    uint64_t *from = keys, *to = RXB_NEW(arena, uint64_t, count);
    for (unsigned shift = 0; shift < 64; shift += DIGIT_BITS) {
        if ((varying >> shift) % DIGITS == 0)
            continue;
        distribute(from, to, count, shift);
        uint64_t *const sorted = to;
        to = from;
        from = sorted;
    }
    if (from != keys)
        memcpy(keys, from, count * sizeof *keys);
    rxb_rewind(arena, mark);
}

void rxb_sort_indices(rxb_arena *arena, uint32_t *indices, size_t count) {
    uint64_t few[FEW];
    const size_t mark = rxb_mark(arena);
    uint64_t *const keys = count <= FEW ? few : RXB_NEW(arena, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        keys[i] = indices[i];
    rxb_sort_keys(arena, keys, count);
    for (size_t i = 0; i < count; i++)
        indices[i] = (uint32_t)keys[i];
    if (count > FEW)
        rxb_rewind(arena, mark);
}

size_t rxb_sort_distinct(rxb_arena *arena, uint64_t *keys, size_t count) {
    rxb_sort_keys(arena, keys, count);
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++)
        if (i == 0 || keys[i] != keys[i - 1])
            keys[distinct++] = keys[i];
    return distinct;
}

rxb_groups rxb_group_by(rxb_arena *arena, const uint32_t *group_of, uint32_t count,
                        uint32_t groups) {
    uint32_t *const first = RXB_ZEROS(arena, uint32_t, (size_t)groups + 1);
    uint32_t *const members = RXB_NEW(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        first[group_of[i]]++;
    for (uint32_t group = 0; group < groups; group++)
        first[group + 1] += first[group];
    for (uint32_t i = count; i-- > 0;)
        members[--first[group_of[i]]] = i;
    return (rxb_groups){first, members};
}
