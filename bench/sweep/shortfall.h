/* Telling the file of a sweep that was killed from a whole one. */
#ifndef BENCH_SWEEP_SHORTFALL_H
#define BENCH_SWEEP_SHORTFALL_H

#include "bench/results/table.h"

/* Sets the `shortfall` of each file that has fewer rows than its JSON file plans. */
void shortfall_find(const result_table *table);

/* That sentence for a file of so many rows, which has a JSON file; or NULL. */
const char *shortfall_of(rxb_arena *arena, const char *path, uint64_t rows);

#endif
