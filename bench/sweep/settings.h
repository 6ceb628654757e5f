/* The column `settings`: all that a row depends on and that no other column tells. */
#ifndef BENCH_SWEEP_SETTINGS_H
#define BENCH_SWEEP_SETTINGS_H

#include "bench/sweep/plan.h"

/* Such as "normalize=snf runner=1b9e04c7"; "" for the defaults. What cannot affect this source's
 * rows is left out, so that it does not keep them from others of their kind. */
const char *settings_of(rxb_arena *arena, const sweep_plan *plan, const plan_source *source,
                        const measure_algorithm *algorithm);

#endif
