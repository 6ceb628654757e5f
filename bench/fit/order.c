#include "bench/fit/order.h"

#include <math.h>

#include "base/text.h"

enum { MOST_FACTORS = 3 };

/* What arithmetic may lose: in an exponent that was solved for, and in a value's logarithm. */
static const double exponent_rounding = 1e-6, value_rounding = 1e-12;

int order_compare(fit_order a, fit_order b, double slack) {
    const double gaps[][2] = {
        {a.rate - b.rate, (slack + exponent_rounding) * fabs(a.rate)},
        {a.power - b.power, slack * fabs(a.power) + exponent_rounding},
        {a.logs - b.logs, exponent_rounding},
        {a.loglogs - b.loglogs, exponent_rounding},
    };
    for (size_t i = 0; i < RXB_COUNT(gaps); i++)
        if (fabs(gaps[i][0]) > gaps[i][1])
            return gaps[i][0] < 0 ? -1 : 1;
    return 0;
}

double order_log_at(fit_order order, double x) {
    return order.rate * x + order.power * log(x) + order.logs * log(log2(x)) +
           order.loglogs * log(log2(log2(x)));
}

static void append_factor(rxb_text *out, const char *base, double exponent) {
    if (exponent == 0)
        return;
    if (exponent < 0)
        rxb_append(out, out->length ? "/" : "1/");
    else if (out->length)
        rxb_append_char(out, '*');
    rxb_append(out, base);
    if (fabs(exponent) != 1)
        rxb_append_format(out, "^%.4g", fabs(exponent));
}

const char *order_formula(rxb_arena *arena, fit_order order, const char *x) {
    rxb_text out = {.arena = arena};
    if (order.rate != 0)
        rxb_append_format(&out, "2^(%.4g*%s)", order.rate / M_LN2, x);
    append_factor(&out, x, order.power);
    append_factor(&out, rxb_format(arena, "log(%s)", x), order.logs);
    append_factor(&out, rxb_format(arena, "log(log(%s))", x), order.loglogs);
    return out.length ? rxb_string(&out) : "1";
}

static double rounded(double exponent) {
    return round(exponent / exponent_rounding) / (1 / exponent_rounding);
}

/* The product of powers of `factors` that passes through count + 1 points spread over the curve.
 * In logarithms that is a linear system, which Gauss-Jordan elimination solves. */
static fit_order through_points(fit_curve curve, const fit_order *factors, uint32_t count) {
    const fit_point last = RXB_TOP(curve);
    double rows[MOST_FACTORS][MOST_FACTORS + 1];
    for (uint32_t i = 0; i < count; i++) {
        const fit_point point = curve.at[(uint64_t)i * (curve.count - 1) / count];
        for (uint32_t j = 0; j < count; j++)
            rows[i][j] = order_log_at(factors[j], last.x) - order_log_at(factors[j], point.x);
        rows[i][count] = log(last.y) - log(point.y);
    }
    for (uint32_t pivot = 0; pivot < count; pivot++)
        for (uint32_t i = 0; i < count; i++) {
            const double multiple = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
            for (uint32_t j = 0; j <= count; j++)
                rows[i][j] -= multiple * rows[pivot][j];
        }
    fit_order order = {0};
    for (uint32_t i = 0; i < count; i++) {
        const double exponent = rows[i][count] / rows[i][i];
        order.rate += exponent * factors[i].rate;
        order.power += exponent * factors[i].power;
        order.logs += exponent * factors[i].logs;
        order.loglogs += exponent * factors[i].loglogs;
    }
    return order;
}

static bool is_multiple_of(fit_curve curve, fit_order order) {
    const fit_point last = RXB_TOP(curve);
    const double constant = log(last.y) - order_log_at(order, last.x);
    const double tolerance = value_rounding * (1 + fabs(order.rate) * last.x);
    for (uint32_t i = 0; i < curve.count; i++)
        if (!(fabs(log(curve.at[i].y) - order_log_at(order, curve.at[i].x) - constant) < tolerance))
            return false;
    return true;
}

bool order_of_monomial(fit_curve curve, fit_order *order) {
    static const struct {
        uint32_t count;
        fit_order factors[MOST_FACTORS];
    } shapes[] = {{2, {{.power = 1}, {.logs = 1}}},
                  {3, {{.power = 1}, {.logs = 1}, {.loglogs = 1}}},
                  {3, {{.power = 1}, {.logs = 1}, {.rate = 1}}}};
    for (size_t i = 0; i < RXB_COUNT(shapes); i++) {
        const fit_order found = through_points(curve, shapes[i].factors, shapes[i].count);
        if (is_multiple_of(curve, found)) {
            *order = (fit_order){found.rate, rounded(found.power), rounded(found.logs),
                                 rounded(found.loglogs)};
            return true;
        }
    }
    return false;
}
