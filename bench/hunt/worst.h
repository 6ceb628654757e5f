/* The hunt for a family that exceeds a bound. */
#ifndef BENCH_HUNT_WORST_H
#define BENCH_HUNT_WORST_H

#include "bench/hunt/record.h"

typedef struct {
    hunt_record record;
    const fit_finding *finding; /* on the worst family; NULL if a signal came first */
} worst_family;

/* Keeps the file at `path` up to date with the worst family met, under comments that give the
 * `command` and what is known. The result lasts until the round's arena is rewound. */
worst_family worst_find(hunt *h, const char *path, const char *command);

#endif
