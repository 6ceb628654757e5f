/* The one rule that chooses a sweep's sizes and samples, from a pilot. See docs/claims.md. */
#ifndef BENCH_CLAIMS_SIZING_H
#define BENCH_CLAIMS_SIZING_H

#include "bench/results/results.h"

/* Sizes double, unless the work is exponential in them. Either way they start at 2. */
typedef enum { SIZING_DOUBLINGS, SIZING_STEPS } sizing_spacing;

typedef struct {
    double budget;    /* as a factor: the work allowed to each builder, in each sweep */
    bool native;      /* the sweep counts no instructions and times nothing, so it is cheaper */
    uint32_t samples; /* 0: to be chosen */
    uint32_t sharers; /* sweeps that share the budget and take its largest size alone, or 0 */
} sizing_request;

/* The flags of a pilot, for `sweep --metric instructions`. */
rxb_texts sizing_pilot_flags(rxb_arena *arena, sizing_spacing spacing, double budget);

/* Did a pilot on SIZING_DOUBLINGS end so soon that one on SIZING_STEPS must take its place? */
bool sizing_needs_steps(const result_set *pilot);

/* --sizes, and --samples if they were to be chosen. */
rxb_texts sizing_choose(rxb_arena *arena, const result_set *pilot, sizing_spacing spacing,
                        const sizing_request *request);

#endif
