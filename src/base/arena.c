#include "base/arena.h"

#include <stdlib.h>

#include "base/fail.h"

/* Under AddressSanitizer each block is a chunk of its own, so that overruns are seen. */
#ifdef RXB_SANITIZE
enum { SHARE_CHUNKS = 0 };
#else
enum { SHARE_CHUNKS = 1 };
#endif
enum { SMALLEST_CHUNK = 64 * 1024 };

typedef struct rxb_chunk {
    struct rxb_chunk *previous;
    size_t capacity;
    size_t base; /* the arena's `used` at the first byte of data */
    _Alignas(8) char data[];
} chunk;

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static void *allocate_by_malloc(void *context, size_t bytes) {
    (void)context;
    return malloc(bytes);
}

static void release_by_free(void *context, void *block, size_t bytes) {
    (void)context;
    (void)bytes;
    free(block);
}

static void release(const rxb_arena *arena, chunk *old) {
    if (old)
        arena->allocator.release(arena->allocator.context, old, sizeof *old + old->capacity);
}

static chunk *obtain(const rxb_arena *arena, size_t capacity) {
    chunk *const fresh =
        arena->allocator.allocate(arena->allocator.context, sizeof *fresh + capacity);
    if (fresh)
        fresh->capacity = capacity;
    return fresh;
}

/* Ends the free space at the budget, so that the fast path needs one comparison. */
static void aim(rxb_arena *arena) {
    chunk *const current = arena->chunk;
    if (!current) {
        arena->next = arena->end = NULL;
        return;
    }
    arena->next = current->data + (arena->used - current->base);
    arena->end = SHARE_CHUNKS
                     ? current->data + smaller(current->capacity, arena->budget - current->base)
                     : arena->next;
}

static void enter(rxb_arena *arena, chunk *fresh, size_t base) {
    fresh->previous = arena->chunk;
    fresh->base = base;
    arena->chunk = fresh;
}

_Noreturn static void exceed_budget(rxb_arena *arena) {
    rxb_fail(arena, RXB_LIMIT,
             "needs more than the memory budget of %zu bytes; raise --memory-limit", arena->budget);
}

static size_t charged_bytes(rxb_arena *arena, size_t base, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > arena->budget - base)
        exceed_budget(arena);
    return rxb_aligned(bytes);
}

/* A chunk for a block of `bytes` at `base`, with as much room again as is in use. */
static chunk *chunk_for(rxb_arena *arena, size_t base, size_t bytes) {
    chunk *fresh = arena->spare;
    arena->spare = NULL;
    if (fresh && fresh->capacity >= bytes)
        return fresh;
    release(arena, fresh);
    const size_t roomy = smaller(base + 2 * bytes + SMALLEST_CHUNK, arena->budget - base);
    fresh = SHARE_CHUNKS ? obtain(arena, roomy) : NULL;
    if (!fresh)
        fresh = obtain(arena, bytes);
    if (!fresh)
        rxb_fail(arena, RXB_LIMIT, "the system refused %zu more bytes of memory", bytes);
    return fresh;
}

void *rxb_alloc_slowly(rxb_arena *arena, size_t count, size_t size) {
    const size_t bytes = charged_bytes(arena, arena->used, count, size);
    if (bytes == 0)
        return arena->next ? arena->next : (void *)arena;
    if (bytes > (size_t)(arena->end - arena->next))
        enter(arena, chunk_for(arena, arena->used, bytes), arena->used);
    arena->used += bytes;
    aim(arena);
    return arena->next - bytes;
}

static void *resize_latest(rxb_arena *arena, char *block, size_t count, size_t size) {
    const size_t old_bytes = (size_t)(arena->next - block);
    const size_t base = arena->used - old_bytes;
    const size_t bytes = charged_bytes(arena, base, count, size);
    arena->peak = rxb_arena_peak(arena);
    if (bytes > (size_t)(arena->end - block)) {
        chunk *const old = arena->chunk;
        chunk *const fresh = chunk_for(arena, base, bytes);
        const bool alone = block == old->data;
        block = memcpy(fresh->data, block, old_bytes);
        if (alone) {
            arena->chunk = old->previous;
            release(arena, old);
        }
        enter(arena, fresh, base);
    }
    arena->used = base + bytes;
    aim(arena);
    return block;
}

void *rxb_resize(rxb_arena *arena, void *block, size_t old_count, size_t new_count, size_t size) {
    if (old_count > 0 && rxb_is_latest(arena, block, old_count * size))
        return resize_latest(arena, block, new_count, size);
    if (block && new_count <= old_count)
        return block;
    void *const moved = rxb_alloc(arena, new_count, size);
    return block ? memcpy(moved, block, old_count * size) : moved;
}

void rxb_rewind(rxb_arena *arena, size_t mark) {
    arena->peak = rxb_arena_peak(arena);
    while (arena->chunk && arena->chunk->previous && arena->chunk->base >= mark) {
        chunk *const dropped = arena->chunk;
        arena->chunk = dropped->previous;
        /* One chunk is kept, or a loop that rewinds at a chunk's end would allocate each time. */
        release(arena, SHARE_CHUNKS ? arena->spare : dropped);
        arena->spare = SHARE_CHUNKS ? dropped : NULL;
    }
    arena->used = mark;
    aim(arena);
}

static void release_all(rxb_arena *arena) {
    rxb_rewind(arena, 0);
    release(arena, arena->chunk);
    release(arena, arena->spare);
    arena->chunk = arena->spare = NULL;
}

void rxb_arena_reserve(rxb_arena *arena, size_t bytes) {
    bytes = smaller(rxb_aligned(bytes), arena->budget);
    rxb_rewind(arena, 0);
    if (!SHARE_CHUNKS || !arena->chunk || arena->chunk->capacity < bytes) {
        release_all(arena);
        const size_t roomy =
            smaller(bytes + rxb_aligned(bytes / 8) + SMALLEST_CHUNK, arena->budget);
        chunk *const whole = SHARE_CHUNKS ? obtain(arena, roomy) : NULL;
        if (whole)
            enter(arena, whole, 0);
    }
    arena->peak = 0;
    aim(arena);
}

void rxb_arena_reset(rxb_arena *arena) {
    rxb_arena_reserve(arena, rxb_arena_peak(arena));
}

size_t rxb_arena_peak(const rxb_arena *arena) {
    return arena->used > arena->peak ? arena->used : arena->peak;
}

rxb_arena *rxb_arena_create(size_t budget, const rxb_allocator *allocator) {
    const rxb_allocator source =
        allocator ? *allocator : (rxb_allocator){allocate_by_malloc, release_by_free, NULL};
    rxb_arena *const arena = source.allocate(source.context, sizeof *arena);
    /* With a quarter of the address space at most, no sum of sizes in this file overflows. */
    if (arena)
        *arena =
            (rxb_arena){.budget = smaller(budget, SIZE_MAX / 4) & ~(size_t)7, .allocator = source};
    return arena;
}

rxb_arena *rxb_arena_within(rxb_arena *parent, size_t budget) {
    rxb_arena *const arena = rxb_arena_create(budget, &parent->allocator);
    if (!arena)
        rxb_fail(parent, RXB_LIMIT, "the system refused the memory for an arena");
    arena->parent = parent;
    arena->sibling = parent->child;
    return parent->child = arena;
}

static void destroy_childless(rxb_arena *arena) {
    if (arena->parent) {
        rxb_arena **link = &arena->parent->child;
        while (*link != arena)
            link = &(*link)->sibling;
        *link = arena->sibling;
    }
    release_all(arena);
    arena->allocator.release(arena->allocator.context, arena, sizeof *arena);
}

void rxb_arena_destroy(rxb_arena *arena) {
    for (bool done = !arena; !done;) {
        rxb_arena *last = arena;
        while (last->child)
            last = last->child;
        done = last == arena;
        destroy_childless(last);
    }
}
