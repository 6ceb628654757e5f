/* The one ranking of algorithms: a sweep's summary, the report and a table's mark all use it. */
#ifndef BENCH_STATS_RANKING_H
#define BENCH_STATS_RANKING_H

#include "base/list_table.h"

typedef struct {
    uint32_t who;
    uint32_t place; /* from 1; scores that differ only by rounding share one */
    double score;
} ranking_entry;

typedef RXB_VECTOR(ranking_entry) ranking_order;

/* Sorts them, the least score first, and gives them their places. */
void ranking_sort(ranking_order order);

/* Costs, expression by expression. Its memory grows only with the ways in which some algorithms
 * have one and others do not. Start as {.patterns.arena = arena, .algorithms = how many}. */
typedef struct {
    rxb_list_table patterns;
    uint32_t algorithms;
    RXB_VECTOR(struct ranking_sums) sums; /* by pattern */
    rxb_indices pattern;
} ranking_tally;

/* One expression's, by algorithm; NAN where it has none. */
void ranking_add(ranking_tally *tally, const double *costs);

typedef struct {
    ranking_order order;  /* by the geometric mean over the shared expressions; empty without any */
    bool *ranked;         /* by algorithm, as is: */
    uint64_t *built;      /* the expressions on which it has a cost */
    uint64_t expressions; /* on which any has */
    uint64_t shared;      /* on which all that are ranked have, above zero */
    uint64_t zeros;       /* on which all of them have, but one has zero */
} ranking;

/* Among those `admitted`, which none is that built a wrong automaton. So one that gave up early
 * gains nothing from the large sizes that it missed. */
ranking ranking_of(rxb_arena *arena, const ranking_tally *tally, const bool *admitted);

#endif
