/* The rows of result files, with the columns that `sweep` writes read into fields. */
#ifndef BENCH_RESULTS_READINGS_H
#define BENCH_RESULTS_READINGS_H

#include "bench/results/table.h"
#include "bench/rows/row.h"

/* What is not there is "" or NAN. A file without `status` has only ok rows. */
typedef struct {
    const table_row *source;
    const char *family, *fingerprint, *algorithm, *message;
    row_status status;
    row_assurance verified;
    double size, sample, nodes;
    double values[ROW_VALUES];
} reading;

typedef RXB_VECTOR(reading) readings;

extern const char *const reading_column_names[ROW_VALUES];

/* In the table's order. Fails on an unknown status, a negative number or a table without rows. */
readings readings_of(const result_table *table);

/* ROW_UNRECORDED unless the row's cell `verified` is one that a sweep writes. */
row_assurance reading_assurance(const table_row *row, uint32_t column);

/* Where the expression came from: "uniform 1024 #3", or "patterns.txt:17". */
const char *reading_place(rxb_arena *arena, const reading *row);

/* For sorting numbers that may be NAN, which comes first. */
int reading_order(double left, double right);

#endif
