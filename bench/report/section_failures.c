#include "bench/plot/page.h"
#include "bench/report/sections.h"

/* Per algorithm and status; further causes share one line. */
enum { MOST_CAUSES = 6 };

typedef struct {
    const measurement *first;
    uint32_t cells;
} cause;

static const char *badge_of(row_status status) {
    return status >= ROW_CRASHED ? "bad" : "unsure";
}

static void append_cause(report *out, const report_group *group, cause why, const char *message) {
    const row_status status = why.first->status;
    rxb_append(&out->page, "<tr>");
    page_append_element(&out->page, "td", group->title);
    page_append_element(&out->page, "td", why.first->origin->series->label);
    rxb_append_format(&out->page, "<td><span class=%s>%u %s</span>", badge_of(status), why.cells,
                      row_status_names[status]);
    page_append_element(&out->page, "td", measurement_place(out->arena, why.first));
    page_append_element(&out->page, "td", message);
    rxb_append(&out->page, "\n");
}

static void append_status(report *out, const report_group *group, const result_series *series,
                          row_status status) {
    cause causes[MOST_CAUSES + 1] = {0};
    for (uint32_t i = 0; series->statuses[status] > 0 && i < series->rows.count; i++) {
        const measurement *const row = series->rows.at[i];
        if (row->status != status)
            continue;
        cause *same = causes;
        while (same < causes + MOST_CAUSES && same->first && same->first->message != row->message)
            same++;
        *same = (cause){same->first ? same->first : row, same->cells + 1};
    }
    for (size_t i = 0; i <= MOST_CAUSES && causes[i].first; i++)
        append_cause(out, group, causes[i],
                     i < MOST_CAUSES ? measurement_message(causes[i].first)
                                     : "other causes: see the CSV file");
}

void section_failures(report *out, const report_groups *groups) {
    const size_t before = out->page.length;
    rxb_append(&out->page, "<div class=cards>");
    page_open_table(&out->page, (const char *const[]){"family", "algorithm", "cells", "the first",
                                                      "cause", NULL});
    const size_t empty = out->page.length;
    /* Wrong answers and crashes, the last statuses, come first. */
    for (int serious = 1; serious >= 0; serious--)
        for (const report_group *group = groups->at; group < groups->at + groups->count; group++)
            for (uint32_t i = 0; i < group->series.count; i++)
                for (row_status status = ROW_OK + 1; status < ROW_STATUSES; status++)
                    if ((status >= ROW_CRASHED) == serious)
                        append_status(out, group, group->series.at[i], status);
    const bool none = out->page.length == empty;
    page_close_table(&out->page);
    rxb_append(&out->page, "</div>\n");
    if (none)
        out->page.length = before;
}

static cause cause_of_status(const report_groups *groups, row_status status) {
    cause all = {0};
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++)
        for (uint32_t i = 0; i < group->series.count; i++) {
            const result_series *const series = group->series.at[i];
            all.cells += series->statuses[status];
            for (measurement **row = series->rows.at; all.cells > 0 && !all.first; row++)
                all.first = (*row)->status == status ? *row : NULL;
        }
    return all;
}

void section_failures_in_brief(report *out, const report_groups *groups) {
    rxb_text *const page = &out->page;
    bool any = false;
    for (row_status status = ROW_STATUSES - 1; status > ROW_OK; status--) {
        const cause all = cause_of_status(groups, status);
        if (!all.first)
            continue;
        rxb_append_format(page, "<p class=failure><span class=%s>%s %s</span> ", badge_of(status),
                          unit_format(out->arena, UNIT_COUNT, all.cells), row_status_names[status]);
        page_append_element(
            page, "span",
            rxb_format(out->arena, "%s%s on %s%s%s", all.cells > 1 ? "such as " : "",
                       all.first->origin->series->label, measurement_place(out->arena, all.first),
                       *measurement_message(all.first) ? ": " : "",
                       measurement_message(all.first)));
        rxb_append(page, "</p>\n");
        any = true;
    }
    rxb_append(page, any ? "<p class=small><a href=\"" FAILURES_PAGE
                           "\">All of them, by cause</a>\n"
                         : "<p class=small>Nothing: every row is ok.\n");
}
