#include "bench/plot/page.h"
#include "bench/report/sections.h"

/* Per algorithm and status; further causes share one line. */
enum { MOST_CAUSES = 6 };

typedef struct {
    const reading *first;
    uint32_t cells;
} cause;

static void append_cause(report *out, const survey_group *group, cause why, const char *message) {
    const row_status status = why.first->status;
    rxb_append(&out->page, "<tr>");
    page_append_element(&out->page, "td", group->title);
    page_append_element(&out->page, "td", why.first->algorithm);
    rxb_append_format(&out->page, "<td><span class=%s>%s</span><td class=number>%u",
                      status == ROW_WRONG || status == ROW_CRASHED ? "bad" : "unsure",
                      row_status_names[status], why.cells);
    page_append_element(&out->page, "td", reading_place(out->arena, why.first));
    page_append_element(&out->page, "td", message);
    rxb_append(&out->page, "\n");
}

static void append_status(report *out, const survey_group *group, const survey_track *track,
                          row_status status) {
    cause causes[MOST_CAUSES + 1] = {0};
    for (const reading *row = track->rows; row < track->rows + track->count; row++) {
        if (row->status != status)
            continue;
        cause *same = causes;
        while (same < causes + MOST_CAUSES && same->first &&
               strcmp(same->first->message, row->message) != 0)
            same++;
        *same = (cause){same->first ? same->first : row, same->cells + 1};
    }
    for (size_t i = 0; i <= MOST_CAUSES && causes[i].first; i++)
        append_cause(out, group, causes[i],
                     i < MOST_CAUSES ? causes[i].first->message : "other causes: see the CSV file");
}

void section_failures(report *out, const survey *groups) {
    const size_t before = out->page.length;
    page_open_table(&out->page, (const char *const[]){"family", "algorithm", "status", ">cells",
                                                      "the first", "cause", NULL});
    const size_t empty = out->page.length;
    /* Wrong answers and crashes, the last statuses, come first. */
    for (int serious = 1; serious >= 0; serious--)
        for (const survey_group *group = groups->at; group < groups->at + groups->count; group++)
            for (uint32_t i = 0; i < group->tracks.count; i++)
                for (row_status status = ROW_OK + 1; status < ROW_STATUSES; status++)
                    if ((status >= ROW_CRASHED) == serious)
                        append_status(out, group, &group->tracks.at[i], status);
    if (out->page.length == empty)
        out->page.length = before;
    else
        page_close_table(&out->page);
}
