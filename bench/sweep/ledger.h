/* The rows of a sweep in their final order. All that the driver concludes, it concludes from the
 * rows' text, so a resumed sweep ends as an unbroken one does. */
#ifndef BENCH_SWEEP_LEDGER_H
#define BENCH_SWEEP_LEDGER_H

#include "bench/sweep/stops.h"
#include "bench/sweep/tally.h"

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
