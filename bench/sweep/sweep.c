#include "bench/sweep/sweep.h"

#include <inttypes.h>
#include <stdio.h>

#include "bench/sweep/interruption.h"
#include "bench/sweep/pool.h"
#include "bench/sweep/progress.h"

typedef struct {
    sweep_ledger ledger;
    sweep_output output;
    sweep_pool pool;
    sweep_progress progress;
} sweep;

static void measure_all(rxb_arena *arena, void *context) {
    (void)arena;
    sweep *const s = context;
    /* A worker's last row may come before its word that it is idle. */
    while (s->ledger.cells < s->ledger.plan->cells || s->pool.oldest) {
        progress_draw(&s->progress);
        pool_turn(&s->pool);
        /* The same signal may have killed a runner, and that is no result. */
        if (interruption_came())
            return;
        pool_deliver(&s->pool);
        output_write(&s->output, &s->ledger.unwritten);
    }
}

static void die_interrupted(const sweep *s) {
    fprintf(stderr, "rexbench: interrupted after %" PRIu64 " of %" PRIu64 " rows%s\n",
            s->ledger.cells, s->ledger.plan->cells,
            s->output.regular ? "; the same command with --resume continues" : "");
    interruption_die();
}

bool sweep_run(rxb_arena *arena, const sweep_plan *plan, const sweep_options *options) {
    sidecar_use_arena(arena);
    sweep s = {.ledger = ledger_open(arena, plan)};
    s.output = output_open(arena, options->path, options->mode,
                           identity_document(arena, plan, options->words), &s.ledger);
    if (s.ledger.cells > 0 && !options->quiet)
        fprintf(stderr, "%s: resuming after %" PRIu64 " of %" PRIu64 " rows\n", s.output.path,
                s.ledger.cells, plan->cells);
    s.pool = pool_open(arena, &s.ledger, options->jobs);
    s.progress = progress_start(&s.ledger, !options->quiet && s.output.regular);
    interruption_catch();
    rxb_error error;
    const bool sound = rxb_try(arena, measure_all, &s, &error);
    progress_erase(&s.progress);
    pool_close(&s.pool);
    ledger_close(&s.ledger);
    if (!sound)
        rxb_rethrow(arena, &error);
    output_close(&s.output);
    if (interruption_came())
        die_interrupted(&s);

    const bool faulty = tally_has_faults(&s.ledger.tally);
    rxb_text summary = {.arena = arena};
    if (!options->quiet)
        standings_append(&summary, &s.ledger.tally.standings);
    if (!options->quiet || faulty)
        tally_append_summary(&summary, &s.ledger.tally, s.output.path);
    fputs(rxb_string(&summary), stderr);
    return !faulty;
}
