/* What the growth of a bound's variables says about the bound. */
#ifndef BENCH_FIT_VARIABLES_H
#define BENCH_FIT_VARIABLES_H

#include "bench/fit/observations.h"
#include "bench/fit/order.h"

/* The class of a bound that is one term in one variable, which is x or a power of it: half a
 * logarithm of `width` cannot be told from the bound's values against `nodes`. Otherwise NULL. */
const fit_order *variables_class_of(rxb_arena *arena, const formula *bound, const char *x,
                                    fit_pools pools);

/* Where `states` grows as `nodes` does, nodes*states is no better tested than nodes^2. Says so of a
 * bound in several variables, unless each grows, and at a rate of its own. Otherwise NULL. */
const char *variables_untested(rxb_arena *arena, const formula *bound, fit_pools pools);

#endif
