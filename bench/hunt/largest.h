/* The hunt for the largest value at one size. */
#ifndef BENCH_HUNT_LARGEST_H
#define BENCH_HUNT_LARGEST_H

#include "bench/hunt/hunt.h"

typedef struct {
    const char *expression; /* NULL if a signal came before any had a value */
    double value;
    double expressions;  /* of that size */
    bool exhaustive;     /* each of them was tried */
    uint64_t unmeasured; /* of those tried */
} largest_value;

/* It tries every expression if its budget allows that, and otherwise breeds them. */
largest_value largest_find(hunt *h, uint32_t nodes);

#endif
