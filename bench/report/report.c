#include "bench/report/report.h"

#include <unistd.h>

#include "bench/io/files.h"
#include "bench/plot/page.h"
#include "bench/report/sections.h"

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

/* Makes a page of what the sections have appended, if anything: otherwise an earlier run's would
 * pass for this one's. Then it frees all that they used. */
static bool write_page(report *out, const char *file, const char *title) {
    const bool any = out->page.length > 0;
    if (any)
        page_write_inner(&out->folder, file, title, rxb_string(&out->page));
    else
        unlink(rxb_format(out->arena, "%s/%s", out->folder.path, file));
    rxb_rewind(out->arena, 0);
    rxb_rewind(out->scratch, 0);
    out->page = (rxb_text){.arena = out->arena};
    return any;
}

static void write_families(report *out, const report_groups *groups, report_matrix *matrix) {
    rxb_arena *const arena = out->arena;
    for (const report_group *group = groups->at; group < groups->at + groups->count; group++) {
        const kind_margins_list kinds = margins_of(arena, group);
        const char *const file =
            rxb_format(arena, "%s.html",
                       plot_unique_name(&out->folder, rxb_format(arena, "on %s", group->stem)));
        for (uint32_t i = 0; i < kinds.count; i++)
            matrix_add(matrix, arena, group, file, &kinds.at[i]);
        section_family(out, group, &kinds);
        write_page(out, file, group->title);
    }
}

/* Returns the items of a list of links to them. */
static const char *write_findings(rxb_arena *arena, report *out, const report_groups *groups) {
    rxb_text links = {.arena = arena};
    for (size_t i = 0; i < RXB_COUNT(findings); i++) {
        findings[i].write(out, groups);
        if (!write_page(out, findings[i].file, findings[i].title))
            continue;
        rxb_append(&links, "<li>");
        page_append_link(&links, findings[i].file, findings[i].title);
    }
    return rxb_string(&links);
}

static void append_lead(rxb_text *page, const result_set *set, const char *claims) {
    uint32_t rows = 0, ok = 0, serious = 0;
    for (uint32_t i = 0; i < set->series.count; i++) {
        const uint32_t *const statuses = set->series.at[i]->statuses;
        rows += set->series.at[i]->rows.count;
        ok += statuses[ROW_OK];
        serious += statuses[ROW_CRASHED] + statuses[ROW_WRONG];
    }
    rxb_append_format(page,
                      "<header><h1>" PAGE_REPORT_TITLE "</h1>\n<p>%s of %s measurement%s ok · "
                      "<a href=\"#failed\"%s>%s wrong or crashed</a></p>%s</header>\n",
                      unit_format(page->arena, UNIT_COUNT, ok),
                      unit_format(page->arena, UNIT_COUNT, rows), rows == 1 ? "" : "s",
                      serious ? " class=bad" : "",
                      serious ? unit_format(page->arena, UNIT_COUNT, serious) : "none",
                      page_quote(page->arena, claims, PAGE_HEADLINE, PAGE_CLAIMS_FILE));
}

static void require_content(const result_set *set, const char *baseline) {
    bool placed = false, measured = false, failed = false, has_baseline = !baseline;
    for (uint32_t i = 0; i < set->rows.count; i++) {
        const measurement *const row = set->rows.at[i];
        placed |= row->fingerprint != 0;
        for (row_value column = ROW_SIZE; column <= ROW_NODES && !placed; column++)
            placed = !isnan(measurement_value(row, column));
        failed |= row->status != ROW_OK;
        has_baseline = has_baseline || strcmp(row->origin->algorithm, baseline) == 0;
        for (row_value column = 0; column < ROW_VALUES && !measured; column++)
            measured = chart_measure_of(column) && !isnan(measurement_value(row, column));
    }
    if (!failed && (!placed || !measured))
        rxb_fail(set->arena, RXB_INVALID, "%s has nothing to plot: no row has %s",
                 set->files.at[0]->path,
                 placed ? "time_ns, instructions, peak_bytes, states or transitions"
                        : "a size, nodes, a sample or a fingerprint");
    if (!has_baseline)
        rxb_fail(set->arena, RXB_INVALID, "no row has the baseline's algorithm, '%s'", baseline);
}

static void write_pages(report *out, const result_set *set) {
    rxb_arena *const arena = set->arena;
    const report_groups groups = groups_of(set);
    const char *const links = write_findings(arena, out, &groups);
    report_matrix matrix = matrix_start(set);
    write_families(out, &groups, &matrix);
    const char *const claims = io_read_if_there(arena, out->folder.path, "claims.html");
    rxb_append(&out->page, claims + strcspn(claims, "\n")); /* its first line is its own heading */
    write_page(out, PAGE_CLAIMS_FILE, PAGE_CLAIMS_TITLE);
    section_failures(out, &groups);
    write_page(out, FAILURES_PAGE, "Failed and skipped cells");
    section_commands(out, set);
    write_page(out, COMMANDS_PAGE, "Commands");

    append_lead(&out->page, set, claims);
    for (uint32_t i = 0; i < set->warnings.count; i++)
        page_append_element(&out->page, "p class=notice",
                            rxb_format(arena, "Warning: %s.", set->warnings.at[i]));
    rxb_append(&out->page, "<div class=answers>\n<section><h2>Fastest and smallest</h2>\n");
    matrix_append(&out->page, &matrix);
    rxb_append(&out->page, "</section>\n<aside>\n<section id=\"failed\"><h2>What failed</h2>\n");
    section_failures_in_brief(out, &groups);
    rxb_append(&out->page, "</section>\n");
    if (*claims)
        rxb_append_format(&out->page,
                          "<section id=\"claims\"><h2>Which claims stand</h2>\n%s<p class=small>"
                          "<a href=\"" PAGE_CLAIMS_FILE
                          "\">Each claim and its evidence</a></section>\n",
                          page_quote(arena, claims, PAGE_SUMMARY, PAGE_CLAIMS_FILE));
    rxb_append_format(&out->page,
                      "<section><h2>More</h2>\n<ul>%s<li><a href=\"" COMMANDS_PAGE
                      "\">The commands that measured this</a></ul>\n",
                      links);
    section_settings(out, set);
    rxb_append(&out->page, "</section>\n</aside>\n</div>\n");
    page_write(&out->folder, "index.html", PAGE_REPORT_TITLE, rxb_string(&out->page));
}

uint32_t report_write(const result_set *set, const char *path, const char *baseline,
                      plot_format format) {
    require_content(set, baseline);
    rxb_arena *const arena = rxb_arena_within(set->arena, SIZE_MAX);
    report out = {arena,
                  rxb_arena_within(arena, SIZE_MAX),
                  plot_open(set->arena, path, format),
                  {.arena = arena},
                  baseline};
    out.folder.arena = out.scratch;
    write_pages(&out, set);
    rxb_arena_destroy(arena);
    return out.folder.figures;
}
