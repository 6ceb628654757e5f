/* A short sweep that counts what a long one would cost. */
#ifndef BENCH_CLAIMS_PILOT_H
#define BENCH_CLAIMS_PILOT_H

#include "bench/claims/sweeps.h"

/* Sets `chosen` in sweeps.at[index], whose input has no sizes; those before it have theirs. Leaves
 * no file in the folder.  */
void pilot_choose(rxb_arena *arena, claim_sweeps sweeps, uint32_t index,
                  const claims_options *options);

#endif
