/* One claim's part of the report: its plot, its verdict on each family, and its commands. */
#ifndef BENCH_CLAIMS_EVIDENCE_H
#define BENCH_CLAIMS_EVIDENCE_H

#include "bench/claims/document.h"
#include "bench/claims/outcome.h"
#include "bench/plot/figure.h"

/* Returns the name of the plot, or "". */
const char *evidence_append(document *out, plot_folder *folder, const claim_outcome *held);

/* A class of page.css. */
const char *evidence_badge(fit_verdict verdict, bool control, bool unverified);

#endif
