#include "bench/table/estimate.h"

#include <math.h>

#include "bench/stats/student.h"

const char *const caveat_names[CAVEATS] = {[CAVEAT_LOST] = "lost",
                                           [CAVEAT_HEAVY_TAIL] = "heavy-tail",
                                           [CAVEAT_FEW] = "few",
                                           [CAVEAT_PARTIAL] = "partial"};

/* Welford's update, with its third moment: no large sums are subtracted. */
void estimate_add(rxb_arena *arena, estimate_sums *sums, double value) {
    const bool first = sums->count == 0;
    const double before = (double)sums->count, now = before + 1;
    const double distance = first ? 0 : value - sums->sum / before, step = distance / now;
    const double gain = distance * step * before;
    sums->cubes += gain * step * (now - 2) - 3 * step * sums->squares;
    sums->squares += gain;
    sums->sum += value;
    sums->count++;
    sums->least = first ? value : fmin(sums->least, value);
    sums->most = first ? value : fmax(sums->most, value);
    histogram_add(arena, &sums->histogram, value);
}

/* Cochran's rule asks for n > 25 skewness^2. Two long tails may cancel in the skewness, so no one
 * value may make half of the variance either. */
static bool has_heavy_tail(const estimate_sums *sums, double mean) {
    const double n = (double)sums->count, deviation = sqrt(sums->squares / n);
    const double skewness = sums->cubes / n / pow(deviation, 3);
    const double farthest = fmax(sums->most - mean, mean - sums->least);
    return n < 25 * skewness * skewness || farthest * farthest > sums->squares / 2;
}

static void count_losses(const estimate_sums *sums, estimate *e) {
    for (row_status cause = 0; cause < ROW_STATUSES; cause++) {
        e->lost += sums->lost[cause];
        if (sums->lost[cause] > sums->lost[e->commonest_loss])
            e->commonest_loss = cause;
    }
    e->caveats[CAVEAT_LOST] = e->lost > 0;
}

estimate estimate_of(estimate_sums *sums, estimate_source source) {
    estimate e = {.samples = sums->count,
                  .mean = NAN,
                  .reach = NAN,
                  .least = NAN,
                  .median = NAN,
                  .most = NAN};
    count_losses(sums, &e);
    if (sums->count == 0)
        return e;
    const double n = (double)sums->count;
    const bool varies = sums->least < sums->most;
    e.mean = varies ? sums->sum / n : sums->least;
    e.least = sums->least;
    e.most = sums->most;
    e.median = fmin(fmax(histogram_median(&sums->histogram), e.least), e.most);
    e.median_error = histogram_error(&sums->histogram);
    e.exact = source == EVERY && e.lost == 0;
    e.caveats[CAVEAT_PARTIAL] = source == SOME_OF_ALL;
    if (e.exact)
        e.reach = 0;
    if (source != DRAWN)
        return e;
    if (sums->count > 1)
        e.reach =
            varies ? student_quantile(sums->count - 1) * sqrt(sums->squares / (n - 1) / n) : 0;
    e.caveats[CAVEAT_FEW] = sums->count < ESTIMATE_FEWEST_SAMPLES;
    e.caveats[CAVEAT_HEAVY_TAIL] = !e.caveats[CAVEAT_FEW] && varies && has_heavy_tail(sums, e.mean);
    return e;
}
