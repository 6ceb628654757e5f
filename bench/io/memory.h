/* The program's arenas. */
#ifndef BENCH_IO_MEMORY_H
#define BENCH_IO_MEMORY_H

#include "base/fail.h"

#define IO_DEFAULT_MEMORY_LIMIT ((size_t)4 << 30)

/* An arena on jemalloc's chunks. If not even that can be had, the program ends with status 2. */
rxb_arena *io_new_arena(size_t budget);

/* Zeroed memory that is shared with the children forked later, until it is released. */
void *io_shared_memory(rxb_arena *arena, size_t bytes);
void io_release_shared(void *memory, size_t bytes);

#endif
