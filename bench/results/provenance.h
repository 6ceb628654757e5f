/* Where a result file came from, as the JSON file beside it tells. */
#ifndef BENCH_RESULTS_PROVENANCE_H
#define BENCH_RESULTS_PROVENANCE_H

#include "bench/sweep/identity.h"

/* What the file does not say is "" or 0. */
typedef struct {
    bool known;          /* there is a JSON file */
    const char *command; /* quoted for a shell */
    const char *date, *cpu, *host;
    const char *machine; /* the processor, its cores, the memory and the system */
    const char *version, *compiler, *flags;
    double cores;
    const sweep_plan *plan; /* of the rows that it should have; NULL unless a sweep is described */
    bool merged;
} provenance;

/* Fails on broken JSON and on a newer format, but not if there is no file or `csv_path` is NULL. */
provenance provenance_beside(rxb_arena *arena, const char *csv_path, const char *encoding);

/* The machine and the build, in one line. */
const char *provenance_line(rxb_arena *arena, const provenance *from);

#endif
