/* A comparison as text. */
#ifndef BENCH_COMPARE_PRINT_H
#define BENCH_COMPARE_PRINT_H

#include "bench/compare/comparison.h"
#include "bench/io/files.h"

typedef enum { COMPARE_TABLE, COMPARE_MARKDOWN, COMPARE_CSV } compare_format;

/* For people, the worst findings and the geometric means; as CSV, every finding and mean. */
void compare_print(io_output *out, rxb_arena *scratch, const comparison *result,
                   compare_format format);

#endif
