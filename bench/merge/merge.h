/* Joining the parts of a sweep into the file that one run would have written. */
#ifndef BENCH_MERGE_MERGE_H
#define BENCH_MERGE_MERGE_H

#include "base/name_table.h"
#include "base/text.h"
#include "bench/sweep/identity.h"

typedef struct {
    rxb_texts paths;
    const char *encoding; /* or NULL */
    const char *output;
    bool force;
    char *const *words; /* the command line */
} merge_job;

/* Writes the output, and says in `notes` what it found. False if a cell is missing or doubled. */
bool merge_run(rxb_text *notes, const merge_job *job);

typedef struct {
    const sweep_plan *plan; /* of the whole sweep; NULL if no part has a JSON file */
    uint32_t shards;        /* that the first part is one of */
    json_t *document;       /* for the merged file, or NULL */
} merge_parts;

/* Fails on parts of different sweeps. Warnings go to `notes`. */
merge_parts parts_of(rxb_text *notes, const char *const *paths, size_t count, char *const *words);

#endif
