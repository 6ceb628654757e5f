/* The report on the claims: their verdicts, the evidence for each, and the papers' slips. */
#ifndef BENCH_CLAIMS_REPORT_H
#define BENCH_CLAIMS_REPORT_H

#include "bench/claims/records.h"

/* Writes claims.md, claims.html for `rexbench plot` to include, and a page, whose name it returns:
 * index.html, unless that is another report's. */
const char *claims_write_report(plot_folder *folder, claim_records records);

/* "Claims: tight 20, holds 1, exceeded 0, inconclusive 2. Controls exceeded: 4 of 4." */
const char *claims_tally(rxb_arena *arena, claim_records records);

#endif
