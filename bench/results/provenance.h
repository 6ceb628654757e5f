/* Where a result file came from, as the JSON file beside it tells. */
#ifndef BENCH_RESULTS_PROVENANCE_H
#define BENCH_RESULTS_PROVENANCE_H

#include "base/fail.h"

/* What the file does not say is "" or 0. */
typedef struct {
    bool known;          /* there is a JSON file */
    const char *command; /* quoted for a shell */
    const char *date, *metric, *seed;
    const char *cpu, *system, *host;
    double cores, memory_bytes;
    const char *version, *compiler, *flags;
} provenance;

provenance provenance_unknown(void);

/* Fails on broken JSON and on a newer format, but not if there is no file. */
provenance provenance_beside(rxb_arena *arena, const char *csv_path, const char *encoding);

/* The processor, its cores, the memory and the system, in one line. */
const char *provenance_machine(rxb_arena *arena, const provenance *from);

#endif
