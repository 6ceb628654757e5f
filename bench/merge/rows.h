/* A table's rows as result rows again, however the file was saved. */
#ifndef BENCH_MERGE_ROWS_H
#define BENCH_MERGE_ROWS_H

#include "bench/results/table.h"
#include "bench/rows/row.h"

/* One for each of the table's rows. Columns that a sweep does not write are named in `notes`. */
result_row *merge_read_rows(const result_table *table, rxb_text *notes);

#endif
