#include "bench/io/memory.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

#ifdef RXB_SANITIZE
static const rxb_allocator *const chunks = NULL;
#else
#include <jemalloc/jemalloc.h>

/* A large construction reads its tables at random, and with small pages most reads miss the TLB. */
enum { HUGE_PAGE = 2 << 20 };

static int flags_for(size_t bytes) {
    return bytes >= HUGE_PAGE ? MALLOCX_ALIGN(HUGE_PAGE) : 0;
}

static void *allocate(void *context, size_t bytes) {
    (void)context;
    void *const chunk = mallocx(bytes, flags_for(bytes));
    if (chunk && bytes >= HUGE_PAGE)
        madvise(chunk, bytes, MADV_HUGEPAGE); /* a wish: small pages work too */
    return chunk;
}

static void release(void *context, void *chunk, size_t bytes) {
    (void)context;
    sdallocx(chunk, bytes, flags_for(bytes));
}

static const rxb_allocator *const chunks = &(const rxb_allocator){allocate, release, NULL};
#endif

rxb_arena *io_new_arena(size_t budget) {
    rxb_arena *const arena = rxb_arena_create(budget, chunks);
    if (!arena) {
        fputs("rexbench: out of memory\n", stderr);
        exit(2);
    }
    return arena;
}

void *io_shared_memory(rxb_arena *arena, size_t bytes) {
    void *const memory =
        mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        rxb_fail(arena, RXB_LIMIT, "cannot map %zu bytes: %s", bytes, strerror(errno));
    return memory;
}

void io_release_shared(void *memory, size_t bytes) {
    munmap(memory, bytes);
}
