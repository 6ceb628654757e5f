#include "bench/fit/growth.h"

#include <math.h>

#include "base/text.h"

enum { MOST_DOUBLINGS = 8 };

/* The likeliest class, and the next below it for the rest of the last value. */
static fit_curve imagined(rxb_arena *arena, fit_point last, const fit_growth *growth, double first,
                          int further, double noise) {
    const fit_order leading = growth->likeliest;
    const fit_order lower = leading.logs > 0
                                ? (fit_order){.power = leading.power, .logs = leading.logs - 1}
                                : (fit_order){.power = leading.power - 0.5};
    const double share = fmin(growth->constant * exp(order_log_at(leading, last.x)) / last.y, 0.99);
    fit_curve curve = {0};
    for (int doublings = (int)ceil(log2(first / last.x)); doublings <= further; doublings++) {
        const double x = ldexp(last.x, doublings);
        const double y = share * exp(order_log_at(leading, x) - order_log_at(leading, last.x)) +
                         (1 - share) * exp(order_log_at(lower, x) - order_log_at(lower, last.x));
        RXB_PUSH(arena, curve, (fit_point){x, y, noise * y});
    }
    return curve;
}

static bool is_narrower(const fit_growth *a, const fit_growth *b) {
    const int low = order_compare(a->at_least, b->at_least, 0);
    const int high = order_compare(b->at_most, a->at_most, 0);
    return a->status >= GROWTH_RANGE && low >= 0 && high >= 0 && low + high > 0;
}

const char *forecast_sizes(rxb_arena *arena, fit_curve curve, const fit_growth *growth) {
    const fit_point last = RXB_TOP(curve);
    if (growth->at_most.rate != 0)
        return rxb_format(arena, "each size past %.0f may narrow that", last.x);
    const double first = fmin(curve.at[0].x, GROWTH_SETTLED_X);
    const double noise = hypot(growth->noise, last.error / last.y);
    fit_growth then = {0};
    for (int further = 2; further <= MOST_DOUBLINGS; further += 2) {
        then = growth_of(arena, imagined(arena, last, growth, first, further, noise), FIT_COUNTS);
        if (then.status == GROWTH_ONE_CLASS)
            return rxb_format(arena, "to tell which, try sizes %.0f..%.0f", first,
                              ldexp(last.x, further));
    }
    return rxb_format(arena, "at %.2g%% noise, sizes %.0f..%.0f %s narrow that", 100 * noise, first,
                      ldexp(last.x, MOST_DOUBLINGS),
                      is_narrower(&then, growth) ? "may" : "would hardly");
}
