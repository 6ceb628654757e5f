/* One pass over result files, which adds each row's values to the sums of its cell. */
#ifndef BENCH_TABLE_GATHER_H
#define BENCH_TABLE_GATHER_H

#include "bench/table/digest.h"

/* The rows of one algorithm in one line. */
typedef struct {
    uint32_t line, algorithm;
    uint64_t rows;
    double last_sample;  /* the greatest; NAN if a row has none */
    estimate_sums *sums; /* by measure */
} gathered_cell;

typedef struct {
    rxb_texts families, algorithms; /* all that the files have, wanted or not */
    RXB_VECTOR(digest_line) lines;  /* without their cells */
    RXB_VECTOR(gathered_cell) cells;
    rxb_texts warnings;
} gathered;

gathered gather(rxb_arena *arena, const digest_request *request);

#endif
