/* A claims file, read and checked. Its format is in docs/claims.md. */
#ifndef BENCH_CLAIMS_CLAIMS_H
#define BENCH_CLAIMS_CLAIMS_H

#include "bench/fit/finding.h"

/* The expressions of one sweep. */
typedef struct {
    const char *family;
    fit_names flags;  /* that choose them, --family first */
    bool has_sizes;   /* otherwise the program chooses them */
    uint32_t samples; /* of each size; 0 if the file does not say, and the family is random */
} claim_input;

typedef RXB_VECTOR(claim_input) claim_inputs;

typedef struct {
    const char *name, *origin;
    const char *says, *source, *note; /* the last two may be "" */
    fit_question question;
    fit_names builders; /* those judged, and those whose columns the formulas name */
    const char *metric;
    claim_inputs inputs;
    bool control; /* false on purpose */
} claim;

bool claim_is_over_alphabet(const claim *it);

/* A place where a paper is wrong. rexbench prints the command, and never runs it. */
typedef struct {
    const char *name, *source, *says, *command, *shows;
} slip;

typedef struct {
    RXB_VECTOR(claim) claims;
    RXB_VECTOR(slip) slips;
} claims_file;

/* `text` is as io_read_text gives it. `quick` picks the inputs' smaller ranges. */
claims_file claims_read(rxb_arena *arena, const char *path, const char *text, bool quick);

/* Those whose names match one of these patterns, as in a shell. Each pattern must match. */
claims_file claims_select(rxb_arena *arena, const claims_file *file, const char *const *patterns,
                          uint32_t count);

#endif
