#include "bench/plot/page.h"
#include "bench/report/sections.h"

typedef struct {
    const char *plain, *compressed;
} forms;

static const forms pairs[] = {{"tree-bottom-up", "tree-bottom-up-compressed"},
                              {"tree-father", "tree-father-compressed"}};

/* A compressed automaton's rules plus the sizes of their state sets. */
static row_values compressed_sizes(rxb_arena *arena, const result_series *series) {
    row_values rules = groups_column(arena, series, ROW_TRANSITIONS);
    row_values sets = groups_column(arena, series, ROW_SET_SUM);
    groups_align(&rules, &sets);
    for (uint32_t i = 0; i < rules.count; i++)
        rules.at[i].value += sets.at[i].value;
    return rules;
}

/* Adds both forms' curves, and a row for the largest size that both built, if there is one. */
static void compare_forms(const report_group *group, const forms *pair, plot_curves *curves,
                          rxb_text *rows, rxb_arena *arena) {
    row_values plain =
        groups_column(arena, results_find(group->rows, pair->plain), ROW_TRANSITIONS);
    row_values small = compressed_sizes(arena, results_find(group->rows, pair->compressed));
    const plot_series series[] = {
        {.label = pair->plain, .points = groups_curve(arena, group, plain, ROW_TRANSITIONS)},
        {.label = pair->compressed, .points = groups_curve(arena, group, small, ROW_TRANSITIONS)}};
    groups_align(&plain, &small);
    if (plain.count == 0)
        return;
    RXB_PUSH(arena, curves->series, series[0]);
    RXB_PUSH(arena, curves->series, series[1]);
    const plot_points before = groups_curve(arena, group, plain, ROW_TRANSITIONS);
    const plot_points after = groups_curve(arena, group, small, ROW_TRANSITIONS);
    rxb_append(rows, "<tr>");
    page_append_element(rows, "td", group->title);
    rxb_append_format(rows,
                      "<td>%s<td class=number>%s<td class=number>%s<td class=number>%s"
                      "<td class=number>%s\n",
                      pair->plain, unit_format(arena, UNIT_COUNT, RXB_TOP(before).x),
                      unit_format(arena, UNIT_COUNT, RXB_TOP(before).y),
                      unit_format(arena, UNIT_COUNT, RXB_TOP(after).y),
                      unit_format(arena, UNIT_RATIO, RXB_TOP(before).y / RXB_TOP(after).y));
}

void section_compression(report *out, const report_groups *groups) {
    rxb_arena *const arena = out->scratch;
    rxb_text rows = {.arena = out->arena};
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        plot_curves curves = {.name = rxb_format(arena, "compression %s", group->stem),
                              .title = rxb_format(arena, "%s: plain and compressed", group->title),
                              .x = groups_size_axis(group),
                              .y = {"rules + state sets", UNIT_COUNT, false}};
        for (size_t i = 0; group->rows->sized && i < RXB_COUNT(pairs); i++)
            compare_forms(group, &pairs[i], &curves, &rows, arena);
        chart_show(out, group, &curves, "");
    }
    if (rows.length == 0)
        return;
    const char *const figures = rxb_string(&out->page);
    out->page = (rxb_text){.arena = out->arena};
    rxb_append(&out->page,
               "<p>A compressed rule has a set of states for each argument, so the fair measure is "
               "its rules plus the sizes of those sets. These are medians at the largest size that "
               "both forms built; a saving below 1× is a loss.</p>\n");
    page_open_table(&out->page,
                    (const char *const[]){"family", "automaton", ">size", ">plain rules",
                                          ">compressed rules + sets", ">saving", NULL});
    rxb_append(&out->page, rxb_string(&rows));
    page_close_table(&out->page);
    rxb_append_format(&out->page, "<div class=figures>\n%s</div>\n", figures);
}
