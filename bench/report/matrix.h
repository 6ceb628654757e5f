/* The table that opens the report: who is fastest and smallest on each family and file. */
#ifndef BENCH_REPORT_MATRIX_H
#define BENCH_REPORT_MATRIX_H

#include "bench/report/ranking.h"

typedef struct {
    const survey_group *group;
    const char *page; /* the file with its details */
    const league *results;
} matrix_line;

typedef RXB_VECTOR(matrix_line) matrix_lines;

/* The lines are gathered by their kind of automaton. */
void matrix_append(rxb_text *page, matrix_lines lines);

#endif
