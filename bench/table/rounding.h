/* A mean, written with the digits that its interval supports. */
#ifndef BENCH_TABLE_ROUNDING_H
#define BENCH_TABLE_ROUNDING_H

#include "base/fail.h"

typedef struct {
    const char *mean;
    const char *reach; /* NULL where it is 0 or NAN */
} rounded;

/* The reach is rounded up to one digit, or to two if it starts with 1 or 2, and the mean to the
 * same place. Without a reach the mean keeps six digits, and all of its whole part. */
rounded round_to_interval(rxb_arena *arena, double mean, double reach);

#endif
