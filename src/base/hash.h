/* xxHash, inlined: most keys are eight bytes, and a call would cost more than the hash. */
#ifndef RXB_BASE_HASH_H
#define RXB_BASE_HASH_H

#include <stdint.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

static inline uint64_t rxb_hash_key(uint64_t key) {
    return XXH3_64bits(&key, sizeof key);
}

/* A power of two of slots that `keys` fill at most half. */
static inline size_t rxb_slots_for(uint32_t keys) {
    size_t slots = 4;
    while (slots < 2 * (size_t)keys)
        slots *= 2;
    return slots;
}

static inline uint64_t rxb_hash_bytes(const void *bytes, size_t length, uint64_t seed) {
    return XXH3_64bits_withSeed(bytes, length, seed);
}

#endif
