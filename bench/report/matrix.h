/* The table that opens the report: who is fastest and smallest on each family and file. */
#ifndef BENCH_REPORT_MATRIX_H
#define BENCH_REPORT_MATRIX_H

#include "bench/report/margins.h"

typedef struct {
    rxb_arena *arena;
    bool shown[RANKINGS], met[FLAGS];
    rxb_texts kinds;
    RXB_VECTOR(rxb_text) lines; /* by kind of automaton, as HTML */
} report_matrix;

report_matrix matrix_start(const result_set *set);

/* `page` is the file with the group's details. */
void matrix_add(report_matrix *matrix, rxb_arena *scratch, const report_group *group,
                const char *page, const kind_margins *results);

void matrix_append(rxb_text *page, const report_matrix *matrix);

#endif
