#include <math.h>

#include "bench/plot/page.h"
#include "bench/report/sections.h"

/* Each machine and build once, as the first file that has it tells it. */
static rxb_texts settings_of(rxb_arena *arena, const result_table *table) {
    rxb_texts seen = {0}, dated = {0};
    for (uint32_t i = 0; i < table->files.count; i++) {
        const provenance *const from = &table->files.at[i]->provenance;
        const char *const setting =
            rxb_format(arena, "%s · rexbench %s, %s %s", provenance_machine(arena, from),
                       from->version, from->compiler, from->flags);
        if (from->known && texts_add(arena, &seen, setting) == dated.count)
            RXB_PUSH(arena, dated, rxb_format(arena, "%.10s · %s", from->date, setting));
    }
    return dated;
}

void section_commands(report *out, const result_table *table) {
    for (uint32_t i = 0; i < table->files.count; i++) {
        const table_file *const file = table->files.at[i];
        const provenance *const from = &file->provenance;
        rxb_append(&out->page, "<p>");
        page_append_element(&out->page, "strong", file->path);
        page_append_element(
            &out->page, "span class=quiet",
            from->known ? rxb_format(out->arena, " · %s · %s", from->date, from->host)
                        : " has no JSON file beside it: its machine and command are unknown.");
        rxb_append(&out->page, "</p>\n");
        if (*from->command)
            page_append_element(&out->page, "pre", from->command);
    }
}

/* Whether two files timed the same cell, as an old and a new run do. */
static bool is_timed_twice(rxb_arena *arena, const survey *groups) {
    for (const survey_group *group = groups->at; group < groups->at + groups->count; group++)
        for (uint32_t i = 0; i < group->tracks.count; i++) {
            const survey_track *const track = &group->tracks.at[i];
            uint32_t timed = 0;
            for (const reading *row = track->rows; row < track->rows + track->count; row++)
                timed += row->status == ROW_OK && !isnan(row->values[ROW_TIME]);
            if (timed > survey_column(arena, track, ROW_TIME).count)
                return true;
        }
    return false;
}

static void append_assurances(rxb_text *page, readings rows) {
    uint32_t counts[ROW_ASSURANCES] = {0};
    for (uint32_t i = 0; i < rows.count; i++)
        counts[rows.at[i].verified] += rows.at[i].status == ROW_OK;
    rxb_text list = {.arena = page->arena};
    for (row_assurance level = ROW_ASSURANCES; level-- > 0;)
        if (counts[level])
            rxb_append_format(&list, "%s%s %s", list.length ? ", " : "",
                              unit_format(page->arena, UNIT_COUNT, counts[level]),
                              section_assurances[level]);
    if (list.length)
        rxb_append_format(page, "<p class=small>Of the measurements that are ok: %s.</p>\n",
                          rxb_string(&list));
}

void section_settings(report *out, const result_table *table, readings rows) {
    const rxb_texts settings = settings_of(out->arena, table);
    append_assurances(&out->page, rows);
    for (uint32_t i = 0; i < settings.count; i++)
        page_append_element(&out->page, "p class=small", settings.at[i]);
}

void section_doubts(report *out, const result_table *table, const survey *groups) {
    rxb_text *const page = &out->page;
    for (uint32_t i = 0; i < table->files.count; i++)
        if (table->files.at[i]->shortfall)
            page_append_element(page, "p class=notice",
                                rxb_format(out->arena, "%s.", table->files.at[i]->shortfall));
    if (settings_of(out->arena, table).count > 1)
        rxb_append(page, "<p class=notice>These files come from different machines or builds, so "
                         "their times and instruction counts may not be comparable.</p>\n");
    if (is_timed_twice(out->arena, groups))
        rxb_append(page, "<p class=notice>Some cells were timed more than once, and their median "
                         "is shown. To set two runs against each other, use <code>rexbench "
                         "compare</code>.</p>\n");
}
