/* A comparison as text. */
#ifndef BENCH_COMPARE_PRINT_H
#define BENCH_COMPARE_PRINT_H

#include "bench/compare/comparison.h"
#include "bench/io/grid.h"

/* For people, the worst findings and the geometric means; as CSV, every finding and mean. */
void compare_print(rxb_arena *arena, const char *path, const comparison *result, grid_style format);

#endif
