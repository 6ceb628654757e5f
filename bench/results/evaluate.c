#include "bench/results/evaluate.h"

#include <stdlib.h>

#include "base/names.h"

typedef struct variable_source {
    uint32_t column;
    const result_series *series; /* NULL if the algorithm has no rows here */
} variable_source;

/* In the series' own group. Failing that, in the one that differs from it only by settings, where a
 * row serves if its fingerprint shows the very same expression. */
static const result_series *partner_of(const result_series *own, const char *algorithm) {
    const result_group *const group = own->group;
    const measurement *const first = own->rows.at[0];
    const result_set *const set = first->origin->set;
    const result_series *partner = results_find(group, algorithm);
    if (strcmp(own->algorithm, algorithm) == 0)
        return own;
    if (group->ambiguous)
        measurement_fail(group->ambiguous,
                         rxb_format(set->arena,
                                    "this row has no sample, so its partner [%s] cannot be found",
                                    algorithm));
    for (uint32_t i = 0; partner && i < group->series.count; i++)
        if (group->series.at[i] != partner &&
            strcmp(group->series.at[i]->algorithm, algorithm) == 0)
            measurement_fail(
                first,
                rxb_format(set->arena,
                           "its partner could be %s or %s; give the runners names of their own",
                           partner->label, group->series.at[i]->label));
    if (partner)
        return partner;
    for (uint32_t i = 0; i < group->siblings; i++) {
        const result_group *const sibling = set->groups.at[group->first_sibling + i];
        const result_series *const found = islessgreater(sibling->alphabet, group->alphabet)
                                               ? NULL
                                               : results_find(sibling, algorithm);
        if (found && partner)
            return NULL;
        partner = found ? found : partner;
    }
    return partner;
}

series_formula evaluate_on(rxb_arena *arena, const formula *f, const result_series *series) {
    const rxb_texts columns = series->rows.at[0]->origin->set->columns;
    const series_formula bound = {f, RXB_NEW(arena, variable_source, f->variables.count),
                                  RXB_NEW(arena, double, f->variables.count)};
    for (uint32_t i = 0; i < f->variables.count; i++) {
        const formula_variable variable = f->variables.at[i];
        bound.sources[i] =
            (variable_source){texts_place(columns, variable.column),
                              variable.algorithm ? partner_of(series, variable.algorithm) : series};
    }
    return bound;
}

static int by_expression(const void *key, const void *element) {
    const measurement *const a = key, *const b = *(measurement *const *)element;
    if (a->origin->series->group != b->origin->series->group)
        return a->fingerprint ? measurement_expression_order(a, b) : -1;
    return (a->expression > b->expression) - (a->expression < b->expression);
}

static const measurement *row_beside(const measurement *row, const result_series *series) {
    if (!series || series == row->origin->series)
        return series ? row : NULL;
    measurement *const *const found =
        bsearch(row, (const void *)series->rows.at, series->rows.count, sizeof row, by_expression);
    return found ? *found : NULL;
}

/* The first loss stays, or else the first doubt. */
static void note(doubt *against, doubt it) {
    if (against->cause == DOUBT_NONE || (doubt_is_loss(it) && !doubt_is_loss(*against)))
        *against = it;
}

double evaluate_at(const series_formula *f, const measurement *row, doubt *against) {
    const char *const own = row->origin->series->label;
    note(against, doubt_about(row));
    for (uint32_t i = 0; i < f->formula->variables.count && !doubt_is_loss(*against); i++) {
        const measurement *const source = row_beside(row, f->sources[i].series);
        note(against, source ? doubt_about(source)
                             : (doubt){f->formula->variables.at[i].algorithm, DOUBT_NO_ROW, 1, ""});
        f->values[i] = source ? measurement_value(source, f->sources[i].column) : NAN;
        if (source && isnan(f->values[i]))
            note(against, (doubt){source->origin->series->label, DOUBT_NO_VALUE, 1, ""});
    }
    const double value = doubt_is_loss(*against) ? NAN
                         : f->formula->text      ? formula_value(f->formula, f->values)
                                                 : 1;
    if (isfinite(value))
        return value + 0.0; /* never -0 */
    note(against, (doubt){own, DOUBT_NO_VALUE, 1, ""});
    return NAN;
}

measure_metric evaluate_metric(rxb_arena *arena, const char *origin, const formula *f,
                               measure_metric metric) {
    for (uint32_t i = 0; i < f->variables.count; i++) {
        const char *const column = f->variables.at[i].column;
        const measure_metric needed = row_metric_of(column);
        rxb_error error;
        if (RXB_FIND_NAME(row_number_names, "column", column, &error) == RXB_NONE)
            rxb_fail(arena, RXB_INVALID, "%s: %s", origin, error.message);
        if (needed != METRIC_SIZE && metric != METRIC_SIZE && needed != metric)
            rxb_fail(arena, RXB_INVALID,
                     "%s: no row has both times and instructions; use one of them", origin);
        metric = needed == METRIC_SIZE ? metric : needed;
    }
    return metric;
}

bool evaluate_is_timed(const formula *f) {
    for (uint32_t i = 0; i < f->variables.count; i++)
        if (row_metric_of(f->variables.at[i].column) == METRIC_TIME)
            return true;
    return false;
}
