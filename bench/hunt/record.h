/* The file that a hunt leaves: a family, under comments that say what came of it. */
#ifndef BENCH_HUNT_RECORD_H
#define BENCH_HUNT_RECORD_H

#include "bench/hunt/score.h"

typedef struct {
    const char *command, *family;
    uint64_t tried;
    uint32_t looks;
    const family_score *study; /* NULL while the hunt goes on */
} record_draft;

void record_write(rxb_arena *arena, const char *path, const record_draft *draft);

typedef enum { RECORD_UNFINISHED, RECORD_NOTHING, RECORD_EXCEEDED } record_outcome;

typedef struct {
    record_outcome outcome;
    uint64_t tried;
    const char *sentence; /* the outcome and what was tried, in words */
    const char *text;     /* the whole file */
} hunt_record;

/* A file that is missing, or that no hunt wrote, is unfinished. */
hunt_record record_read(rxb_arena *arena, const char *path);

#endif
