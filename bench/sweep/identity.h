/* What makes a sweep this sweep, as the member "sweep" of its JSON file: "shard", and "settings",
 * which hold all else that its rows depend on, and name each of its cells. */
#ifndef BENCH_SWEEP_IDENTITY_H
#define BENCH_SWEEP_IDENTITY_H

#include "bench/rows/sidecar.h"
#include "bench/sweep/plan.h"

/* The whole JSON file. */
json_t *identity_document(rxb_arena *arena, const sweep_plan *plan, char *const *words);

/* Does the sweep that wrote `path` have this algorithm? True too if there is no record to tell. */
bool identity_may_have(rxb_arena *arena, const char *path, const char *algorithm);

/* The plan that these settings describe, good for naming its cells but not for running them. Fails,
 * naming `path`, if they describe none. */
sweep_plan *identity_plan(rxb_arena *arena, const json_t *settings, sweep_shard shard,
                          const char *path);

#endif
