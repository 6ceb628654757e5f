/* Evaluates the measures on a row. Where one names another algorithm, the row waits for that
 * algorithm's row on the same expression, wherever in the files that is. */
#ifndef BENCH_TABLE_JOINER_H
#define BENCH_TABLE_JOINER_H

#include "bench/results/readings.h"
#include "bench/stats/quantiles.h"
#include "bench/table/digest.h"
#include "bench/table/roll.h"

typedef struct {
    rxb_arena *arena;
    const digest_request *request;
    roll roll;
    rxb_texts columns;                  /* all that the measures use, each once */
    rxb_indices places;                 /* of those, in the part at hand */
    rxb_texts partners;                 /* the algorithms that the measures name */
    rxb_indices partner_numbers;        /* RXB_NONE until a row of theirs is read */
    RXB_VECTOR(struct joiner_use) uses; /* the variables of all measures, end to end */
    RXB_VECTOR(struct joiner_waiting) waiting;
    number_list waiting_values; /* by waiting row, then by column */
    uint32_t overdue;           /* the first rows, whose partners were not nearby */
    double *row_values, *arguments;
} joiner;

joiner joiner_start(rxb_arena *arena, const digest_request *request);

/* Fails if the part lacks a column that is needed. */
void joiner_begin_part(joiner *j, const result_table *part);

/* `sums` has one for each measure, or is NULL for a row that serves only as a partner. False, and
 * nothing is added, if the same row was taken before. */
bool joiner_take(joiner *j, const result_table *part, const reading *row, roll_key key,
                 estimate_sums *sums);

/* What still lacks a partner is lost. */
void joiner_finish(joiner *j);

#endif
