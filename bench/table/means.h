/* The means of formulas over results, by group, size and algorithm. A table may have as many cells
 * as there are rows, so none is kept: each is worked out when it is asked for. */
#ifndef BENCH_TABLE_MEANS_H
#define BENCH_TABLE_MEANS_H

#include "bench/results/evaluate.h"
#include "bench/table/estimate.h"

typedef enum { BEST_LEAST, BEST_MOST, BEST_NONE } table_best;

typedef struct {
    const result_group *group;
    double size; /* NAN: it has none */
} table_line;

typedef struct {
    const results_request *request; /* its formulas are the measures */
    table_best best;
    rxb_texts algorithms; /* their labels */
    RXB_VECTOR(table_line) lines;
} mean_table;

/* Fails on a measure without any value. */
mean_table means_table(const result_set *set, const results_request *request, table_best best);

/* Why a mean is unsafe. Those before CAVEAT_HEAVY_TAIL keep it from being the best. */
typedef enum {
    CAVEAT_LOST,
    CAVEAT_PARTIAL,
    CAVEAT_UNVERIFIED,
    CAVEAT_WRONG,
    CAVEAT_HEAVY_TAIL,
    CAVEAT_FEW,
    CAVEATS
} table_caveat;

extern const struct caveat_words { const char *name, *mark, *meaning; } table_caveats[CAVEATS];

typedef struct {
    uint32_t rows; /* 0 if the algorithm has none in this line */
    number_list values;
    doubts doubts;
    estimate estimate;
    bool exact, best, caveats[CAVEATS];
} table_cell;

/* By algorithm. */
table_cell *means_in_line(rxb_arena *arena, const mean_table *table, uint32_t number,
                          uint32_t measure);

#endif
