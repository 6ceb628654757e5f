/* The hunts for a family that exceeds a claim's bound: one for each of its algorithms. */
#ifndef BENCH_CLAIMS_HUNTS_H
#define BENCH_CLAIMS_HUNTS_H

#include "bench/claims/claims.h"
#include "bench/claims/commands.h"
#include "bench/hunt/record.h"

typedef struct {
    const char *algorithm;
    hunt_record record;
} claim_hunt;

typedef RXB_VECTOR(claim_hunt) claim_hunts;

/* Each searches for `seconds`. Adds to `alarms` what a hunt said about faults. */
claim_hunts hunts_run(rxb_arena *arena, const claim *it, double seconds,
                      const claims_options *options, rxb_texts *alarms);

/* The algorithms whose hunts came to this. */
rxb_texts hunts_with(rxb_arena *arena, claim_hunts hunts, record_outcome outcome);

/* A few words, for a table. */
const char *hunts_summary(rxb_arena *arena, const claim *it, claim_hunts hunts);

#endif
