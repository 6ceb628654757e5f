/* Findings, a line each. */
#ifndef BENCH_FIT_PRINT_H
#define BENCH_FIT_PRINT_H

#include "bench/fit/finding.h"

typedef enum { FIT_AS_TABLE, FIT_AS_MARKDOWN, FIT_AS_CSV } fit_style;

/* To standard output. */
void fit_print(rxb_arena *arena, fit_kind kind, fit_style style, fit_findings findings);

#endif
