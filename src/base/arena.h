/* Allocation inside the library. Nothing here returns NULL: past the budget it calls rxb_fail. */
#ifndef RXB_BASE_ARENA_H
#define RXB_BASE_ARENA_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "rexbench/arena.h"

/* No state, node or label has this index. */
#define RXB_NONE UINT32_MAX

/* Bytes are counted as if the arena were one contiguous region, so `used` and `peak` do not
 * depend on where the chunks happen to end. */
struct rxb_arena {
    char *next, *end;
    size_t used, peak, budget;
    struct rxb_chunk *chunk, *spare;
    rxb_allocator allocator;
    struct rxb_escape *escape;
    struct rxb_arena *parent, *child, *sibling;
};

/* An arena for scratch work, with a budget of its own. Outside any rxb_try of its own it fails
 * through `parent`, and it is destroyed with `parent` unless that has happened before. */
rxb_arena *rxb_arena_within(rxb_arena *parent, size_t budget);

void *rxb_alloc_slowly(rxb_arena *arena, size_t count, size_t size);

static inline size_t rxb_aligned(size_t bytes) {
    return (bytes + 7) & ~(size_t)7;
}

static inline void *rxb_alloc(rxb_arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes >= (size_t)(arena->end - arena->next))
        return rxb_alloc_slowly(arena, count, size);
    void *const block = arena->next;
    arena->next += rxb_aligned(bytes);
    arena->used += rxb_aligned(bytes);
    return block;
}

static inline void *rxb_alloc_filled(rxb_arena *arena, size_t count, size_t size, int byte) {
    void *const block = rxb_alloc(arena, count, size);
    return memset(block, byte, count * size);
}

#define RXB_NEW(arena, type, count) ((type *)rxb_alloc(arena, count, sizeof(type)))
#define RXB_ZEROS(arena, type, count) ((type *)rxb_alloc_filled(arena, count, sizeof(type), 0))
#define RXB_NONES(arena, count) ((uint32_t *)rxb_alloc_filled(arena, count, sizeof(uint32_t), 0xff))

/* Is this the latest allocation? Only that one changes size without a copy. */
static inline bool rxb_is_latest(const rxb_arena *arena, const void *block, size_t bytes) {
    return block && (const char *)block + rxb_aligned(bytes) == arena->next;
}

/* Like realloc. A block that shrinks stays where it is. */
void *rxb_resize(rxb_arena *arena, void *block, size_t old_count, size_t new_count, size_t size);

/* Rewinding to a mark drops all that was allocated or grown after it. The peak stays. */
static inline size_t rxb_mark(const rxb_arena *arena) {
    return arena->used;
}
void rxb_rewind(rxb_arena *arena, size_t mark);

/* Resets the arena and gives it one chunk of `bytes`, if the allocator has one, so that work with
 * a known peak makes no call to the allocator. */
void rxb_arena_reserve(rxb_arena *arena, size_t bytes);

#endif
