/* Findings, a line each. */
#ifndef BENCH_FIT_PRINT_H
#define BENCH_FIT_PRINT_H

#include "bench/fit/finding.h"
#include "bench/io/grid.h"

/* To standard output. */
void fit_print(rxb_arena *arena, fit_kind kind, grid_style style, fit_findings findings);

#endif
