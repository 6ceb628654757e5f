/* The result file of a running sweep. It only ever grows by whole rows, in the plan's order, so
 * whatever ends a sweep leaves a prefix of its rows, and at worst a part of the next. */
#ifndef BENCH_SWEEP_OUTPUT_H
#define BENCH_SWEEP_OUTPUT_H

#include <sys/types.h>

#include "bench/sweep/identity.h"
#include "bench/sweep/ledger.h"

typedef enum { OUTPUT_NEW, OUTPUT_FORCE, OUTPUT_RESUME } output_mode;

typedef struct {
    rxb_arena *arena;
    const char *path;
    int file;
    bool regular; /* a pipe or a device has no JSON file, and cannot be resumed */
    uint64_t synced_ns;
    uint32_t format; /* a file is resumed in the format that it was begun in */
} sweep_output;

/* "-" is standard output. On resuming, the file's rows are entered in the ledger. */
sweep_output output_open(rxb_arena *arena, const char *path, output_mode mode, json_t *document,
                         sweep_ledger *ledger);

/* Writes the rows, and empties the text. */
void output_write(sweep_output *output, rxb_text *rows);
void output_close(sweep_output *output);

#endif
