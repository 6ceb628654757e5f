/* A claim, judged from the result files of its sweeps. */
#ifndef BENCH_CLAIMS_TRIAL_H
#define BENCH_CLAIMS_TRIAL_H

#include "bench/claims/hunts.h"
#include "bench/claims/sweeps.h"

typedef struct {
    const claim *claim;
    fit_findings findings;
    claim_hunts hunts;
    fit_verdict verdict;  /* of them all */
    bool failed;          /* the claim is refuted, or it is a control that is not */
    const char *summary;  /* on which families it got which verdict */
    const char *commands; /* that repeat it, one a line */
    provenance measured;
} trial;

trial trial_hold(rxb_arena *arena, const claim *it, claim_sweeps sweeps, claim_hunts hunts,
                 const char *folder);

/* The verdict, which for a control says that it is one. */
const char *trial_label(rxb_arena *arena, const trial *held);

/* The claim as a formula: "instructions = O(nodes*states)". */
const char *trial_statement(rxb_arena *arena, const claim *it);

#endif
