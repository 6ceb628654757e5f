/* One measure's table, laid out for reading but in no format yet. Its texts are not escaped. */
#ifndef BENCH_TABLE_SHEET_H
#define BENCH_TABLE_SHEET_H

#include "bench/table/digest.h"
#include "bench/table/rounding.h"

typedef struct {
    rounded number;   /* its mean is NULL if there is none */
    const char *word; /* in place of a mean: the cause, or "" for no rows */
    const char *marks;
    bool exact, best;
} sheet_cell;

typedef struct {
    const char *title;
    rxb_texts headings; /* of the labels, and then the algorithms */
    uint32_t lines, labels, algorithms;
    const char **label_texts; /* by line, then by label */
    sheet_cell *cells;        /* by line, then by algorithm */
    bool *starts_group;       /* by line: its family, or its run of sizes, is a new one */
    const char *best_meaning; /* NULL if no cell is marked as the best */
    rxb_texts notes;
} sheet;

sheet sheet_of(rxb_arena *arena, const digest *d, uint32_t measure);

#endif
