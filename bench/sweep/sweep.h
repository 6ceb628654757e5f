/* Running a sweep from its plan to its summary. */
#ifndef BENCH_SWEEP_SWEEP_H
#define BENCH_SWEEP_SWEEP_H

#include "bench/sweep/output.h"

/* How a sweep is run. None of this changes its rows. */
typedef struct {
    const char *path;
    output_mode mode;
    uint32_t jobs;
    bool quiet;
    char *const *words; /* the command line */
} sweep_options;

/* False if an automaton was wrong, or rivals disagreed. After SIGINT, SIGTERM or SIGHUP it tidies
 * up and dies of that signal. */
bool sweep_run(rxb_arena *arena, const sweep_plan *plan, const sweep_options *options);

#endif
