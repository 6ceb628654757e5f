/* The hunt for a family that exceeds a bound. */
#ifndef BENCH_HUNT_WORST_H
#define BENCH_HUNT_WORST_H

#include "bench/hunt/score.h"

/* Keeps the file at `path` up to date with the worst family met, under comments that give the
 * `command` and what is known. Returns its finding, which lasts until the round's arena is rewound;
 * NULL if a signal came first. */
const fit_finding *worst_find(hunt *h, const char *path, const char *command);

#endif
