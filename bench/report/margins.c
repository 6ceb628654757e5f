#include "bench/report/margins.h"

const row_value margins_columns[RANKINGS] = {[RANK_TIME] = ROW_TIME,
                                             [RANK_INSTRUCTIONS] = ROW_INSTRUCTIONS,
                                             [RANK_STATES] = ROW_STATES,
                                             [RANK_TRANSITIONS] = ROW_TRANSITIONS,
                                             [RANK_MEMORY] = ROW_PEAK_BYTES};

/* Goes through a group's expressions, with all rivals in step. */
typedef struct {
    const rivals *among;
    row_value column;
    uint32_t expression, *next; /* the second by entrant, as is: */
    double *costs;              /* NAN where it has none */
} walk;

static walk start_walk(rxb_arena *arena, const rivals *among, row_value column) {
    return (walk){among, column, 0, RXB_ZEROS(arena, uint32_t, among->entrants.count),
                  RXB_NEW(arena, double, among->entrants.count)};
}

static bool step(walk *w) {
    for (uint32_t who = 0; who < w->among->entrants.count; who++) {
        const measurements rows = w->among->entrants.at[who].series->rows;
        const bool here =
            w->next[who] < rows.count && rows.at[w->next[who]]->expression == w->expression;
        const measurement *const row = here ? rows.at[w->next[who]++] : NULL;
        w->costs[who] = row && row->status == ROW_OK ? measurement_value(row, w->column) : NAN;
    }
    return w->expression++ < w->among->entrants.at->series->group->expressions;
}

/* Until the end, the means hold sums of logarithms. */
static void add_expression(column_margins *it, const walk *w) {
    double least = INFINITY;
    for (uint32_t i = 0; i < it->ranking.order.count; i++) {
        const double cost = w->costs[it->ranking.order.at[i].who];
        least = cost > 0 ? fmin(least, cost) : 0;
    }
    for (uint32_t who = 0; least > 0 && isfinite(least) && who < w->among->entrants.count; who++) {
        margin *const own = &it->margins[who];
        const double ratio = w->costs[who] / least;
        if (!(ratio > 0))
            continue;
        const measurement *const row = it->entrants[who].series->rows.at[w->next[who] - 1];
        it->least_nodes = fmin(it->least_nodes, measurement_value(row, ROW_NODES));
        it->most_nodes = fmax(it->most_nodes, measurement_value(row, ROW_NODES));
        *own =
            (margin){own->compared + 1, own->mean_ratio + log(ratio), fmax(ratio, own->worst_ratio),
                     ratio >= own->worst_ratio ? row : own->worst};
    }
}

static column_margins margins_in(rxb_arena *arena, const rivals *among, row_value column) {
    const uint32_t count = among->entrants.count;
    ranking_tally tally = {.patterns.arena = arena, .algorithms = count};
    bool *const admitted = RXB_NEW(arena, bool, count);
    for (uint32_t who = 0; who < count; who++)
        admitted[who] = among->entrants.at[who].series->statuses[ROW_WRONG] == 0;
    for (walk w = start_walk(arena, among, column); step(&w);)
        ranking_add(&tally, w.costs);
    column_margins it = {column,
                         among->entrants.at,
                         ranking_of(arena, &tally, admitted),
                         RXB_ZEROS(arena, margin, count),
                         NAN,
                         NAN};
    for (walk w = start_walk(arena, among, column); it.ranking.shared > 0 && step(&w);)
        add_expression(&it, &w);
    for (uint32_t who = 0; who < count; who++)
        it.margins[who].mean_ratio =
            exp(it.margins[who].mean_ratio / fmax(it.margins[who].compared, 1));
    return it;
}

kind_margins_list margins_of(rxb_arena *arena, const report_group *group) {
    const rivals_list kinds = rivals_by_kind(arena, group);
    kind_margins_list all = {0};
    for (uint32_t i = 0; i < kinds.count; i++) {
        kind_margins next = {.among = kinds.at[i]};
        for (ranking_measure measure = 0; measure < RANKINGS; measure++)
            next.by[measure] = margins_in(arena, &next.among, margins_columns[measure]);
        RXB_PUSH(arena, all, next);
    }
    return all;
}
