/* Handing a plan's cells to workers, holding them to the time-out, and putting their rows back in
 * order. */
#ifndef BENCH_SWEEP_POOL_H
#define BENCH_SWEEP_POOL_H

#include "bench/sweep/output.h"

typedef struct {
    sweep_ledger *ledger;
    uint32_t jobs;
    uint64_t deadline_ns; /* on the clock */
    sweep_output *output; /* NULL leaves the rows in the ledger */
    bool shows_progress;
} pool_task;

/* Measures the cells that the ledger lacks, until the deadline or a signal. However it ends, it
 * closes the ledger and leaves no process behind. */
void pool_run(rxb_arena *arena, pool_task task);

/* Stopping in good order at SIGINT, SIGTERM or SIGHUP. */
void interruption_catch(void);
bool interruption_came(void);

/* Of that signal: a shell ends a script's loop only if the command died of it. */
void interruption_die(void);

#endif
