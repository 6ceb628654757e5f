/* The best sketches so far, and breeding from them. */
#ifndef BENCH_HUNT_STOCK_H
#define BENCH_HUNT_STOCK_H

#include "base/key_table.h"
#include "bench/hunt/vary.h"

typedef struct {
    sketch sketch;
    double score;    /* NAN if it could not be measured */
    double discount; /* by how much a quick look flattered it, or else its parent */
    bool examined, is_child;
} specimen;

enum { STOCK_SIZE = 16 };

/* Start one as {.met = rxb_key_table_for(..)}, on an arena that lasts. */
typedef struct {
    rxb_key_table met;         /* hashes, so that no sketch is tried twice */
    specimen best[STOCK_SIZE]; /* by falling score */
    uint32_t count;
} hunt_stock;

/* In equal parts: children of the best, fresh ones, and among families also pairs. */
specimen *stock_breed(hunt_stock *stock, const variation *v, uint32_t count);

/* Keeps a copy if it is among the best. */
void stock_offer(hunt_stock *stock, specimen it);

specimen stock_take(hunt_stock *stock, uint32_t rank);

#endif
