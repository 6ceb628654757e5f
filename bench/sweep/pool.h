/* Handing a plan's cells to workers, holding them to the time-out, and putting their rows back in
 * order. */
#ifndef BENCH_SWEEP_POOL_H
#define BENCH_SWEEP_POOL_H

#include "bench/sweep/ledger.h"
#include "bench/sweep/worker.h"

/* A run of cells of one block, and those of its rows that wait for their turn. */
typedef struct batch {
    struct batch *next;
    uint64_t next_cell, end_cell; /* those without a row so far */
    rxb_text rows;
    /* A cell that failed before those in front of it had their rows, as in a rotation. They are
     * done again, and then it gets this row. Without one, it is `end_cell`. */
    uint64_t failed_cell;
    rxb_text failure;
} batch;

typedef struct {
    sweep_worker worker;
    batch *batch;       /* NULL while it is idle */
    uint64_t collected; /* of the shared's `finished` */
    uint64_t assigned_ns, beats, silent_ns;
} pool_slot;

typedef struct {
    rxb_arena *arena;
    sweep_ledger *ledger;
    pool_slot *slots;
    uint32_t jobs;
    struct pollfd *sockets;
    batch *oldest, *newest, *spare;
    uint64_t next_cell, batch_cells, waiting_bytes, watched_ns;
} sweep_pool;

/* For the cells that the ledger lacks. */
sweep_pool pool_open(rxb_arena *arena, sweep_ledger *ledger, uint32_t jobs);

/* Keeps the workers busy, and waits until one needs attention, a tenth of a second at most. */
void pool_turn(sweep_pool *pool);

/* Gives the ledger every row that has no unfinished cell before it. */
void pool_deliver(sweep_pool *pool);

/* Leaves no process behind. */
void pool_close(sweep_pool *pool);

#endif
