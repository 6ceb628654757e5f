/* Joining the parts of a sweep into the file that one run would have written. */
#ifndef BENCH_MERGE_MERGE_H
#define BENCH_MERGE_MERGE_H

#include "base/name_table.h"
#include "base/text.h"

typedef struct {
    rxb_texts paths;
    const char *encoding; /* or NULL */
    const char *output;
    bool force;
    char *const *words; /* the command line */
} merge_job;

/* Writes the output, and says in `notes` what it found. False if a cell is missing or doubled. */
bool merge_run(rxb_text *notes, const merge_job *job);

#endif
