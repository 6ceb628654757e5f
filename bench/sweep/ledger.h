/* The rows of a sweep in their final order. All that the driver concludes, it concludes from the
 * rows' text, so a resumed sweep ends as an unbroken one does. */
#ifndef BENCH_SWEEP_LEDGER_H
#define BENCH_SWEEP_LEDGER_H

#include "bench/sweep/tally.h"

/* Where a pair of a family and an algorithm gave up. The driver alone writes this, from rows in
 * their final order, so what is skipped owes nothing to which worker was quicker. */
typedef struct {
    _Atomic uint32_t size; /* 0 while the pair goes on */
    char message[60];
} sweep_stop;

static inline bool stops_skip(const sweep_stop *stops, plan_cell cell) {
    const uint32_t size = atomic_load_explicit(&stops[cell.pair].size, memory_order_relaxed);
    return size != 0 && cell.block->size > size;
}

/* Stops the cell's pair if its row calls for that. */
void stops_note(sweep_stop *stops, plan_cell cell, const result_row *row);

typedef struct {
    const sweep_plan *plan;
    sweep_stop *stops; /* by pair, in memory that the workers share */
    sweep_tally tally;
    uint64_t cells;     /* those that have their row */
    rxb_text unwritten; /* the caller empties it */
    rxb_text texts;
} sweep_ledger;

sweep_ledger ledger_open(rxb_arena *arena, const sweep_plan *plan);
void ledger_close(const sweep_ledger *ledger);

/* Takes the workers' lines for the next cells. */
void ledger_take(sweep_ledger *ledger, const char *lines, size_t length);

/* Takes whole lines that an earlier run wrote. False at the first that is not the next cell's. */
bool ledger_replay(sweep_ledger *ledger, const char *lines, size_t length);

#endif
