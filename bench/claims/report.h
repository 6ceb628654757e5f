/* The report on the claims: their verdicts, the evidence for each, and the papers' slips. */
#ifndef BENCH_CLAIMS_REPORT_H
#define BENCH_CLAIMS_REPORT_H

#include "bench/claims/trial.h"
#include "bench/plot/figure.h"

typedef struct {
    const claims_file *file;
    const trial *trials; /* one for each of its claims */
    rxb_texts alarms;    /* what sweeps said about wrong automata */
    bool quick;
} claims_outcome;

/* Writes the plots, claims.md, index.html, and claims.html for `rexbench plot` to include. */
void claims_write_report(plot_folder *folder, const claims_outcome *outcome);

/* "20 tight, 1 holds; 4 of 4 controls exceeded." */
const char *claims_tally(rxb_arena *arena, const claims_outcome *outcome);

#endif
