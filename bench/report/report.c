#include "bench/report/report.h"

#include <math.h>
#include <unistd.h>

#include "bench/io/files.h"
#include "bench/plot/page.h"
#include "bench/report/matrix.h"
#include "bench/report/sections.h"

#define REPORT_TITLE "rexbench results"
#define CLAIMS_PAGE "verdicts.html"
#define COMMANDS_PAGE "commands.html"

static const struct {
    const char *file, *title;
    section_writer *write;
} findings[] = {
    {"finding-crossover.html", "Where cfp overtakes weighted-position", section_crossover},
    {"finding-dfa.html", "Minimal DFAs", section_dfa},
    {"finding-quotients.html", "Tree automata: follow, equation and join", section_tree_quotients},
    {"finding-compression.html", "What compression saves", section_compression},
};

/* What the sections have appended since the last call. */
static const char *take_page(report *out) {
    const char *const html = rxb_string(&out->page);
    out->page = (rxb_text){.arena = out->arena};
    return html;
}

/* Makes a page of that, if there is any. Otherwise an earlier run's would pass for this one's. */
static bool write_page(report *out, const char *file, const char *title) {
    const char *const path = rxb_format(out->arena, "%s/%s", out->folder.path, file);
    const char *const html = take_page(out);
    if (!*html) {
        unlink(path);
        return false;
    }
    rxb_text body = {.arena = out->arena};
    rxb_append(&body, "<nav><a href=\"index.html\">← " REPORT_TITLE "</a></nav>\n");
    page_append_element(&body, "h1", title);
    rxb_append_format(&body, "\n%s", html);
    page_write(out->arena, path, title, rxb_string(&body));
    return true;
}

static matrix_lines write_families(report *out, const survey *groups) {
    rxb_arena *const arena = out->arena;
    matrix_lines lines = {0};
    for (const survey_group *group = groups->at; group < groups->at + groups->count; group++) {
        const leagues kinds = leagues_of(arena, group);
        const char *const file =
            rxb_format(arena, "%s.html",
                       plot_unique_name(&out->folder, rxb_format(arena, "on %s", group->stem)));
        section_family(out, group, &kinds);
        write_page(out, file, group->title);
        for (uint32_t i = 0; i < kinds.count; i++)
            RXB_PUSH(arena, lines, (matrix_line){group, file, &kinds.at[i]});
    }
    return lines;
}

/* Returns the items of a list of links to them. */
static const char *write_findings(report *out, const survey *groups) {
    rxb_text links = {.arena = out->arena};
    for (size_t i = 0; i < RXB_COUNT(findings); i++) {
        findings[i].write(out, groups);
        if (!write_page(out, findings[i].file, findings[i].title))
            continue;
        rxb_append(&links, "<li>");
        page_append_link(&links, findings[i].file, findings[i].title);
    }
    return rxb_string(&links);
}

/* Gives claims.html a page, and returns it; "" if there is none. */
static const char *write_claims(report *out) {
    const char *const path = rxb_format(out->arena, "%s/claims.html", out->folder.path);
    const char *const html = access(path, F_OK) == 0 ? io_read_text(out->arena, path, NULL).at : "";
    /* The fragment's first line is its own heading. */
    rxb_append(&out->page, html + strcspn(html, "\n"));
    write_page(out, CLAIMS_PAGE, "The papers' claims");
    return html;
}

static void append_lead(rxb_text *page, readings rows, const char *claims) {
    uint32_t ok = 0, serious = 0;
    for (uint32_t i = 0; i < rows.count; i++) {
        ok += rows.at[i].status == ROW_OK;
        serious += rows.at[i].status >= ROW_CRASHED;
    }
    rxb_append_format(page,
                      "<header><h1>" REPORT_TITLE "</h1>\n<p>%s of %s measurement%s ok · "
                      "<a href=\"#failed\"%s>%s wrong or crashed</a></p>%s</header>\n",
                      unit_format(page->arena, UNIT_COUNT, ok),
                      unit_format(page->arena, UNIT_COUNT, rows.count), rows.count == 1 ? "" : "s",
                      serious ? " class=bad" : "",
                      serious ? unit_format(page->arena, UNIT_COUNT, serious) : "none",
                      page_quote(page->arena, claims, PAGE_HEADLINE, CLAIMS_PAGE));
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

uint32_t report_write(const result_table *table, const char *path, const char *baseline,
                      plot_format format) {
    rxb_arena *const arena = table->arena;
    const readings rows = readings_of(table);
    require_content(table, rows, baseline);
    const survey groups = survey_of(arena, rows);
    report out = {arena, plot_open(arena, path, format), {.arena = arena}, baseline};

    const char *const links = write_findings(&out, &groups);
    const matrix_lines lines = write_families(&out, &groups);
    const char *const claims = write_claims(&out);
    section_failures(&out, &groups);
    write_page(&out, FAILURES_PAGE, "Failed and skipped cells");
    section_commands(&out, table);
    write_page(&out, COMMANDS_PAGE, "Commands");

    append_lead(&out.page, rows, claims);
    section_doubts(&out, table, &groups);
    rxb_append(&out.page, "<div class=answers>\n<section><h2>Fastest and smallest</h2>\n");
    matrix_append(&out.page, lines);
    rxb_append(&out.page, "</section>\n<aside>\n<section id=\"failed\"><h2>What failed</h2>\n");
    section_failures_in_brief(&out, &groups);
    rxb_append(&out.page, "</section>\n");
    if (*claims)
        rxb_append_format(&out.page,
                          "<section id=\"claims\"><h2>Which claims stand</h2>\n%s<p class=small>"
                          "<a href=\"" CLAIMS_PAGE "\">Each claim and its evidence</a></section>\n",
                          page_quote(arena, claims, PAGE_SUMMARY, CLAIMS_PAGE));
    rxb_append_format(&out.page,
                      "<section><h2>More</h2>\n<ul>%s<li><a href=\"" COMMANDS_PAGE
                      "\">The commands that measured this</a></ul>\n",
                      links);
    section_settings(&out, table, rows);
    rxb_append(&out.page, "</section>\n</aside>\n</div>\n");
    page_write(arena, rxb_format(arena, "%s/index.html", path), REPORT_TITLE, take_page(&out));
    return out.folder.figures;
}
