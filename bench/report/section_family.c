#include <ctype.h>
#include <math.h>

#include "bench/plot/page.h"
#include "bench/report/sections.h"

static const row_value totals[] = {ROW_TIME, ROW_INSTRUCTIONS, ROW_PEAK_BYTES, ROW_STATES,
                                   ROW_TRANSITIONS};
static const row_value phases[] = {ROW_STATE_TIME, ROW_TRANSITION_TIME, ROW_STATE_INSTRUCTIONS,
                                   ROW_TRANSITION_INSTRUCTIONS};

const char *const section_assurances[ROW_ASSURANCES] = {[ROW_UNRECORDED] =
                                                            "with no record of a check",
                                                        [ROW_UNVERIFIED] = "not verified",
                                                        [ROW_SAME_SIZES] = "checked for size only",
                                                        [ROW_SAMPLED] = "verified on samples",
                                                        [ROW_EXACT] = "verified exactly"};

static uint32_t count_ok(const survey_track *track) {
    uint32_t ok = 0;
    for (uint32_t i = 0; i < track->count; i++)
        ok += track->rows[i].status == ROW_OK;
    return ok;
}

/* The user's choice, or else the position automaton, which the literature compares with, or else
 * the algorithm that built the most. */
static const survey_track *baseline_of(const report *out, const survey_group *group) {
    const survey_track *best = out->baseline ? survey_find(group, out->baseline) : NULL;
    best = best ? best : survey_find(group, "position");
    if (best && count_ok(best) > 0)
        return best;
    best = group->tracks.at;
    for (uint32_t i = 1; i < group->tracks.count; i++)
        best = count_ok(&group->tracks.at[i]) > count_ok(best) ? &group->tracks.at[i] : best;
    return best;
}

static double median_at(rxb_arena *arena, const survey_track *track, row_value column,
                        double size) {
    const plot_points points = survey_curve(arena, survey_column(arena, track, column), column);
    for (uint32_t i = 0; i < points.count; i++)
        if (points.at[i].x == size)
            return points.at[i].y;
    return NAN;
}

static double median_ratio(rxb_arena *arena, const survey_track *track,
                           const survey_track *baseline, row_value column) {
    const number_list ratios = chart_ratios(arena, track, baseline, column);
    return ratios.count ? quantiles_of(ratios.at, ratios.count).median : NAN;
}

/* The largest size among those at which the most algorithms have this column, or NAN. */
static double fullest_size(rxb_arena *arena, const survey_group *group, row_value column) {
    const plot_curves curves = chart_curves(arena, group, column);
    number_list sizes = {0};
    for (uint32_t i = 0; i < curves.series.count; i++)
        for (uint32_t j = 0; j < curves.series.at[i].points.count; j++)
            RXB_PUSH(arena, sizes, curves.series.at[i].points.at[j].x);
    if (sizes.count > 0)
        quantiles_of(sizes.at, sizes.count);
    double fullest = NAN;
    for (uint32_t i = 0, run = 0, longest = 0; i < sizes.count; i++) {
        run = i > 0 && sizes.at[i] == sizes.at[i - 1] ? run + 1 : 1;
        fullest = run >= longest ? sizes.at[i] : fullest;
        longest = run > longest ? run : longest;
    }
    return fullest;
}

/* A family's medians at `size`, or without one, a file's median ratios. */
static void append_table(report *out, const survey_group *group, double size) {
    const survey_track *const baseline = baseline_of(out, group);
    const uint32_t rows = group->tracks.count;
    const char *headings[RXB_COUNT(totals) + 2] = {"algorithm"};
    double *const cells = RXB_NEW(out->arena, double, RXB_COUNT(totals) * rows);
    double least[RXB_COUNT(totals)];
    for (size_t column = 0, shown = 1; column < RXB_COUNT(totals); column++) {
        least[column] = NAN;
        for (uint32_t row = 0; row < rows; row++) {
            const survey_track *const track = &group->tracks.at[row];
            cells[column * rows + row] =
                isnan(size) ? median_ratio(out->arena, track, baseline, totals[column])
                            : median_at(out->arena, track, totals[column], size);
            least[column] = fmin(least[column], cells[column * rows + row]);
        }
        if (!isnan(least[column]))
            headings[shown++] =
                rxb_format(out->arena, ">%s", chart_measure_of(totals[column])->noun);
    }
    page_open_table(&out->page, headings);
    for (uint32_t row = 0; row < rows; row++) {
        rxb_append(&out->page, "<tr>");
        page_append_element(&out->page, "td", group->tracks.at[row].algorithm);
        for (size_t column = 0; column < RXB_COUNT(totals); column++) {
            const double cell = cells[column * rows + row];
            const unit kind = isnan(size) ? UNIT_RATIO : chart_measure_of(totals[column])->unit;
            if (!isnan(least[column]))
                page_append_element(&out->page,
                                    cell == least[column] ? "td class=\"number best\""
                                                          : "td class=number",
                                    unit_format(out->arena, kind, cell));
        }
        rxb_append(&out->page, "\n");
    }
    page_close_table(&out->page);
}

static void append_summary(report *out, const survey_group *group) {
    double size = NAN;
    for (size_t i = 0; group->sized && isnan(size) && i < RXB_COUNT(totals); i++)
        size = fullest_size(out->arena, group, totals[i]);
    if (group->tracks.count < 2 || (group->sized && isnan(size)))
        return;
    const char *const what =
        group->sized ? rxb_format(out->arena,
                                  "Medians at size %s, the largest that the most "
                                  "algorithms reached",
                                  unit_format(out->arena, UNIT_COUNT, size))
                     : rxb_format(out->arena, "Median ratios to %s, expression by expression",
                                  baseline_of(out, group)->algorithm);
    page_append_element(&out->page, "p", rxb_format(out->arena, "%s; the least is bold.", what));
    append_table(out, group, size);
}

/* A median over the samples that finished flatters the algorithm, so the reader is told. */
static bool has_partial_point(const survey_track *track) {
    bool ok = false, failed = false;
    for (uint32_t i = 0; i < track->count && !(ok && failed); i++) {
        const reading *const row = &track->rows[i];
        const bool same_size = i > 0 && row->size == row[-1].size;
        ok = (same_size && ok) || row->status == ROW_OK;
        failed = (same_size && failed) || row->status != ROW_OK;
    }
    return ok && failed;
}

static void append_failure_notice(report *out, const survey_group *group) {
    rxb_text partial = {.arena = out->arena};
    uint32_t failed = 0;
    for (uint32_t i = 0; i < group->tracks.count; i++) {
        const survey_track *const track = &group->tracks.at[i];
        failed += track->count - count_ok(track);
        if (has_partial_point(track))
            rxb_append_format(&partial, "%s%s", partial.length ? ", " : "", track->algorithm);
    }
    if (failed == 0)
        return;
    rxb_append_format(
        &out->page,
        "<p class=notice>Not drawn: <a href=\"#failed\">%u failed or skipped cell%s</a>.", failed,
        failed == 1 ? "" : "s");
    if (partial.length)
        page_append_element(&out->page, "span",
                            rxb_format(out->arena,
                                       " Some points of %s cover only the samples that finished.",
                                       rxb_string(&partial)));
    rxb_append(&out->page, "</p>\n");
}

static uint32_t count_assured(const survey_track *track, row_assurance level) {
    uint32_t rows = 0;
    for (uint32_t i = 0; i < track->count; i++)
        rows += track->rows[i].status == ROW_OK && track->rows[i].verified == level;
    return rows;
}

/* As in "Verified on samples: position, mine (3 of 10)." */
static void append_assurances(report *out, const survey_group *group) {
    rxb_text text = {.arena = out->arena};
    bool doubtful = false;
    for (row_assurance level = ROW_ASSURANCES; level-- > 0;) {
        const size_t before = text.length;
        for (uint32_t i = 0; i < group->tracks.count; i++) {
            const survey_track *const track = &group->tracks.at[i];
            const uint32_t rows = count_assured(track, level), ok = count_ok(track);
            if (rows == 0)
                continue;
            const char *const phrase = section_assurances[level];
            if (text.length == before)
                rxb_append_format(&text, "%c%s: ", toupper(*phrase), phrase + 1);
            else
                rxb_append(&text, ", ");
            rxb_append(&text, track->algorithm);
            if (rows < ok)
                rxb_append_format(&text, " (%u of %u)", rows, ok);
            doubtful |= level == ROW_UNVERIFIED || level == ROW_SAME_SIZES;
        }
        rxb_append(&text, text.length > before ? ". " : "");
    }
    if (text.length > 0)
        page_append_element(&out->page, doubtful ? "p class=notice" : "p class=quiet",
                            rxb_string(&text));
}

static void append_figures(report *out, const survey_group *group, const row_value *columns,
                           size_t count) {
    const bool as_ratios = !group->sized && group->tracks.count > 1;
    rxb_append(&out->page, "<div class=figures>\n");
    for (size_t i = 0; i < count; i++) {
        if (as_ratios)
            chart_show_ratios(out, group, baseline_of(out, group), columns[i]);
        if (as_ratios && !group->grows && columns[i] != ROW_TIME)
            continue;
        const plot_curves curves = chart_curves(out->arena, group, columns[i]);
        chart_show(out, &curves, "");
    }
    rxb_append(&out->page, "</div>\n");
}

void section_family(report *out, const survey_group *group) {
    if (group->family)
        page_append_element(&out->page, "p class=quiet", group->family->summary);
    append_summary(out, group);
    append_assurances(out, group);
    append_failure_notice(out, group);
    append_figures(out, group, totals, RXB_COUNT(totals));

    const size_t before = out->page.length;
    const uint32_t drawn = out->folder.figures;
    rxb_append(&out->page, "<details><summary>The state and transition phases</summary>\n");
    append_figures(out, group, phases, RXB_COUNT(phases));
    rxb_append(&out->page, "</details>\n");
    if (out->folder.figures == drawn)
        out->page.length = before;
}
