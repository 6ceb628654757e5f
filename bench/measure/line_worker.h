/* A child that measures one runner on one line at a time, for a caller that chooses each line by
 * the answer to the last. It is started again whenever the runner has died or hung. */
#ifndef BENCH_MEASURE_LINE_WORKER_H
#define BENCH_MEASURE_LINE_WORKER_H

#include <sys/types.h>

#include "bench/measure/lab.h"

typedef struct {
    measure_settings settings;
    measure_algorithm algorithm;
    uint64_t timeout_ns; /* for a line; 0: none */
    struct line_shared *shared;
    pid_t pid; /* 0 while there is no process; it leads a process group */
    int socket;
} line_worker;

typedef struct {
    row_status status;
    row_assurance verified;
    const char *message;
    bool greeted; /* otherwise the runner failed whatever the line was */
} line_report;

/* The line is read with these options. The message is put in the arena. */
line_report line_worker_measure(rxb_arena *arena, line_worker *worker, const rxb_options *options,
                                const char *line);

/* Lets the runner tidy up, and ends the process. */
void line_worker_stop(rxb_arena *arena, line_worker *worker);

#endif
