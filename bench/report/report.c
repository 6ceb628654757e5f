#include "bench/report/report.h"

#include <math.h>
#include <unistd.h>

#include "bench/io/files.h"
#include "bench/plot/page.h"
#include "bench/report/sections.h"

typedef struct {
    const char *anchor, *title;
    section_writer *write;
} section;

static const section findings[] = {
    {"crossover", "Where cfp overtakes weighted-position", section_crossover},
    {"dfa", "Minimal DFAs", section_dfa},
    {"quotients", "Tree automata: follow, equation and join", section_tree_quotients},
    {"compression", "What compression saves", section_compression},
};

static const section failures = {"failed", "Failed and skipped cells", section_failures};

static void append_link(rxb_text *links, const char *anchor, const char *title) {
    page_append_element(links, rxb_format(links->arena, "a href=\"#%s\"", anchor), title);
    rxb_append(links, "\n");
}

static void append_heading(report *out, const char *anchor, const char *title) {
    page_append_element(&out->page, rxb_format(out->arena, "h2 id=\"%s\"", anchor), title);
    rxb_append(&out->page, "\n");
}

static void append_section(report *out, rxb_text *links, const survey *groups, const section *it) {
    const size_t before = out->page.length;
    append_heading(out, it->anchor, it->title);
    const size_t empty = out->page.length;
    it->write(out, groups);
    if (out->page.length == empty)
        out->page.length = before;
    else
        append_link(links, it->anchor, it->title);
}

static void append_claims(report *out, rxb_text *links) {
    const char *const path = rxb_format(out->arena, "%s/claims.html", out->folder.path);
    if (access(path, F_OK) != 0)
        return;
    rxb_append(&out->page, "<section id=\"claims-report\">\n");
    rxb_append(&out->page, io_read_text(out->arena, path, NULL).at);
    rxb_append(&out->page, "</section>\n");
    append_link(links, "claims-report", "The papers' claims");
}

static const char *setting_of(rxb_arena *arena, const provenance *from) {
    return rxb_format(arena, "%s · rexbench %s, %s %s", provenance_machine(arena, from),
                      from->version, from->compiler, from->flags);
}

/* Each machine and build once. */
static void append_settings(rxb_text *page, const result_table *table) {
    RXB_VECTOR(const char *) seen = {0};
    for (uint32_t i = 0; i < table->files.count; i++) {
        const provenance *const from = &table->files.at[i]->provenance;
        const char *const setting = setting_of(page->arena, from);
        uint32_t earlier = 0;
        while (earlier < seen.count && strcmp(seen.at[earlier], setting) != 0)
            earlier++;
        if (!from->known || earlier < seen.count)
            continue;
        RXB_PUSH(page->arena, seen, setting);
        page_append_element(page, "p class=quiet",
                            rxb_format(page->arena, "%.10s · %s", from->date, setting));
    }
    if (seen.count > 1)
        rxb_append(page, "<p class=notice>These files come from different machines or builds, so "
                         "their times and instruction counts may not be comparable.</p>\n");
}

static void append_commands(report *out, const result_table *table) {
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
        rxb_append_format(page, "<p>Of those that are ok: %s.</p>\n", rxb_string(&list));
}

static void append_lead(rxb_text *page, const result_table *table, readings rows,
                        const survey *groups) {
    uint32_t counts[ROW_STATUSES] = {0};
    for (uint32_t i = 0; i < rows.count; i++)
        counts[rows.at[i].status]++;
    rxb_append_format(page, "<h1>rexbench results</h1>\n<p class=lead>%s measurement%s: %s ok",
                      unit_format(page->arena, UNIT_COUNT, rows.count), rows.count == 1 ? "" : "s",
                      unit_format(page->arena, UNIT_COUNT, counts[ROW_OK]));
    for (row_status status = ROW_OK + 1; status < ROW_STATUSES; status++)
        if (counts[status])
            rxb_append_format(page, ", <a href=\"#failed\"%s>%s %s</a>",
                              status >= ROW_CRASHED ? " class=bad" : "",
                              unit_format(page->arena, UNIT_COUNT, counts[status]),
                              row_status_names[status]);
    rxb_append(page, ".</p>\n<p>Each covers one construction alone, without parsing or checking. A "
                     "curve joins the medians over the samples of each size, and its band spans "
                     "their quartiles, or for the time of a single sample those of its "
                     "repetitions. Lower is better.</p>\n");
    append_assurances(page, rows);
    for (uint32_t i = 0; i < table->files.count; i++)
        if (table->files.at[i]->shortfall)
            page_append_element(page, "p class=notice",
                                rxb_format(page->arena, "%s.", table->files.at[i]->shortfall));
    append_settings(page, table);
    if (is_timed_twice(page->arena, groups))
        rxb_append(page, "<p class=notice>Some cells were timed more than once, and their median "
                         "is shown. To set two runs against each other, use <code>rexbench "
                         "compare</code>.</p>\n");
}

static void require_content(const result_table *table, readings rows, const char *baseline) {
    bool placed = false, measured = false, failed = false, has_baseline = !baseline;
    for (const reading *row = rows.at; row < rows.at + rows.count; row++) {
        placed |=
            !isnan(row->size) || !isnan(row->nodes) || !isnan(row->sample) || *row->fingerprint;
        failed |= row->status != ROW_OK;
        has_baseline = has_baseline || strcmp(row->algorithm, baseline) == 0;
        for (row_value column = 0; column < ROW_VALUES && !measured; column++)
            measured = chart_measure_of(column) && !isnan(row->values[column]);
    }
    if (!failed && (!placed || !measured))
        rxb_fail(table->arena, RXB_INVALID, "%s has nothing to plot: no row has %s",
                 table->files.at[0]->path,
                 placed ? "time_ns, instructions, peak_bytes, states or transitions"
                        : "a size, nodes, a sample or a fingerprint");
    if (!has_baseline)
        rxb_fail(table->arena, RXB_INVALID, "no row has the baseline's algorithm, '%s'", baseline);
}

uint32_t report_write(const result_table *table, const char *path, const char *baseline) {
    rxb_arena *const arena = table->arena;
    const readings rows = readings_of(table);
    require_content(table, rows, baseline);
    const survey groups = survey_of(arena, rows);
    report out = {arena, plot_open(arena, path), {.arena = arena}, baseline};
    rxb_text links = {.arena = arena}, body = {.arena = arena};

    for (size_t i = 0; i < RXB_COUNT(findings); i++)
        append_section(&out, &links, &groups, &findings[i]);
    rxb_append(&links, links.length ? "</nav><nav>\n" : "");
    for (const survey_group *group = groups.at; group < groups.at + groups.count; group++) {
        const char *const anchor =
            plot_unique_name(&out.folder, rxb_format(arena, "on %s", group->stem));
        append_heading(&out, anchor, group->title);
        append_link(&links, anchor, group->title);
        section_family(&out, group);
    }
    rxb_append(&links, "</nav><nav>\n");
    append_claims(&out, &links);
    append_section(&out, &links, &groups, &failures);
    append_heading(&out, "commands", "Commands");
    append_link(&links, "commands", "Commands");
    append_commands(&out, table);

    append_lead(&body, table, rows, &groups);
    rxb_append_format(&body, "<nav>\n%s</nav>\n", rxb_string(&links));
    rxb_append(&body, rxb_string(&out.page));
    page_write(arena, rxb_format(arena, "%s/index.html", path), "rexbench results",
               rxb_string(&body));
    return out.folder.figures;
}
