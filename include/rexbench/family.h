/* The families of expressions that `rexbench list families` names. */
#ifndef REXBENCH_FAMILY_H
#define REXBENCH_FAMILY_H

#include "expr.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The names, from 0 up; NULL after the last. */
RXB_API const char *rxb_family_name(size_t index);

/* The expression that a sweep measures at this size, sample and seed; the command line's seed is 1
 * by default. `alphabet` and `ranks` are those flags, or 0 and NULL for their defaults. */
RXB_API const rxb_expr *rxb_generate(rxb_arena *arena, const char *family, uint32_t size,
                                     uint32_t sample, uint64_t seed, uint32_t alphabet,
                                     const char *ranks, const rxb_options *options,
                                     rxb_error *error);

#ifdef __cplusplus
}
#endif
#endif
