/* A child that measures one runner on one line at a time, for a caller that chooses each line by
 * the answer to the last. It is started again whenever the runner has died or hung. */
#ifndef BENCH_MEASURE_DEPUTY_H
#define BENCH_MEASURE_DEPUTY_H

#include <sys/types.h>

#include "bench/measure/lab.h"

typedef struct {
    measure_settings settings;
    measure_algorithm algorithm;
    uint64_t timeout_ns; /* for a line; 0: none */
    struct deputy_desk *desk;
    pid_t pid; /* 0 while there is no process; it leads a process group */
    int socket;
} measure_deputy;

typedef struct {
    row_status status;
    row_assurance verified;
    const char *message;
    bool greeted; /* otherwise the runner failed whatever the line was */
} deputy_report;

/* The line is read with these options. The message is put in the arena. */
deputy_report deputy_measure(rxb_arena *arena, measure_deputy *deputy, const rxb_options *options,
                             const char *line);

/* Lets the runner tidy up, and ends the process. */
void deputy_dismiss(rxb_arena *arena, measure_deputy *deputy);

#endif
