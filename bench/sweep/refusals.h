/* How many expressions a sweep refused, for each cause. */
#ifndef BENCH_SWEEP_REFUSALS_H
#define BENCH_SWEEP_REFUSALS_H

#include "base/text.h"
#include "base/vector.h"

typedef struct {
    const char *cause;
    uint64_t count;
} sweep_refusal;

/* Start as {.arena = arena}. */
typedef struct {
    rxb_arena *arena;
    RXB_VECTOR(sweep_refusal) causes; /* the most frequent first */
    uint64_t others;
} sweep_refusals;

/* Counts the message of an unsupported row. */
void refusals_add(sweep_refusals *refusals, const char *message);

void refusals_append(rxb_text *out, const sweep_refusals *refusals);

#endif
