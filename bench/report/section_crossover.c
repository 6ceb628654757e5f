#include "bench/plot/page.h"
#include "bench/report/sections.h"

static const char *const algorithms[] = {"cfp", "weighted-position", NULL};
static const row_value columns[] = {ROW_TRANSITIONS, ROW_TIME};

/* Marks the size from which cfp stays below, over the expressions that both built, and says so.
 * NULL if there are none. */
static const char *mark_crossover(rxb_arena *arena, const report_group *pair, row_value column,
                                  plot_curves *curves) {
    row_values ours = groups_column(arena, pair->series.at[0], column);
    row_values theirs = groups_column(arena, pair->series.at[1], column);
    groups_align(&ours, &theirs);
    const plot_points cfp = groups_curve(arena, pair, ours, column);
    const plot_points position = groups_curve(arena, pair, theirs, column);
    if (cfp.count == 0)
        return NULL;
    uint32_t from = cfp.count;
    while (from > 0 && cfp.at[from - 1].y < position.at[from - 1].y)
        from--;
    const char *const last = unit_format(arena, UNIT_COUNT, RXB_TOP(cfp).x);
    const char *const ratio = unit_format(arena, UNIT_RATIO, RXB_TOP(cfp).y / RXB_TOP(position).y);
    if (from == cfp.count)
        return rxb_format(arena,
                          "cfp is not ahead at size %s, the largest that both built: it has "
                          "%s the %s.",
                          last, ratio, chart_measure_of(column)->noun);
    const char *const first = unit_format(arena, UNIT_COUNT, cfp.at[from].x);
    RXB_PUSH(
        arena, curves->marks,
        (plot_mark){cfp.at[from].x, cfp.at[from].y, rxb_format(arena, "cfp ahead from %s", first)});
    const char *const before = from == 0
                                   ? "the smallest measured"
                                   : rxb_format(arena, "not yet at %s",
                                                unit_format(arena, UNIT_COUNT, cfp.at[from - 1].x));
    return rxb_format(arena, "cfp is ahead from size %s (%s). At %s it has %s the %s.", first,
                      before, last, ratio, chart_measure_of(column)->noun);
}

void section_crossover(report *out, const report_groups *groups) {
    bool any = false;
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        if (!results_find(group->rows, algorithms[0]))
            continue;
        const report_group pair = chart_subset(out->arena, group, "crossover", algorithms);
        for (size_t i = 0; group->rows->sized && pair.series.count == 2 && i < RXB_COUNT(columns);
             i++) {
            plot_curves curves = chart_curves(out->scratch, &pair, columns[i]);
            const char *const finding = mark_crossover(out->scratch, &pair, columns[i], &curves);
            if (!finding)
                continue;
            if (!any)
                rxb_append(&out->page,
                           "<p>The position automaton can have a quadratic number of transitions; "
                           "<code>cfp</code> keeps to O(n log² n), at the price of more states and "
                           "more work per node. A ring marks the size from which its median stays "
                           "below that of <code>weighted-position</code>.</p>\n"
                           "<div class=figures>\n");
            any = true;
            chart_show(out, group, &curves, finding);
        }
    }
    rxb_append(&out->page, any ? "</div>\n" : "");
}
