/* Pairing the rows of two runs by fingerprint and algorithm. */
#ifndef BENCH_RESULTS_PAIRS_H
#define BENCH_RESULTS_PAIRS_H

#include "bench/results/results.h"

/* One of the two is NULL where a row has no partner. */
typedef struct {
    const measurement *old, *new;
} row_pair;

typedef RXB_VECTOR(row_pair) row_pairs;

static inline const measurement *pair_row(row_pair pair) {
    return pair.new ? pair.new : pair.old;
}

/* Every row is in exactly one pair, also where an expression comes several times. The pairs are by
 * algorithm, then by series and expression. */
row_pairs pairs_of(rxb_arena *arena, const result_set *old, const result_set *new);

#endif
