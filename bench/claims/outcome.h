/* A claim, judged from the result files of its sweeps and from its hunts. */
#ifndef BENCH_CLAIMS_OUTCOME_H
#define BENCH_CLAIMS_OUTCOME_H

#include "bench/claims/sweeps.h"
#include "bench/hunt/record.h"

/* One for each of the claim's algorithms, or none. */
typedef RXB_VECTOR(hunt_record) claim_hunts;

/* Each searches for `seconds`. Adds to `notices` what a hunt said if it ended in an error. */
claim_hunts hunts_run(rxb_arena *arena, const claim *it, double seconds,
                      const claims_options *options, rxb_texts *notices);

/* The worst outcome among them; HUNT_OUTCOMES if there are none. */
hunt_outcome hunts_outcome(claim_hunts hunts);

/* A few words, for a table. */
const char *hunts_summary(rxb_arena *arena, const claim *it, claim_hunts hunts);

typedef struct {
    const claim *claim;
    fit_findings findings;
    claim_hunts hunts;
    fit_verdict verdict;  /* of them all */
    const char *summary;  /* on which families it got which verdict */
    const char *doubts;   /* what was left out or not verified, or "" */
    const char *commands; /* that repeat it, one a line */
    const char *machine;
    bool unverified;
    bool wrong;        /* so was an automaton */
    bool undone;       /* something crashed, or nothing was measured */
    rxb_texts notices; /* on those two */
} claim_outcome;

/* The sweeps have run. The hunts run now, unless `hunt_seconds` is 0. */
claim_outcome outcome_of(rxb_arena *arena, const claim *it, claim_sweeps sweeps,
                         double hunt_seconds, const claims_options *options);

#endif
