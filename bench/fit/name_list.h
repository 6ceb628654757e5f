/* Short lists of names, each name once. */
#ifndef BENCH_FIT_NAME_LIST_H
#define BENCH_FIT_NAME_LIST_H

#include "base/vector.h"

typedef RXB_VECTOR(const char *) fit_names;

bool fit_has_name(fit_names names, const char *name);

/* Unless it is there. */
void fit_add_name(rxb_arena *arena, fit_names *names, const char *name);

/* Its place, after it is added in that way. */
uint32_t fit_number_name(rxb_arena *arena, fit_names *names, const char *name);

const char *fit_joined(rxb_arena *arena, fit_names names, const char *separator);

#endif
