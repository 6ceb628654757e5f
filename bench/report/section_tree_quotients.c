#include "bench/plot/page.h"
#include "bench/report/sections.h"

enum { FOLLOW, EQUATION, JOIN, QUOTIENTS };

static const char *const quotients[QUOTIENTS + 1] = {"tree-follow", "tree-equation", "tree-join",
                                                     NULL};

/* Counts of expressions, by their automata's states. */
typedef enum {
    COMPARED,
    FOLLOW_SMALLER,
    EQUATION_SMALLER,
    JOINED,
    JOIN_SMALLER,
    JOIN_LARGER,
    TALLIES
} tally;

static void count_group(rxb_arena *arena, const report_group *group, uint32_t *counts) {
    row_values states[QUOTIENTS];
    for (size_t i = 0; i < QUOTIENTS; i++)
        states[i] = groups_column(arena, results_find(group->rows, quotients[i]), ROW_STATES);
    groups_align(&states[FOLLOW], &states[EQUATION]);
    counts[COMPARED] = states[FOLLOW].count;
    for (uint32_t i = 0; i < counts[COMPARED]; i++) {
        counts[FOLLOW_SMALLER] += states[FOLLOW].at[i].value < states[EQUATION].at[i].value;
        counts[EQUATION_SMALLER] += states[FOLLOW].at[i].value > states[EQUATION].at[i].value;
    }
    groups_align(&states[FOLLOW], &states[JOIN]);
    groups_align(&states[EQUATION], &states[JOIN]);
    counts[JOINED] = states[JOIN].count;
    for (uint32_t i = 0; i < counts[JOINED]; i++) {
        const double smaller = fmin(states[FOLLOW].at[i].value, states[EQUATION].at[i].value);
        counts[JOIN_SMALLER] += states[JOIN].at[i].value < smaller;
        counts[JOIN_LARGER] += states[JOIN].at[i].value > smaller;
    }
}

static void append_conclusion(rxb_text *page, const uint32_t *total) {
    rxb_append_format(page,
                      "<p>Of %u expressions, the follow automaton has fewer states on %u and the "
                      "equation automaton on %u: %s.",
                      total[COMPARED], total[FOLLOW_SMALLER], total[EQUATION_SMALLER],
                      total[FOLLOW_SMALLER] && total[EQUATION_SMALLER]
                          ? "<strong>the two are incomparable</strong>"
                          : "these rows alone do not show that the two are incomparable");
    if (total[JOIN_LARGER])
        rxb_append_format(page,
                          " <strong>The join is larger than one of them on %u</strong>, which a "
                          "quotient of both cannot be.",
                          total[JOIN_LARGER]);
    else if (total[JOINED])
        rxb_append_format(page,
                          " <strong>The join is no larger than either</strong> on all %u that it "
                          "built, and smaller than both on %u.",
                          total[JOINED], total[JOIN_SMALLER]);
    rxb_append(page, "</p>\n");
}

static void append_figure(report *out, const report_group *group) {
    const report_group three = chart_subset(out->arena, group, "quotients", quotients);
    if (group->family && !group->family->random) {
        const plot_curves curves = chart_curves(out->scratch, &three, ROW_STATES);
        chart_show(out, group, &curves, rxb_format(out->arena, "%s.", group->family->summary));
    } else {
        chart_show_ratios(out, &three, results_find(group->rows, quotients[EQUATION]), ROW_STATES);
    }
}

void section_tree_quotients(report *out, const report_groups *groups) {
    rxb_text rows = {.arena = out->arena};
    RXB_VECTOR(const report_group *) shown = {0};
    uint32_t total[TALLIES] = {0};
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        uint32_t counts[TALLIES] = {0};
        count_group(out->scratch, group, counts);
        if (counts[COMPARED] == 0)
            continue;
        if (counts[FOLLOW_SMALLER] + counts[EQUATION_SMALLER] + counts[JOIN_SMALLER] > 0)
            RXB_PUSH(out->arena, shown, group);
        rxb_append(&rows, "<tr>");
        page_append_element(&rows, "td", group->title);
        for (tally i = 0; i < TALLIES; i++) {
            total[i] += counts[i];
            rxb_append_format(&rows, "<td class=number>%u", counts[i]);
        }
    }
    if (total[COMPARED] == 0)
        return;
    append_conclusion(&out->page, total);
    page_open_table(&out->page,
                    (const char *const[]){"family", ">expressions", ">follow smaller",
                                          ">equation smaller", ">with a join", ">join below both",
                                          ">join above either", NULL});
    rxb_append(&out->page, rxb_string(&rows));
    page_close_table(&out->page);
    rxb_append(&out->page, "<div class=figures>\n");
    for (uint32_t i = 0; i < shown.count; i++)
        append_figure(out, shown.at[i]);
    rxb_append(&out->page, "</div>\n");
}
