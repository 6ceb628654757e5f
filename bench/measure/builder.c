#include "bench/measure/cell.h"

#include "bench/measure/clock.h"
#include "bench/measure/counting.h"
#include "bench/measure/decoys.h"

/* A decoy whose DFA explodes is given up at once. */
enum { DECOY_BUDGET = 4 << 20 };

/* A longer construction gains nothing from a rotation, and would keep its rows waiting. */
#define LONGEST_IN_ROTATION_NS (4 * MILLISECOND)

typedef struct {
    measure_lab *lab;
    const rxb_builder *builder;
    const measure_subject *subject;
    rxb_options options;
    size_t peak_bytes;
    const rxb_automaton *automaton;
    uint64_t start_ns, boundary_ns, end_ns;
} stopwatch;

static const rxb_automaton *build_once(measure_lab *lab, const rxb_builder *builder,
                                       const rxb_expr *expr, const rxb_options *options) {
    lab_begin(lab, STEP_BUILDING);
    rxb_arena_reset(lab->automata);
    rxb_error error;
    const rxb_automaton *const automaton =
        rxb_try_construct(lab->automata, builder, expr, options, &error);
    if (!automaton)
        rxb_rethrow(lab->scratch, &error);
    return automaton;
}

/* They are built where the subject will be, as in a run over many expressions. */
static void build_decoys(const stopwatch *watch, uint64_t decoy_ns) {
    measure_lab *const lab = watch->lab;
    const size_t mark = rxb_mark(lab->scratch), budget = lab->automata->budget;
    lab_begin(lab, STEP_DECOYS);
    rxb_rewind(lab->automata, 0);
    lab->automata->budget = budget < DECOY_BUDGET ? budget : DECOY_BUDGET;
    for (const uint64_t end = clock_ns() + decoy_ns; clock_ns() < end;) {
        const rxb_expr *const decoy = decoy_for(lab, watch->subject, &watch->options);
        rxb_rewind(lab->automata, 0);
        if (decoy)
            rxb_try_construct(lab->automata, watch->builder, decoy, &watch->options, NULL);
        rxb_rewind(lab->scratch, mark);
    }
    lab->automata->budget = budget;
}

static void note_boundary(void *observer) {
    ((stopwatch *)observer)->boundary_ns = clock_ns();
}

static void construct_on_the_clock(rxb_arena *arena, void *context) {
    stopwatch *const watch = context;
    watch->boundary_ns = 0;
    watch->start_ns = clock_ns();
    watch->automaton = rxb_construct(arena, watch->builder, watch->subject->expr, &watch->options);
    watch->end_ns = clock_ns();
}

/* False, with an error unless that is NULL, if the construction fails. */
static bool run_stopwatch(stopwatch *watch, uint64_t decoy_ns, rxb_error *error) {
    measure_lab *const lab = watch->lab;
    watch->options.on_transitions = note_boundary;
    watch->options.observer = watch;
    if (decoy_ns > 0)
        build_decoys(watch, decoy_ns);
    lab_begin(lab, STEP_BUILDING);
    rxb_arena_reserve(lab->automata, watch->peak_bytes);
    return rxb_try(lab->automata, construct_on_the_clock, watch, error);
}

static timing_build reading_of(const stopwatch *watch) {
    return (timing_build){
        watch->automaton->states, watch->automaton->transitions, watch->end_ns - watch->start_ns,
        watch->boundary_ns ? watch->boundary_ns - watch->start_ns : RXB_UNMEASURED};
}

timing_build builder_time_once(measure_lab *lab, const measure_algorithm *algorithm,
                               const measure_subject *subject, size_t peak_bytes,
                               uint64_t decoy_ns) {
    stopwatch watch = {lab, algorithm->builder, subject, algorithm->options,
                       .peak_bytes = peak_bytes};
    rxb_expr_fingerprint(subject->expr); /* into the cache, as if it had just been parsed */
    return run_stopwatch(&watch, decoy_ns, NULL) ? reading_of(&watch) : (timing_build){0};
}

static timing_build timed_build(void *context, uint64_t decoy_ns) {
    stopwatch *const watch = context;
    rxb_error error;
    if (!run_stopwatch(watch, decoy_ns, &error))
        rxb_rethrow(watch->lab->scratch, &error);
    return reading_of(watch);
}

/* Returns the last automaton that was timed. */
static const rxb_automaton *time_builder(measure_lab *lab, const measure_algorithm *algorithm,
                                         const measure_subject *subject, result_row *row) {
    stopwatch watch = {lab, algorithm->builder, subject, algorithm->options,
                       .peak_bytes = row->values[ROW_PEAK_BYTES]};
    timing_measure(lab, timed_build, &watch, row);
    return watch.automaton;
}

bool builder_measure(measure_lab *lab, const measure_algorithm *algorithm,
                     const measure_subject *subject, bool may_wait, result_row *row) {
    const uint64_t start_ns = may_wait ? clock_ns() : 0;
    const rxb_automaton *automaton =
        build_once(lab, algorithm->builder, subject->expr, &algorithm->options);
    const bool waits = may_wait && clock_ns() - start_ns < LONGEST_IN_ROTATION_NS;
    row_set_automaton(row, automaton, rxb_arena_peak(lab->automata));
    if (lab->settings->metric == METRIC_SIZE)
        return false;
    if (lab->settings->metric == METRIC_TIME && !waits)
        automaton = time_builder(lab, algorithm, subject, row);
    lab_begin(lab, STEP_VERIFYING);
    row->verified = lab_require(
        lab, verify_construction(lab->scratch, subject->expr, algorithm->builder, automaton));
    if (lab->settings->metric == METRIC_INSTRUCTIONS)
        counting_measure(lab, algorithm, subject, row);
    return waits;
}
