/* Making sketches: at random, from others, and one after another. */
#ifndef BENCH_HUNT_VARY_H
#define BENCH_HUNT_VARY_H

#include "bench/hunt/sketch.h"
#include "gen/random.h"

typedef struct {
    rxb_arena *arena;
    const sketch_grammar *grammar;
    gen_random *random;
    uint32_t nodes; /* of every expression; 0 for families */
} variation;

sketch vary_fresh(const variation *v);

/* Two pumps of one operator each, nested or side by side, at equal or unequal rates. Most known
 * worst cases are such pairs, and vary_fresh seldom makes one without spoiling it. */
sketch vary_pair(const variation *v);

/* The parent with one change, which may be a part of its mate. */
sketch vary_child(const variation *v, sketch parent, sketch mate);

/* The families that are one step simpler: a part in place of its whole, or an earlier symbol. */
typedef RXB_VECTOR(sketch) sketches;
sketches vary_simpler(rxb_arena *arena, const sketch_grammar *grammar, sketch family);

/* How many expressions there are of v->nodes nodes. */
double vary_count_all(const variation *v);

/* The next of them in the order of their symbols. An empty sketch comes before the first and after
 * the last. */
sketch vary_next(const variation *v, sketch previous);

#endif
