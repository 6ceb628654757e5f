/* Hash-consing: interning of pairs whose parts were themselves interned.
 *
 * A pair's slot comes from its parts' hashes, not from their numbers, and every call uses up one
 * number whether or not its pair is new. So no address depends on an earlier lookup, and the
 * processor overlaps the lookups of a whole chain. */
#ifndef RXB_BASE_PAIR_TABLE_H
#define RXB_BASE_PAIR_TABLE_H

#include "base/key_table.h"

/* Equal things have equal numbers, and only they do. */
typedef struct {
    uint32_t number, hash;
} rxb_interned;

typedef struct {
    uint64_t *keys;   /* by number: the numbers of the parts */
    uint32_t *hashes; /* by number */
    uint32_t *slots;
    size_t mask;
    uint32_t next;
} rxb_pair_table;

/* The numbers below `first` are atoms, and their own hashes. There is room for `calls`, and at a
 * higher load for half as many more.
 */
static inline rxb_pair_table rxb_pair_table_for(rxb_arena *arena, uint32_t first, uint32_t calls) {
    const size_t slots = rxb_slots_for(calls);
    const size_t numbers = (size_t)first + calls + calls / 2;
    const rxb_pair_table table = {RXB_NEW(arena, uint64_t, numbers),
                                  RXB_NEW(arena, uint32_t, numbers), RXB_NONES(arena, slots),
                                  slots - 1, first};
    for (uint32_t atom = 0; atom < first; atom++)
        table.hashes[atom] = atom;
    return table;
}

/* One to one in each part. A long word feeds each hash into the next, and any other function would
 * come back to an earlier value within about 2^16 letters, and collide from there on. */
static inline uint32_t rxb_hash_of_pair(uint32_t left, uint32_t right) {
    uint32_t hash = (left + 1) * 0x9e3779b1U + right * 0x85ebca77U;
    hash = (hash ^ hash >> 15) * 0xc2b2ae3dU;
    return hash ^ hash >> 16;
}

/* The pair is stored as the next number's beforehand, and a free slot reads as that number. So a
 * new pair takes the same path as a known one, and only a collision branches. */
static inline rxb_interned rxb_intern_pair(rxb_pair_table *table, rxb_interned left,
                                           rxb_interned right) {
    const uint32_t hash = rxb_hash_of_pair(left.hash, right.hash), fresh = table->next++;
    const uint64_t key = table->keys[fresh] = rxb_pair(left.number, right.number);
    table->hashes[fresh] = hash;
    for (size_t slot = hash;; slot++) {
        uint32_t *const held = &table->slots[slot & table->mask];
        const uint32_t number = *held < fresh ? *held : fresh;
        if (__builtin_expect(table->keys[number] == key, true))
            return (rxb_interned){*held = number, hash};
    }
}

#endif
