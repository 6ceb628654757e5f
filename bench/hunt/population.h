/* The best sketches so far, and breeding from them. */
#ifndef BENCH_HUNT_POPULATION_H
#define BENCH_HUNT_POPULATION_H

#include "base/key_table.h"
#include "bench/hunt/vary.h"

typedef struct {
    sketch sketch;
    double score;    /* NAN if it could not be measured */
    double discount; /* by how much the small sizes flattered it, or else its parent */
    bool examined, is_child;
} candidate;

enum { POPULATION_SIZE = 16 };

/* Start one as {.met = rxb_key_table_for(..)}, on an arena that lasts. */
typedef struct {
    rxb_key_table met;               /* hashes, so that no sketch is tried twice */
    candidate best[POPULATION_SIZE]; /* by falling score */
    uint32_t count;
} hunt_population;

/* In equal parts: children of the best, fresh ones, and among families also pairs. */
candidate *population_breed(hunt_population *population, const variation *v, uint32_t count);

/* Keeps a copy if it is among the best. */
void population_offer(hunt_population *population, candidate it);

candidate population_take(hunt_population *population, uint32_t rank);

#endif
