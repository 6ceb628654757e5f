/* A child of the driver that measures runs of cells. It leaves its rows in shared memory, so that
 * a cell costs no system call and a crash loses no finished row. */
#ifndef BENCH_SWEEP_WORKER_H
#define BENCH_SWEEP_WORKER_H

#include <sys/types.h>

#include "bench/sweep/ledger.h"

enum { WORKER_ROW_BYTES = 512 * 1024 };

typedef struct {
    measure_pulse pulse;
    _Atomic uint64_t cell; /* the one at hand, which in a rotation may be past the next row's */
    uint64_t fingerprint, nodes, width; /* of that cell, for a row made in its place */
    _Atomic uint64_t finished;          /* rows in the high half, their bytes in the low one */
    char rows[WORKER_ROW_BYTES];        /* a skipped cell leaves an empty line */
} worker_shared;

typedef struct {
    const sweep_plan *plan;
    const sweep_stop *stops;
    worker_shared *shared;
    pid_t pid; /* 0 while there is no process; it leads a process group */
    int socket;
} sweep_worker;

/* Starts the process if need be. It does as many of the cells as its shared has room for, and then
 * makes its socket readable, as its death does. */
void worker_assign(rxb_arena *arena, sweep_worker *worker, uint64_t first_cell, uint32_t count);

typedef enum { WORKER_READY, WORKER_SPOILED, WORKER_DEAD } worker_news;

/* Reads the socket. Unless it is ready, the worker must be ended. */
worker_news worker_listen(const sweep_worker *worker);

/* Asks an idle worker to leave. Its socket becomes readable once it has. */
void worker_dismiss(const sweep_worker *worker);

#endif
