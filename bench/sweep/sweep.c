#include "bench/sweep/sweep.h"

#include <inttypes.h>
#include <stdio.h>

#include "bench/sweep/pool.h"

bool sweep_run(rxb_arena *arena, const sweep_plan *plan, const sweep_options *options) {
    sidecar_use_arena(arena);
    sweep_ledger ledger = ledger_open(arena, plan);
    sweep_output output = output_open(arena, options->path, options->mode,
                                      identity_document(arena, plan, options->words), &ledger);
    if (ledger.cells > 0 && !options->quiet)
        fprintf(stderr, "%s: resuming after %" PRIu64 " of %" PRIu64 " rows\n", output.path,
                ledger.cells, plan->cells);
    interruption_catch();
    pool_run(arena, (pool_task){&ledger, options->jobs, UINT64_MAX, &output,
                                !options->quiet && output.regular});
    output_close(&output);
    if (interruption_came()) {
        fprintf(stderr, "rexbench: interrupted after %" PRIu64 " of %" PRIu64 " rows%s\n",
                ledger.cells, plan->cells,
                output.regular ? "; the same command with --resume continues" : "");
        interruption_die();
    }
    const bool faulty = tally_has_faults(&ledger.tally);
    rxb_text summary = {.arena = arena};
    if (!options->quiet)
        standings_append(&summary, &ledger.tally.standings);
    if (!options->quiet || faulty)
        tally_append_summary(&summary, &ledger.tally, output.path);
    fputs(rxb_string(&summary), stderr);
    return !faulty;
}
