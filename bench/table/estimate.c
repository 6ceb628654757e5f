#include "bench/table/estimate.h"

#include "bench/stats/quantiles.h"

estimate estimate_of(number_list values, bool drawn) {
    if (values.count == 0)
        return (estimate){NAN, NAN, false, false};
    const double n = values.count;
    double sum = 0, squares = 0, cubes = 0, farthest = 0;
    bool varies = false;
    for (uint32_t i = 0; i < values.count; i++) {
        sum += values.at[i];
        varies |= values.at[i] != values.at[0];
    }
    estimate e = {varies ? sum / n : values.at[0], NAN,
                  .few = drawn && n < ESTIMATE_FEWEST_SAMPLES};
    if (!drawn || n == 1)
        return e;
    for (uint32_t i = 0; i < values.count; i++) {
        const double distance = values.at[i] - e.mean;
        squares += distance * distance;
        cubes += distance * distance * distance;
        farthest = fmax(farthest, distance * distance);
    }
    e.reach = student_quantile(values.count - 1) * sqrt(squares / (n - 1) / n);
    /* Cochran's rule asks for n > 25 skewness^2. Two long tails may cancel in the skewness, so no
     * one value may make half of the variance either. */
    const double skewness = cubes / n / pow(squares / n, 1.5);
    e.heavy_tail = !e.few && varies && (n < 25 * skewness * skewness || farthest > squares / 2);
    return e;
}
