#include "bench/plot/page.h"
#include "bench/report/sections.h"
#include "expr/parse.h"

/* What Coupet-Grimal (1991, section 4) printed: the states, and Prolog's seconds on a Sun 3/60.
 * bench/coupet-grimal.txt has the same expressions, for `sweep`. */
typedef struct {
    const char *expression;
    double states, seconds;
} printed_row;

static const printed_row printed[] = {
    {"(aaa)*-(aa)*", 6, 0.05},     {"(aaa)*&(aa)*", 6, 0.05},      {"(a+b)*a(a+b)", 4, 0.08},
    {"(a+b)*a(a+b)^2", 8, 0.4},    {"(a+b)*a(a+b)^3", 16, 11.5},   {"(ba*b+ab*ab*)*", 8, 0.2},
    {"((ba*)^2b+ab*ab*)*", 15, 1}, {"((ba*)^3b+ab*ab*)*", 28, 10},
};

/* Ended by NULL, which is not counted. */
static rxb_texts dfa_builders(rxb_arena *arena) {
    rxb_texts names = {0};
    for (size_t i = 0; i < rxb_builder_count; i++)
        if (rxb_builders[i].kind == RXB_DFA_BUILDER)
            RXB_PUSH(arena, names, rxb_builders[i].name);
    RXB_PUSH(arena, names, NULL);
    names.count--;
    return names;
}

/* A timed row, if there is one, among the files of expressions that were read as the paper means
 * them. */
static const measurement *find_row(const report_groups *groups, const char *algorithm,
                                   uint64_t fingerprint) {
    const measurement *found = NULL;
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        const result_series *const series = group->rows->sized || *group->rows->settings
                                                ? NULL
                                                : results_find(group->rows, algorithm);
        for (uint32_t i = 0; series && i < series->rows.count; i++)
            if (series->rows.at[i]->fingerprint == fingerprint &&
                (!found || isnan(measurement_value(found, ROW_TIME))))
                found = series->rows.at[i];
    }
    return found;
}

/* Returns whether any builder ran on this expression. */
static bool append_row(report *out, const report_groups *groups, rxb_texts builders,
                       const printed_row *paper) {
    rxb_arena *const arena = out->arena;
    const rxb_cursor text = rxb_cursor_on(arena, paper->expression, strlen(paper->expression));
    const uint64_t fingerprint = rxb_expr_fingerprint(rxb_parse_expr(text, &(rxb_options){0}));
    rxb_text times = {.arena = arena};
    double states = NAN;
    bool any = false;
    for (uint32_t i = 0; i < builders.count; i++) {
        const measurement *const row = find_row(groups, builders.at[i], fingerprint);
        const bool ok = row && row->status == ROW_OK;
        any |= row != NULL;
        /* If the builders differ, the one that is off is shown. */
        if (ok && (isnan(states) || states == paper->states))
            states = measurement_value(row, ROW_STATES);
        page_append_element(&times, ok ? "td class=number" : "td class=\"number quiet\"",
                            row && !ok ? row_status_names[row->status]
                                       : unit_format(arena, UNIT_NANOSECONDS,
                                                     row ? measurement_value(row, ROW_TIME) : NAN));
    }
    rxb_append(&out->page, "<tr><td>");
    page_append_element(&out->page, "code", paper->expression);
    rxb_append_format(&out->page,
                      "<td class=number>%.0f<td class=number><span class=%s>%s</span>"
                      "<td class=number>%g s%s\n",
                      paper->states,
                      isnan(states)             ? "unsure"
                      : states == paper->states ? "good"
                                                : "bad",
                      unit_format(arena, UNIT_COUNT, states), paper->seconds, rxb_string(&times));
    return any;
}

static void append_table(report *out, const report_groups *groups, rxb_texts builders) {
    const size_t before = out->page.length;
    rxb_append(&out->page, "<p>Coupet-Grimal's table of 1991, whose times are those of Prolog on a "
                           "Sun 3/60, beside this run.</p>\n");
    rxb_texts headings = {0};
    TEXTS_APPEND(out->arena, &headings, "expression", ">states, printed", ">states, measured",
                 ">time, printed");
    for (uint32_t i = 0; i < builders.count; i++)
        RXB_PUSH(out->arena, headings, rxb_format(out->arena, ">%s", builders.at[i]));
    RXB_PUSH(out->arena, headings, NULL);
    page_open_table(&out->page, headings.at);
    bool any = false;
    for (size_t i = 0; i < RXB_COUNT(printed); i++)
        any |= append_row(out, groups, builders, &printed[i]);
    page_close_table(&out->page);
    if (!any)
        out->page.length = before;
}

void section_dfa(report *out, const report_groups *groups) {
    const rxb_texts builders = dfa_builders(out->arena);
    append_table(out, groups, builders);
    bool any = false;
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        if (!group->family || group->family->kind != RXB_DFA_BUILDER || group->family->random)
            continue;
        const report_group subset = chart_subset(out->arena, group, "dfa", builders.at);
        plot_curves curves = chart_curves(out->scratch, &subset, ROW_TIME);
        if (curves.series.count < 2)
            continue;
        rxb_append(&out->page, any ? "" : "<div class=figures>\n");
        any = true;
        curves.x.linear = true;
        chart_show(out, group, &curves,
                   rxb_format(out->arena,
                              "%s. Here n is on a linear axis, so exponential growth "
                              "is a straight line.",
                              group->family->summary));
    }
    rxb_append(&out->page, any ? "</div>\n" : "");
}
