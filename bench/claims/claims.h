/* A claims file, read and checked. Its format is in docs/claims.md. */
#ifndef BENCH_CLAIMS_CLAIMS_H
#define BENCH_CLAIMS_CLAIMS_H

#include "base/text.h"
#include "bench/fit/finding.h"

/* A file that the claims name. The report's folder gets a copy, so that its commands run there. */
typedef struct {
    const char *folder, *path; /* within the report's; NULL if there is no such file */
    rxb_text text;
} claim_copy;

/* The expressions of one sweep. */
typedef struct {
    const char *family;
    rxb_texts flags;   /* that choose them */
    rxb_texts reading; /* those of the flags that say how an expression is read */
    claim_copy copy;
    bool has_sizes;   /* otherwise the program chooses them */
    uint32_t samples; /* of each size; 0 if the file does not say, and the family is random */
} claim_input;

typedef RXB_VECTOR(claim_input) claim_inputs;

typedef struct {
    const char *name, *origin;
    const char *says, *source, *note; /* the last two may be "" */
    const char *paper;                /* under which the report lists it; never "" */
    fit_question question;
    /* Those judged, and then those whose columns the formulas name. A runner is NAME=COMMAND. */
    rxb_texts measured;
    measure_metric metric;
    claim_inputs inputs;
    bool control; /* false on purpose */
    bool hunted;  /* it bounds every expression, so a hunt can refute it */
} claim;

/* As a formula: "instructions = O(nodes*states)". */
const char *claim_statement(rxb_arena *arena, const claim *it);

/* A place where a paper is wrong. rexbench prints the command, and never runs it. */
typedef struct {
    const char *name, *source, *says, *command, *shows;
} slip;

typedef struct {
    const char *name; /* without its folder */
    RXB_VECTOR(claim) claims;
    RXB_VECTOR(slip) slips;
} claims_file;

typedef struct {
    const char *path;     /* of the claims file; the files that it names lie beside it */
    const char *encoding; /* of those, or NULL */
    rxb_texts runners;    /* NAME=COMMAND */
    bool quick;           /* take the inputs' smaller ranges */
} claims_reading;

/* `text` is as io_read_text gives it. */
claims_file claims_read(rxb_arena *arena, const char *text, const claims_reading *how);

/* Those whose names match one of these patterns, as in a shell. Each pattern must match. */
claims_file claims_select(rxb_arena *arena, const claims_file *file, const char *const *patterns,
                          uint32_t count);

/* The chosen claims, without those of the papers that match. Each pattern must match a paper of the
 * whole file. Controls and slips stay. */
claims_file claims_skip_papers(rxb_arena *arena, const claims_file *whole,
                               const claims_file *chosen, const char *const *patterns,
                               uint32_t count);

#endif
