/* What the JSON files of the parts say: whether they are of one sweep, and where they ran. */
#ifndef BENCH_MERGE_PARTS_H
#define BENCH_MERGE_PARTS_H

#include "bench/sweep/identity.h"

typedef struct {
    const sweep_plan *plan; /* of the whole sweep; NULL if no part has a JSON file */
    uint32_t shards;        /* that the first part is one of */
    json_t *document;       /* for the merged file, or NULL */
} merge_parts;

/* Fails on parts of different sweeps. Warnings go to `notes`. */
merge_parts parts_of(rxb_text *notes, const char *const *paths, size_t count, char *const *words);

#endif
