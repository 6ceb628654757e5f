/* Reading a result file part by part, in memory that does not grow with it. */
#ifndef BENCH_RESULTS_STREAM_H
#define BENCH_RESULTS_STREAM_H

#include "bench/results/table.h"

/* A part has at least one row. It and its arena last only for the call. */
typedef void stream_visitor(const result_table *part, void *context);

/* Takes what table_read takes, and fails as it does. Returns the number of rows. */
uint64_t stream_results(rxb_arena *arena, const char *path, const char *encoding,
                        stream_visitor *visit, void *context);

#endif
