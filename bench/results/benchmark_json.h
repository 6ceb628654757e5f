/* Result rows in the JSON of Google Benchmark, as its compare.py reads it. */
#ifndef BENCH_RESULTS_BENCHMARK_JSON_H
#define BENCH_RESULTS_BENCHMARK_JSON_H

#include "bench/results/results.h"

/* Writes one benchmark for each ok row with a time, and returns how many rows that left out. Fails
 * if it would be all of them. */
uint32_t benchmark_json_write(const result_set *set, const char *path);

#endif
