/* The formats of `rexbench table`. All but CSV have a table for each measure. */
#ifndef BENCH_TABLE_PRINT_H
#define BENCH_TABLE_PRINT_H

#include "bench/io/grid.h"
#include "bench/table/means.h"

void table_write_text(io_output *out, const mean_table *table, bool markdown);

/* Floats for a paper that loads booktabs, or else a whole document. */
void table_write_latex(io_output *out, const mean_table *table, bool standalone);

/* Returns a warning or NULL, since it has no place for notes. */
const char *table_write_csv(io_output *out, const mean_table *table);

#endif
