#include "bench/fit/means.h"

#include <math.h>

/* Sizes closer than this are one point: the lines of a file each have a size of their own. */
static const double pool_width = 1.1;

typedef enum { Y, BOUND, VARIABLE, Y_OVER_BOUND } quantity;

/* Where some samples failed, the others are the cheap ones: their mean would flatter. */
fit_pools pools_of(rxb_arena *arena, const fit_series *series) {
    const observation *const rows = series->observations.at;
    uint32_t count = series->observations.count;
    while (count > 0 && rows[count - 1].row->size >= series->failed_size)
        count--;
    fit_pools pools = {0};
    for (uint32_t begin = 0, end = 0; begin < count; begin = end) {
        while (end < count && rows[end].x <= rows[begin].x * pool_width)
            end++;
        RXB_PUSH(arena, pools, (fit_pool){rows + begin, end - begin});
    }
    return pools;
}

static double numerator(const observation *row, quantity what, uint32_t variable) {
    return what == BOUND ? row->bound : what == VARIABLE ? row->variables[variable] : row->y;
}

static double denominator(const observation *row, quantity what) {
    return what == Y_OVER_BOUND ? row->bound : 1;
}

static fit_point mean_of(fit_pool pool, quantity what, uint32_t variable) {
    const observation *const end = pool.rows + pool.count;
    double x = 0, above = 0, below = 0, squares = 0;
    for (const observation *row = pool.rows; row < end; row++) {
        x += row->x;
        above += numerator(row, what, variable);
        below += denominator(row, what);
    }
    const double mean = above / below;
    for (const observation *row = pool.rows; row < end; row++)
        squares += pow((numerator(row, what, variable) - mean * denominator(row, what)) / below, 2);
    return (fit_point){x / pool.count, mean,
                       pool.count > 1 ? sqrt(squares * pool.count / (pool.count - 1)) : 0};
}

static fit_curve means_of(rxb_arena *arena, fit_pools pools, quantity what, uint32_t variable) {
    fit_curve curve = {0};
    for (uint32_t i = 0; i < pools.count; i++) {
        const fit_point point = mean_of(pools.at[i], what, variable);
        if (what != Y_OVER_BOUND || isfinite(point.y))
            RXB_PUSH(arena, curve, point);
    }
    return curve;
}

fit_curve means_of_y(rxb_arena *arena, fit_pools pools) {
    return means_of(arena, pools, Y, 0);
}

fit_curve means_of_bound(rxb_arena *arena, fit_pools pools) {
    return means_of(arena, pools, BOUND, 0);
}

fit_curve means_of_variable(rxb_arena *arena, fit_pools pools, uint32_t variable) {
    return means_of(arena, pools, VARIABLE, variable);
}

fit_curve means_of_ratio(rxb_arena *arena, fit_pools pools) {
    return means_of(arena, pools, Y_OVER_BOUND, 0);
}
