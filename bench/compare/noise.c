#include "bench/compare/noise.h"

#include <math.h>
#include <stdlib.h>

#include "bench/stats/quantiles.h"

/* The most that is put down to a disturbance. With the default threshold, it leaves a factor of 2
 * outside. */
static const double disturbance = 1.45;

/* A normal distribution's standard deviation over its median absolute deviation. */
static const double deviations_per_median = 1.4826;

enum { DEVIATIONS = 3, TELLING_SERIES = 3 };

typedef struct {
    const row_pair *pair;
    double change;
} timed_cell;

static double change_of(const row_pair *pair) {
    if (!pair->old || !pair->new || pair->old->status != ROW_OK || pair->new->status != ROW_OK)
        return NAN;
    return log(pair->new->values[ROW_TIME] / pair->old->values[ROW_TIME]);
}

static int by_series(const void *left, const void *right) {
    const reading *const a = ((const timed_cell *)left)->pair->new;
    const reading *const b = ((const timed_cell *)right)->pair->new;
    const int order = strcmp(a->algorithm, b->algorithm);
    return order ? order : strcmp(a->family, b->family);
}

time_noise noise_of(rxb_arena *arena, row_pairs pairs) {
    time_noise noise = {pairs.at, RXB_ZEROS(arena, double, pairs.count), 0};
    RXB_VECTOR(timed_cell) cells = {0};
    for (const row_pair *pair = pairs.at; pair < pairs.at + pairs.count; pair++)
        if (isfinite(change_of(pair)))
            RXB_PUSH(arena, cells, (timed_cell){pair, change_of(pair)});
    if (cells.count > 0)
        qsort(cells.at, cells.count, sizeof *cells.at, by_series);

    number_list changes = {0}, deviations = {0};
    for (uint32_t first = 0, end = 0; first < cells.count; first = end, changes.count = 0) {
        for (; end < cells.count && by_series(&cells.at[first], &cells.at[end]) == 0; end++)
            RXB_PUSH(arena, changes, cells.at[end].change);
        const double median = quantiles_of(changes.at, changes.count).median;
        for (const timed_cell *cell = cells.at + first; cell < cells.at + end; cell++) {
            noise.series_change[cell->pair - pairs.at] = median;
            if (changes.count >= TELLING_SERIES)
                RXB_PUSH(arena, deviations, fabs(cell->change - median));
        }
    }
    if (deviations.count > 0)
        noise.scatter = DEVIATIONS * deviations_per_median *
                        quantiles_of(deviations.at, deviations.count).median;
    return noise;
}

bool noise_explains(const time_noise *noise, const row_pair *pair, double allowed) {
    const double change = change_of(pair);
    const double *const slow = (change > 0 ? pair->new : pair->old)->values;
    const double *const fast = (change > 0 ? pair->old : pair->new)->values;
    if (fmin(slow[ROW_TIME_LOW], slow[ROW_TIME]) <=
        fmax(fast[ROW_TIME_HIGH], fast[ROW_TIME]) * allowed)
        return true;
    const double series = copysign(1, change) * noise->series_change[pair - noise->pairs];
    return series <= log(allowed) + fmin(noise->scatter, log(disturbance)) &&
           fabs(change) <= log(allowed * disturbance);
}
