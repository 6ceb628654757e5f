/* Work is in instructions, and never in seconds, so that a busy machine chooses the same sizes. */
#include "bench/claims/sizing.h"

#include <math.h>

#include "bench/claims/commands.h"

enum {
    MOST_RUNGS = 63,
    MOST_DOUBLINGS = 21,
    STEEP_SIZE = 64, /* a pilot that cannot reach it is exponential */
    WANTED_RUNGS = 13,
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
    cost rungs[MOST_RUNGS];
    uint32_t measured; /* the rungs from 0 up to this */
    uint32_t possible; /* a cell failed on this rung, or it is the ladder's end */
    double spread; /* of the work or the transitions on the last rung measured, if that is more */
} profile;

static uint32_t size_at(sizing_ladder ladder, uint32_t rung) {
    return ladder == SIZING_DOUBLINGS ? 2U << rung : 2 + rung;
}

static uint32_t rungs_of(sizing_ladder ladder) {
    return ladder == SIZING_DOUBLINGS ? MOST_DOUBLINGS : MOST_RUNGS;
}

static const char *range_text(rxb_arena *arena, sizing_ladder ladder, uint32_t rungs) {
    return ladder == SIZING_DOUBLINGS ? rxb_format(arena, "2^1..2^%u", rungs)
                                      : rxb_format(arena, "2..%u", size_at(ladder, rungs - 1));
}

/* --stop-after takes 10^9 instructions for a second. */
fit_names sizing_pilot_flags(rxb_arena *arena, sizing_ladder ladder, double budget) {
    fit_names flags = {0};
    command_add_flag(arena, &flags, "--sizes", range_text(arena, ladder, rungs_of(ladder)));
    command_add_flag(arena, &flags, "--samples", rxb_format(arena, "%d", FEWEST_SAMPLES));
    command_add_flag(arena, &flags, "--stop-after",
                     rxb_format(arena, "%.9f", fmax(pilot_part * budget * unit_budget, 1e6) / 1e9));
    command_add_flag(arena, &flags, "--memory-limit", "256M");
    return flags;
}

bool sizing_needs_steps(readings pilot) {
    for (uint32_t i = 0; i < pilot.count; i++)
        if (pilot.at[i].status != ROW_OK && pilot.at[i].size <= STEEP_SIZE)
            return true;
    return false;
}

/* A runner need not say what memory it took. */
static double work_of(const reading *row) {
    return row->values[ROW_INSTRUCTIONS] + fmax(row->values[ROW_PEAK_BYTES], 0) +
           work_per_node * row->nodes;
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

static profile profile_of(readings pilot, sizing_ladder ladder, const char *builder) {
    profile seen = {.possible = rungs_of(ladder)};
    for (; seen.measured < seen.possible; seen.measured++) {
        moments work = {0}, transitions = {0};
        double bytes = 0;
        for (const reading *row = pilot.at; row < pilot.at + pilot.count; row++) {
            if (row->size != size_at(ladder, seen.measured) || strcmp(row->algorithm, builder) != 0)
                continue;
            if (row->status != ROW_OK) {
                seen.possible = row->status == ROW_SKIPPED ? seen.possible : seen.measured;
                return seen;
            }
            add_value(&work, work_of(row));
            add_value(&transitions, row->values[ROW_TRANSITIONS]);
            bytes = fmax(bytes, row->values[ROW_PEAK_BYTES]);
        }
        seen.rungs[seen.measured] = (cost){work.sum / work.count, bytes};
        seen.spread = fmax(spread_of(work), spread_of(transitions));
    }
    return seen;
}

/* Past the pilot, each rung multiplies the cost as its last two did on average. */
static cost cost_at(const profile *seen, uint32_t rung) {
    if (rung < seen->measured)
        return seen->rungs[rung];
    if (seen->measured < 3)
        return (cost){INFINITY, INFINITY};
    const cost last = seen->rungs[seen->measured - 1], earlier = seen->rungs[seen->measured - 3];
    const double pairs = (rung - seen->measured + 1) / 2.0;
    return (cost){last.work * pow(last.work / earlier.work, pairs),
                  last.bytes * pow(last.bytes / earlier.bytes, pairs)};
}

static uint32_t affordable_rungs(const profile *seen, const sizing_request *request,
                                 uint32_t samples) {
    const double allowed = request->budget * unit_budget / samples / fmax(request->sharers, 1);
    double spent = 0;
    for (uint32_t rung = 0; rung < seen->possible; rung++) {
        const cost next = cost_at(seen, rung);
        const double work = request->native ? next.work / native_speed : next.work + work_per_count;
        spent = request->sharers ? work : spent + work;
        if (spent > allowed || next.bytes > most_bytes)
            return rung;
    }
    return seen->possible;
}

static uint32_t rungs_for_all(const profile *seen, uint32_t builders, const sizing_request *request,
                              uint32_t samples) {
    uint32_t rungs = MOST_RUNGS;
    for (uint32_t i = 0; i < builders; i++) {
        const uint32_t own = affordable_rungs(&seen[i], request, samples);
        rungs = own < rungs ? own : rungs;
    }
    return rungs;
}

/* Enough for the mean to be known to `wanted_error`, unless that leaves too few sizes. */
static uint32_t samples_for(const profile *seen, uint32_t builders, const sizing_request *request) {
    double spread = 0;
    for (uint32_t i = 0; i < builders; i++)
        spread = fmax(spread, seen[i].spread);
    uint32_t samples = FEWEST_SAMPLES;
    while (samples < MOST_SAMPLES && spread / sqrt(samples) > wanted_error &&
           rungs_for_all(seen, builders, request, 2 * samples) >= WANTED_RUNGS)
        samples *= 2;
    return samples;
}

fit_names sizing_choose(rxb_arena *arena, readings pilot, sizing_ladder ladder,
                        const sizing_request *request) {
    fit_names builders = {0}, flags = {0};
    for (uint32_t i = 0; i < pilot.count; i++)
        fit_add_name(arena, &builders, pilot.at[i].algorithm);
    profile *const seen = RXB_NEW(arena, profile, builders.count);
    for (uint32_t i = 0; i < builders.count; i++)
        seen[i] = profile_of(pilot, ladder, builders.at[i]);
    const uint32_t samples =
        request->samples ? request->samples : samples_for(seen, builders.count, request);
    const uint32_t affordable = rungs_for_all(seen, builders.count, request, samples);
    const uint32_t rungs = affordable ? affordable : 1; /* so that a failure shows in the report */
    command_add_flag(arena, &flags, "--sizes",
                     request->sharers ? rxb_format(arena, "%u", size_at(ladder, rungs - 1))
                                      : range_text(arena, ladder, rungs));
    if (!request->samples)
        command_add_flag(arena, &flags, "--samples", rxb_format(arena, "%u", samples));
    return flags;
}
