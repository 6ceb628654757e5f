#include "bench/measure/timing.h"

#include <inttypes.h>
#include <math.h>

#include "base/sort.h"
#include "bench/measure/clock.h"
#include "bench/measure/repeat.h"

/* A construction that is this many times as long as its decoys is its own decoy: by its end, the
 * predictor has forgotten its start. */
enum { SELF_ERASING = 4 };

typedef struct {
    measure_lab *lab;
    timing_builder *build;
    void *context;
    const result_row *row;
    uint64_t decoy_ns;
    double reading_ns;
    uint32_t trials, instants; /* the second took no time at all */
    timing_build latest;
    rxb_error error;
} series;

/* What one reading of the clock adds to an interval. */
static double reading_cost(rxb_arena *arena) {
    enum { READINGS = 101 };
    uint64_t gaps[READINGS];
    for (size_t i = 0; i < READINGS; i++) {
        const uint64_t start = clock_ns();
        gaps[i] = clock_ns() - start;
    }
    rxb_sort_keys(arena, gaps, READINGS);
    const uint64_t median = gaps[READINGS / 2];
    return (double)median;
}

static void build_again(rxb_arena *arena, void *context) {
    (void)arena;
    series *const s = context;
    s->latest = s->build(s->context, s->decoy_ns);
    const uint64_t *const first = s->row->values;
    if (s->latest.states != first[ROW_STATES] || s->latest.transitions != first[ROW_TRANSITIONS])
        lab_fail(s->lab, ROW_WRONG,
                 "gave %" PRIu64 " states and %" PRIu64 " transitions, then %" PRIu64
                 " and %" PRIu64 " for the same expression",
                 first[ROW_STATES], first[ROW_TRANSITIONS], s->latest.states,
                 s->latest.transitions);
}

static bool trial(void *context, repeat_sample *sample) {
    series *const s = context;
    if (!rxb_try(s->lab->scratch, build_again, s, &s->error))
        return false;
    s->trials++;
    s->instants += s->latest.total_ns == 0;
    const bool phased = s->latest.states_ns != RXB_UNMEASURED;
    sample->total_ns = fmax(1, (double)s->latest.total_ns - (phased ? 2 : 1) * s->reading_ns);
    sample->states_ns =
        phased ? fmin(sample->total_ns, fmax(0, (double)s->latest.states_ns - s->reading_ns)) : 0;
    return true;
}

uint32_t timing_repetitions(const measure_lab *lab, uint64_t build_ns) {
    if (lab->settings->repetitions)
        return lab->settings->repetitions;
    return build_ns < 10 * MILLISECOND ? 9 : build_ns < 200 * MILLISECOND ? 5 : 3;
}

static uint64_t whole(double ns) {
    return (uint64_t)llround(ns);
}

void timing_measure(measure_lab *lab, timing_builder *build, void *context, result_row *row) {
    series s = {lab, build, context, row, .reading_ns = reading_cost(lab->scratch)};
    build_again(lab->scratch, &s); /* the warm-up */
    const uint32_t repetitions = timing_repetitions(lab, s.latest.total_ns);
    if (s.latest.total_ns < SELF_ERASING * lab->settings->decoy_ns)
        s.decoy_ns = lab->settings->decoy_ns;

    repeat_summary summary = {0};
    if (!repeat_and_summarise(trial, &s, repetitions, &summary))
        rxb_rethrow(lab->scratch, &s.error);
    if (s.trials != repetitions || !(summary.median.total_ns > 0))
        lab_fail(lab, ROW_CRASHED,
                 "Google Benchmark ran %" PRIu32 " of %" PRIu32
                 " repetitions, or reported none; unset its BENCHMARK_ variables",
                 s.trials, repetitions);
    if (2 * s.instants >= repetitions)
        lab_fail(lab, ROW_UNSUPPORTED,
                 "the clock read 0 ns in %" PRIu32 " of %" PRIu32
                 " repetitions; it is too coarse for this expression, or was not read",
                 s.instants, repetitions);
    uint64_t *const values = row->values;
    values[ROW_REPETITIONS] = repetitions;
    values[ROW_TIME] = whole(summary.median.total_ns);
    values[ROW_TIME_LOW] = whole(summary.low_ns);
    values[ROW_TIME_HIGH] = whole(summary.high_ns);
    if (s.latest.states_ns != RXB_UNMEASURED) {
        values[ROW_STATE_TIME] = whole(fmin(summary.median.states_ns, (double)values[ROW_TIME]));
        values[ROW_TRANSITION_TIME] = values[ROW_TIME] - values[ROW_STATE_TIME];
    }
}
