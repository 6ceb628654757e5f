/* The hunts for a family that exceeds a claim's bound. */
#ifndef BENCH_CLAIMS_HUNTS_H
#define BENCH_CLAIMS_HUNTS_H

#include "bench/claims/claims.h"
#include "bench/claims/commands.h"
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

#endif
