#include <ctype.h>

#include "bench/plot/page.h"
#include "bench/report/sections.h"

static const row_value totals[] = {ROW_TIME, ROW_INSTRUCTIONS, ROW_STATES, ROW_TRANSITIONS};
static const row_value details[] = {ROW_PEAK_BYTES, ROW_STATE_TIME, ROW_TRANSITION_TIME,
                                    ROW_STATE_INSTRUCTIONS, ROW_TRANSITION_INSTRUCTIONS};

const char *const section_assurances[ROW_ASSURANCES] = {[ROW_UNRECORDED] =
                                                            "with no record of a check",
                                                        [ROW_UNVERIFIED] = "not verified",
                                                        [ROW_SAME_SIZES] = "checked for size only",
                                                        [ROW_SAMPLED] = "verified on samples",
                                                        [ROW_EXACT] = "verified exactly"};

/* The user's choice, or else the position automaton, which the literature compares with, or else
 * the algorithm that built the most. */
static const result_series *baseline_of(const report *out, const report_group *group) {
    const result_series *best = out->baseline ? results_find(group->rows, out->baseline) : NULL;
    best = best ? best : results_find(group->rows, "position");
    if (best && best->statuses[ROW_OK] > 0)
        return best;
    best = group->series.at[0];
    for (uint32_t i = 1; i < group->series.count; i++)
        best = group->series.at[i]->statuses[ROW_OK] > best->statuses[ROW_OK] ? group->series.at[i]
                                                                              : best;
    return best;
}

/* A median over the samples that finished flatters the algorithm, so the reader is told. */
static bool has_partial_point(const result_series *series) {
    bool ok = false, failed = false;
    for (uint32_t i = 0; i < series->rows.count && !(ok && failed); i++) {
        const measurement *const row = series->rows.at[i];
        const bool same_size = i > 0 && measurement_value(row, ROW_SIZE) ==
                                            measurement_value(series->rows.at[i - 1], ROW_SIZE);
        ok = (same_size && ok) || row->status == ROW_OK;
        failed = (same_size && failed) || row->status != ROW_OK;
    }
    return ok && failed;
}

static void append_failure_notice(report *out, const report_group *group) {
    rxb_text partial = {.arena = out->arena};
    uint32_t failed = 0;
    for (uint32_t i = 0; i < group->series.count; i++) {
        const result_series *const series = group->series.at[i];
        failed += series->rows.count - series->statuses[ROW_OK];
        if (has_partial_point(series))
            rxb_append_format(&partial, "%s%s", partial.length ? ", " : "", series->label);
    }
    if (failed == 0)
        return;
    rxb_append_format(&out->page,
                      "<p class=notice>Neither ranked nor drawn: <a href=\"" FAILURES_PAGE
                      "\">%u failed or skipped cell%s</a>.",
                      failed, failed == 1 ? "" : "s");
    if (partial.length)
        page_append_element(&out->page, "span",
                            rxb_format(out->arena,
                                       " Some points of %s cover only the samples that finished.",
                                       rxb_string(&partial)));
    rxb_append(&out->page, "</p>\n");
}

/* As in "Verified on samples: position, mine (3 of 10)." */
static void append_assurances(report *out, const report_group *group) {
    rxb_text text = {.arena = out->arena};
    bool doubtful = false;
    for (row_assurance level = ROW_ASSURANCES; level-- > 0;) {
        const size_t before = text.length;
        for (uint32_t i = 0; i < group->series.count; i++) {
            const result_series *const series = group->series.at[i];
            const uint32_t rows = series->assurances[level], ok = series->statuses[ROW_OK];
            if (rows == 0)
                continue;
            const char *const phrase = section_assurances[level];
            if (text.length == before)
                rxb_append_format(&text, "%c%s: ", toupper(*phrase), phrase + 1);
            else
                rxb_append(&text, ", ");
            rxb_append(&text, series->label);
            if (rows < ok)
                rxb_append_format(&text, " (%u of %u)", rows, ok);
            doubtful |= level == ROW_UNVERIFIED || level == ROW_SAME_SIZES;
        }
        rxb_append(&text, text.length > before ? ". " : "");
    }
    if (text.length > 0)
        page_append_element(&out->page, doubtful ? "p class=notice" : "p class=small",
                            rxb_string(&text));
}

static void append_figures(report *out, const report_group *group, const row_value *columns,
                           size_t count) {
    const bool as_ratios = !group->rows->sized && group->series.count > 1;
    rxb_append(&out->page, "<div class=figures>\n");
    for (size_t i = 0; as_ratios && i < count; i++)
        chart_show_ratios(out, group, baseline_of(out, group), columns[i]);
    for (size_t i = 0; i < count; i++) {
        if (as_ratios && !group->grows && columns[i] != ROW_TIME)
            continue;
        plot_curves curves = chart_curves(out->scratch, group, columns[i]);
        curves.noun = chart_measure_of(columns[i])->noun;
        curves.baseline = out->baseline;
        chart_show(out, group, &curves, "");
    }
    rxb_append(&out->page, "</div>\n");
}

/* Between `opening_html` and `closing_html`, if there is anything to draw. */
static void append_plots(report *out, const report_group *group, const row_value *columns,
                         size_t count, const char *opening_html, const char *closing_html) {
    const size_t before = out->page.length;
    const uint32_t drawn = out->folder.figures;
    rxb_append(&out->page, opening_html);
    append_figures(out, group, columns, count);
    rxb_append(&out->page, closing_html);
    if (out->folder.figures == drawn)
        out->page.length = before;
}

void section_family(report *out, const report_group *group, const kind_margins_list *kinds) {
    if (group->family)
        page_append_element(&out->page, "p class=quiet", group->family->summary);
    if (*group->rows->settings)
        page_append_element(&out->page, "p class=quiet",
                            rxb_format(out->arena, "With %s.", group->rows->settings));
    append_failure_notice(out, group);
    section_rankings(out, kinds);
    append_assurances(out, group);
    append_plots(
        out, group, totals, RXB_COUNT(totals),
        "<h2 id=plots>Plots</h2>\n<p class=small>Lower is better. A curve joins the medians over "
        "the samples of each size, and its band spans their quartiles, or for the time of "
        "a single sample those of its repetitions. Each panel has its own scale.</p>\n",
        "");
    append_plots(out, group, details, RXB_COUNT(details),
                 "<details><summary>Plots of memory and of the two phases</summary>\n",
                 "</details>\n");
}
