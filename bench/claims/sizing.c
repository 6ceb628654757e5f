/* Work is in instructions, and never in seconds, so that a busy machine chooses the same sizes. */
#include "bench/claims/sizing.h"

#include <math.h>

#include "bench/claims/commands.h"

enum {
    MOST_STEPS = 63,
    MOST_DOUBLINGS = 21,
    STEEP_SIZE = 64, /* a pilot that cannot reach it is exponential */
    WANTED_STEPS = 13,
    FEWEST_SAMPLES = 8,
    MOST_SAMPLES = 512,
};

static const double unit_budget = 2e9, pilot_part = 0.0015, most_bytes = 1 << 30;

/* What a cell costs beside its construction: to make and verify the expression, and to count. */
static const double work_per_node = 200, work_per_count = 5e5;
static const double native_speed = 16;

static const double wanted_error = 0.005;

/* A sample at one size. */
typedef struct {
    double work;  /* the mean */
    double bytes; /* the most */
} cost;

/* What the pilot saw of one builder. */
typedef struct {
    cost steps[MOST_STEPS];
    uint32_t measured; /* the steps from 0 up to this */
    uint32_t possible; /* a cell failed on this step, or it is the spacing's end */
    double spread; /* of the work or the transitions on the last step measured, if that is more */
} profile;

static uint32_t size_at(sizing_spacing spacing, uint32_t step) {
    return spacing == SIZING_DOUBLINGS ? 2U << step : 2 + step;
}

static uint32_t steps_of(sizing_spacing spacing) {
    return spacing == SIZING_DOUBLINGS ? MOST_DOUBLINGS : MOST_STEPS;
}

static const char *range_text(rxb_arena *arena, sizing_spacing spacing, uint32_t steps) {
    return spacing == SIZING_DOUBLINGS ? rxb_format(arena, "2^1..2^%u", steps)
                                       : rxb_format(arena, "2..%u", size_at(spacing, steps - 1));
}

/* --stop-after takes 10^9 instructions for a second. */
rxb_texts sizing_pilot_flags(rxb_arena *arena, sizing_spacing spacing, double budget) {
    rxb_texts flags = {0};
    command_add_flag(arena, &flags, "--sizes", range_text(arena, spacing, steps_of(spacing)));
    command_add_flag(arena, &flags, "--samples", rxb_format(arena, "%d", FEWEST_SAMPLES));
    command_add_flag(arena, &flags, "--stop-after",
                     rxb_format(arena, "%.9f", fmax(pilot_part * budget * unit_budget, 1e6) / 1e9));
    command_add_flag(arena, &flags, "--memory-limit", "256M");
    return flags;
}

bool sizing_needs_steps(const result_set *pilot) {
    for (uint32_t i = 0; i < pilot->rows.count; i++)
        if (pilot->rows.at[i]->status != ROW_OK &&
            measurement_value(pilot->rows.at[i], ROW_SIZE) <= STEEP_SIZE)
            return true;
    return false;
}

/* A runner need not say what memory it took. */
static double work_of(const measurement *row) {
    return measurement_value(row, ROW_INSTRUCTIONS) +
           fmax(measurement_value(row, ROW_PEAK_BYTES), 0) +
           work_per_node * measurement_value(row, ROW_NODES);
}

typedef struct {
    double count, sum, squares;
} moments;

static void add_value(moments *values, double value) {
    values->count++;
    values->sum += value;
    values->squares += value * value;
}

/* The standard deviation over the mean. */
static double spread_of(moments values) {
    return values.sum > 0 ? sqrt(fmax(values.count * values.squares / pow(values.sum, 2) - 1, 0))
                          : 0;
}

static profile profile_of(measurements rows, sizing_spacing spacing) {
    profile seen = {.possible = steps_of(spacing)};
    for (; seen.measured < seen.possible; seen.measured++) {
        moments work = {0}, transitions = {0};
        double bytes = 0;
        for (uint32_t i = 0; i < rows.count; i++) {
            const measurement *const row = rows.at[i];
            if (measurement_value(row, ROW_SIZE) != size_at(spacing, seen.measured))
                continue;
            if (row->status != ROW_OK) {
                seen.possible = row->status == ROW_SKIPPED ? seen.possible : seen.measured;
                return seen;
            }
            add_value(&work, work_of(row));
            add_value(&transitions, measurement_value(row, ROW_TRANSITIONS));
            bytes = fmax(bytes, measurement_value(row, ROW_PEAK_BYTES));
        }
        seen.steps[seen.measured] = (cost){work.sum / work.count, bytes};
        seen.spread = fmax(spread_of(work), spread_of(transitions));
    }
    return seen;
}

/* Past the pilot, each step multiplies the cost as its last two did on average. */
static cost cost_at(const profile *seen, uint32_t step) {
    if (step < seen->measured)
        return seen->steps[step];
    if (seen->measured < 3)
        return (cost){INFINITY, INFINITY};
    const cost last = seen->steps[seen->measured - 1], earlier = seen->steps[seen->measured - 3];
    const double pairs = (step - seen->measured + 1) / 2.0;
    return (cost){last.work * pow(last.work / earlier.work, pairs),
                  last.bytes * pow(last.bytes / earlier.bytes, pairs)};
}

static uint32_t affordable_steps(const profile *seen, const sizing_request *request,
                                 uint32_t samples) {
    const double allowed = request->budget * unit_budget / samples / fmax(request->sharers, 1);
    double spent = 0;
    for (uint32_t step = 0; step < seen->possible; step++) {
        const cost next = cost_at(seen, step);
        const double work = request->native ? next.work / native_speed : next.work + work_per_count;
        spent = request->sharers ? work : spent + work;
        if (spent > allowed || next.bytes > most_bytes)
            return step;
    }
    return seen->possible;
}

static uint32_t steps_for_all(const profile *seen, uint32_t builders, const sizing_request *request,
                              uint32_t samples) {
    uint32_t steps = MOST_STEPS;
    for (uint32_t i = 0; i < builders; i++) {
        const uint32_t own = affordable_steps(&seen[i], request, samples);
        steps = own < steps ? own : steps;
    }
    return steps;
}

/* Enough for the mean to be known to `wanted_error`, unless that leaves too few sizes. */
static uint32_t samples_for(const profile *seen, uint32_t builders, const sizing_request *request) {
    double spread = 0;
    for (uint32_t i = 0; i < builders; i++)
        spread = fmax(spread, seen[i].spread);
    uint32_t samples = FEWEST_SAMPLES;
    while (samples < MOST_SAMPLES && spread / sqrt(samples) > wanted_error &&
           steps_for_all(seen, builders, request, 2 * samples) >= WANTED_STEPS)
        samples *= 2;
    return samples;
}

rxb_texts sizing_choose(rxb_arena *arena, const result_set *pilot, sizing_spacing spacing,
                        const sizing_request *request) {
    const uint32_t builders = pilot->series.count;
    rxb_texts flags = {0};
    profile *const seen = RXB_NEW(arena, profile, builders);
    for (uint32_t i = 0; i < builders; i++)
        seen[i] = profile_of(pilot->series.at[i]->rows, spacing);
    const uint32_t samples =
        request->samples ? request->samples : samples_for(seen, builders, request);
    const uint32_t affordable = steps_for_all(seen, builders, request, samples);
    const uint32_t steps = affordable ? affordable : 1; /* so that a failure shows in the report */
    command_add_flag(arena, &flags, "--sizes",
                     request->sharers ? rxb_format(arena, "%u", size_at(spacing, steps - 1))
                                      : range_text(arena, spacing, steps));
    if (!request->samples)
        command_add_flag(arena, &flags, "--samples", rxb_format(arena, "%u", samples));
    return flags;
}
