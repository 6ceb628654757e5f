/* The means of formulas over result files, by family, alphabet, size and algorithm. */
#ifndef BENCH_TABLE_DIGEST_H
#define BENCH_TABLE_DIGEST_H

#include "bench/io/text_list.h"
#include "bench/table/estimate.h"
#include "gen/formula.h"

typedef enum { BEST_LEAST, BEST_MOST, BEST_NONE } digest_best;

typedef struct {
    rxb_texts paths;
    const char *encoding; /* or NULL */
    RXB_VECTOR(formula) measures;
    rxb_texts families, algorithms; /* none: all */
    digest_best best;
} digest_request;

typedef struct {
    estimate estimate;
    bool best;
} digest_cell;

typedef struct {
    const char *family;
    uint32_t family_rank;
    double alphabet, size; /* NAN: it has none */
    digest_cell **cells;   /* by algorithm, NULL without rows; then by measure */
} digest_line;

typedef struct {
    const digest_request *request;
    rxb_texts algorithms;
    RXB_VECTOR(digest_line) lines; /* families as they were met, the rest ascending */
    rxb_texts warnings;
} digest;

/* Fails on a name that the files lack, on a measure without any value, and past the arena's
 * budget. */
digest digest_of(rxb_arena *arena, const digest_request *request);

/* NULL if that algorithm has no row in the line. */
static inline digest_cell *digest_cell_at(const digest_line *line, uint32_t algorithm,
                                          uint32_t measure) {
    return line->cells[algorithm] ? &line->cells[algorithm][measure] : NULL;
}

#endif
