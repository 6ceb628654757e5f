#include "bench/fit/slope.h"

#include <math.h>

#include "bench/stats/quantiles.h"

enum { FEWEST_AT_END = 4 };

fit_slope slope_of(const fit_point *points, uint32_t count) {
    if (count < 2)
        return (fit_slope){NAN, NAN, NAN};
    double mean_x = 0, mean_y = 0, xx = 0, xy = 0, yy = 0;
    for (uint32_t i = 0; i < count; i++) {
        mean_x += log(points[i].x) / count;
        mean_y += log(points[i].y) / count;
    }
    for (uint32_t i = 0; i < count; i++) {
        const double x = log(points[i].x) - mean_x, y = log(points[i].y) - mean_y;
        xx += x * x;
        xy += x * y;
        yy += y * y;
    }
    const double slope = xy / xx;
    const double reach =
        student_quantile(count - 2) * sqrt(fmax(yy - slope * xy, 0) / (count - 2) / xx);
    return (fit_slope){slope, slope - reach, slope + reach};
}

fit_slope slope_at_end(const fit_point *points, uint32_t count) {
    uint32_t skipped = count / 2;
    while (skipped > 0 && count - skipped < FEWEST_AT_END)
        skipped--;
    return slope_of(points + skipped, count - skipped);
}

double slope_of_last(fit_curve curve) {
    if (curve.count < 2)
        return NAN;
    const fit_point *const last = &RXB_TOP(curve), *from = last - 1;
    while (from > curve.at && 4 * from[-1].x >= last->x)
        from--;
    return log(last->y / from->y) / log(last->x / from->x);
}
