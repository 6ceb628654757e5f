#include "bench/fit/finding.h"

#include <math.h>

#include "base/text.h"
#include "bench/fit/variables.h"

/* What the arithmetic of a formula may lose. Counts below 10^12 that differ are still unequal. */
static const double rounding = 1e-13;

void fit_ask_relation(fit_question *question, formula_relation relation) {
    question->kind = FIT_RELATION;
    question->rows.y = relation.left;
    question->rows.bound = relation.right;
    question->order = relation.order;
}

static fit_slope exponent_of(fit_curve means) {
    uint32_t first = means.count;
    while (first > 0 && means.at[first - 1].y > 0)
        first--;
    return slope_at_end(first ? means.at + first : means.at, means.count - first);
}

static fit_ruling rule_on_relation(rxb_arena *arena, const fit_series *series,
                                   formula_order order) {
    const uint32_t count = series->observations.count;
    uint32_t equalities = 0;
    for (uint32_t i = 0; i < count; i++) {
        const observation *const seen = &series->observations.at[i];
        const bool equal = fabs(seen->y - seen->bound) <= rounding * fabs(seen->bound);
        if (equal ? order == FORMULA_LESS : order == FORMULA_EQUAL || seen->y > seen->bound)
            return (fit_ruling){.verdict = FIT_EXCEEDED,
                                .reason = rxb_format(arena, "%.15g against %.15g on %s", seen->y,
                                                     seen->bound, reading_place(arena, seen->row))};
        equalities += equal;
    }
    if (equalities == 0)
        return (fit_ruling){.verdict = FIT_HOLDS,
                            .reason = rxb_format(arena, "less on %u of %u rows", count, count)};
    return (fit_ruling){.verdict = FIT_TIGHT,
                        .reason = rxb_format(arena, "equal on %u of %u rows", equalities, count)};
}

/* The mean tends to the limit if its distance from it grows more slowly than a constant. */
static fit_ruling rule_on_limit(rxb_arena *arena, fit_case it, double limit) {
    const fit_curve means = it.measure;
    uint32_t arrived = 0;
    it.measure = (fit_curve){0};
    for (uint32_t i = 0; i < means.count; i++) {
        const fit_point mean = means.at[i];
        RXB_PUSH(arena, it.measure, (fit_point){mean.x, fabs(mean.y - limit), mean.error});
        arrived = RXB_TOP(it.measure).y <= rounding * fabs(limit) ? arrived + 1 : 0;
    }
    if (arrived > 1 && 2 * arrived >= means.count)
        return (fit_ruling){.verdict = FIT_HOLDS, .reason = "at the limit"};
    fit_ruling ruling = verdict_on(arena, &it);
    ruling.reason = rxb_format(arena, "the distance%s %s",
                               ruling.verdict == FIT_INCONCLUSIVE ? ":" : "", ruling.reason);
    ruling.verdict = ruling.verdict == FIT_TIGHT ? FIT_EXCEEDED : ruling.verdict;
    return ruling;
}

static fit_values values_in(const formula *f) {
    for (uint32_t i = 0; i < f->variables.count; i++)
        if (row_metric_of(f->variables.at[i].column) == METRIC_TIME)
            return FIT_TIMES;
    return FIT_COUNTS;
}

static fit_finding answer(rxb_arena *arena, const fit_question *question,
                          const fit_series *series) {
    const formula *const bound = &question->rows.bound;
    const fit_pools pools = pools_of(arena, series);
    fit_case it = {.measure = means_of_y(arena, pools),
                   .bound = means_of_bound(arena, pools),
                   .values = values_in(&question->rows.y),
                   .x = series->x};
    fit_finding found = {.series = *series,
                         .ratio = means_of_ratio(arena, pools),
                         .exponent = exponent_of(it.measure),
                         .ruling = {.verdict = FIT_INCONCLUSIVE, .reason = ""}};
    if (series->observations.count == 0) {
        found.ruling.reason = "no row has these values";
        return found;
    }
    switch (question->kind) {
    case FIT_BOUND:
        it.bound_class = variables_class_of(arena, bound, pools);
        found.ruling = verdict_on(arena, &it);
        if (found.ruling.verdict == FIT_TIGHT)
            found.untested = variables_untested(arena, bound, pools);
        break;
    case FIT_LIMIT:
        found.ruling = rule_on_limit(arena, it, question->limit);
        break;
    case FIT_RELATION:
        found.ruling = rule_on_relation(arena, series, question->order);
        found.ruling.growth = growth_of(arena, it.measure, it.values);
        break;
    case FIT_EXPONENT:
        found.ruling.growth = growth_of(arena, it.measure, it.values);
        break;
    }
    return found;
}

fit_findings fit_answer(const result_table *table, const fit_question *question) {
    const series_list list = series_of(table, &question->rows);
    fit_findings findings = {0};
    for (uint32_t i = 0; i < list.count; i++)
        RXB_PUSH(table->arena, findings, answer(table->arena, question, &list.at[i]));
    return findings;
}

const char *fit_family_of(rxb_arena *arena, const fit_finding *finding) {
    const fit_series *const series = &finding->series;
    return *series->setting ? rxb_format(arena, "%s (%s)", series->family, series->setting)
                            : series->family;
}

const char *fit_range_of(rxb_arena *arena, const fit_finding *finding) {
    const fit_curve curve = finding->ratio;
    return curve.count ? rxb_format(arena, "%.0f..%.0f", curve.at[0].x, RXB_TOP(curve).x) : "";
}

const char *fit_reason_of(rxb_arena *arena, const fit_finding *finding) {
    const fit_series *const series = &finding->series;
    const reading *const failure = series->failure;
    rxb_text reason = {.arena = arena};
    rxb_append(&reason, finding->ruling.reason);
    if (finding->untested)
        rxb_append_format(&reason, "; %s", finding->untested);
    if (series->left_out > 0)
        rxb_append_format(&reason, "%s%u row%s left out", reason.length ? "; " : "",
                          series->left_out, series->left_out == 1 ? "" : "s");
    if (failure && series->observations.count == 0 && *failure->message)
        rxb_append_format(&reason, " (%s)", failure->message);
    else if (failure)
        rxb_append_format(&reason, " (%s)", row_status_names[failure->status]);
    return rxb_string(&reason);
}
