#include "bench/claims/report.h"

#include <math.h>

#include "bench/claims/verdicts.h"
#include "bench/io/files.h"
#include "bench/plot/page.h"

static const char title[] = "The papers' claims";

static const char legend[] =
    "The measure's growth is told first, as the range of classes that its values allow. Tight: the "
    "bound's is the only one left. Holds: all are slower. Exceeded: all are faster. Inconclusive: "
    "these sizes cannot tell. A bound in several variables is tight only if it is so on a family "
    "where they grow at different rates. An exact relation is checked on every expression, and is "
    "tight where equality is reached. A control is false on purpose, to show that the method can "
    "say no. With --hunt, each bound on all expressions is also searched for a family that exceeds "
    "it. This is evidence over a range of sizes, about these implementations. It is not proof.";

const char *claims_tally(rxb_arena *arena, const claims_outcome *outcome) {
    uint32_t counts[FIT_VERDICTS] = {0}, controls = 0, caught = 0;
    for (uint32_t i = 0; i < outcome->file->claims.count; i++) {
        const trial *const held = &outcome->trials[i];
        counts[held->verdict] += !held->claim->control;
        controls += held->claim->control;
        caught += held->claim->control && !held->failed;
    }
    rxb_texts parts = {0};
    for (fit_verdict verdict = 0; verdict < FIT_VERDICTS; verdict++)
        RXB_PUSH(arena, parts,
                 rxb_format(arena, "%s %u", fit_verdict_names[verdict], counts[verdict]));
    return rxb_format(
        arena, "Claims: %s.%s", texts_joined(arena, parts, ", "),
        controls ? rxb_format(arena, " Controls exceeded: %u of %u.", caught, controls) : "");
}

static const char *as_factor(rxb_arena *arena, const char *text) {
    return strpbrk(text, "+-*/") ? rxb_format(arena, "(%s)", text) : text;
}

static const char *ratio_label(rxb_arena *arena, const series_request *rows) {
    return rows->bound.text ? rxb_format(arena, "%s / %s", as_factor(arena, rows->y.text),
                                         as_factor(arena, rows->bound.text))
                            : rows->y.text;
}

/* An algorithm's own style would not tell its families apart. */
static plot_series series_of_finding(rxb_arena *arena, const trial *held, uint32_t index) {
    const series_request *const rows = &held->claim->question.rows;
    const fit_finding *const found = &held->findings.at[index];
    const char *const family = fit_family_of(arena, found), *const algorithm =
                                                                found->series.algorithm;
    plot_series series = {.label = algorithm};
    if (held->findings.count > rows->algorithms.count) {
        series.label =
            rows->algorithms.count > 1 ? rxb_format(arena, "%s, %s", algorithm, family) : family;
        series.style = rxb_format(arena, "curve %u", index);
        series.rivalry = family;
    }
    /* The smallest sizes play no part in a bound's verdict, and would squeeze those that do. */
    const fit_curve judged = growth_tail(found->ratio);
    const fit_curve shown =
        held->claim->question.kind == FIT_BOUND && judged.count > 0 ? judged : found->ratio;
    for (uint32_t i = 0; i < shown.count; i++) {
        const fit_point at = shown.at[i];
        RXB_PUSH(arena, series.points,
                 (plot_point){at.x, at.y, at.y - at.error, at.y + at.error, NAN});
    }
    return series;
}

static void append_plot(document *out, plot_folder *folder, const trial *held) {
    rxb_arena *const arena = folder->arena;
    const claim *const it = held->claim;
    const bool is_limit = it->question.kind == FIT_LIMIT;
    const char *const ratio = ratio_label(arena, &it->question.rows);
    plot_curves figure = {
        .name = rxb_format(arena, "claim %s", it->name),
        .title = trial_statement(arena, it),
        .x = {held->findings.at[0].series.x, UNIT_COUNT, false},
        .y = {is_limit ? "mean" : "measure / bound", UNIT_PLAIN, it->question.kind != FIT_BOUND}};
    for (uint32_t i = 0; i < held->findings.count; i++)
        RXB_PUSH(arena, figure.series, series_of_finding(arena, held, i));
    if (is_limit) {
        plot_series line = {.label = "the claimed limit", .style = "limit", .dotted = true};
        const fit_curve means = held->findings.at[0].ratio;
        const double y = it->question.limit;
        for (uint32_t i = 0; i < means.count; i++)
            RXB_PUSH(arena, line.points, (plot_point){means.at[i].x, y, y, y, NAN});
        RXB_PUSH(arena, figure.series, line);
    }
    bool banded = false;
    for (uint32_t i = 0; i < held->findings.count; i++)
        banded |=
            held->findings.at[i].ratio.count > 0 && held->findings.at[i].ratio.at[0].error > 0;
    document_figure(out, plot_draw_curves(folder, &figure), figure.title,
                    rxb_format(arena, "%s.%s", ratio,
                               banded ? " A band is the standard error of a mean." : ""));
}

static const char *exponent_text(rxb_arena *arena, fit_slope slope) {
    if (isnan(slope.high))
        return "";
    return rxb_format(arena, "%.2f\u00a0±\u00a0%.2f", round(slope.value * 100) / 100 + 0.0,
                      slope.high - slope.value);
}

static void append_findings(document *out, const trial *held) {
    rxb_arena *const arena = out->html.arena;
    document_open_table(out, (const char *[]){"Family", "Algorithm", held->findings.at[0].series.x,
                                              "Exponent", "Growth", "Verdict", "Why", NULL});
    for (uint32_t i = 0; i < held->findings.count; i++) {
        const fit_finding *const found = &held->findings.at[i];
        const fit_verdict verdict = found->ruling.verdict;
        const document_cell cells[] = {
            {.text = fit_family_of(arena, found)},
            {.text = found->series.algorithm},
            {.text = fit_range_of(arena, found)},
            {.text = exponent_text(arena, found->exponent)},
            {.text = growth_text(arena, &found->ruling.growth, found->series.x)},
            {.text = fit_verdict_names[verdict],
             .badge = verdicts_badge(verdict, held->failed && verdict == held->verdict)},
            {.text = fit_reason_of(arena, found)}};
        document_row(out, cells, RXB_COUNT(cells));
    }
    document_close_table(out);
}

static void append_trial(document *out, plot_folder *folder, const trial *held,
                         const char *anchor) {
    rxb_arena *const arena = folder->arena;
    const claim *const it = held->claim;
    document_heading(out, 3, anchor,
                     rxb_format(arena, "%s: %s", it->name, trial_label(arena, held)));
    document_paragraph(out, NULL, it->says);
    document_paragraph(out, "quiet", it->source);
    document_paragraph(out, NULL, it->note);
    append_plot(out, folder, held);
    append_findings(out, held);
    document_code(out, "The commands that repeat it", held->commands);
    for (uint32_t i = 0; i < held->hunts.count; i++) {
        const claim_hunt *const hunted = &held->hunts.at[i];
        document_paragraph(
            out, NULL,
            rxb_format(arena, "The hunt on %s: %s", hunted->algorithm,
                       *hunted->record.sentence ? hunted->record.sentence : "it failed."));
        if (*hunted->record.text)
            document_code(out, "The worst family that it met", hunted->record.text);
    }
}

static void append_slips(document *out, const claims_file *file) {
    if (file->slips.count > 0)
        document_heading(out, 2, "claims-slips", "What the papers get wrong");
    for (uint32_t i = 0; i < file->slips.count; i++) {
        const slip *const it = &file->slips.at[i];
        document_heading(out, 3, NULL, it->source);
        document_paragraph(out, NULL, it->says);
        document_code(out, NULL, rxb_format(out->html.arena, "$ %s\n%s", it->command, it->shows));
    }
}

static void append_trials(document *out, plot_folder *folder, const claims_outcome *outcome) {
    rxb_arena *const arena = folder->arena;
    const uint32_t count = outcome->file->claims.count;
    const provenance *const from = &outcome->trials[0].measured;
    const char **const anchors = RXB_NEW(arena, const char *, count);
    for (uint32_t i = 0; i < count; i++)
        anchors[i] = plot_unique_name(
            folder, rxb_format(arena, "trial %s", outcome->file->claims.at[i].name));
    const verdict_groups papers = verdicts_by_paper(folder, outcome->trials, count);
    page_open_part(&out->html, PAGE_SUMMARY);
    verdicts_append_papers(out, outcome->trials, papers);
    for (uint32_t i = 0; i < outcome->alarms.count; i++)
        document_paragraph(out, "notice", outcome->alarms.at[i]);
    if (outcome->quick)
        document_paragraph(
            out, "notice",
            "This is the quick form. Without --quick, rexbench claims goes to larger "
            "sizes and more samples, and may settle more.");
    page_close_part(&out->html);
    page_open_part(&out->html, PAGE_HEADLINE);
    document_paragraph(out, NULL, claims_tally(arena, outcome));
    page_close_part(&out->html);
    document_paragraph(out, NULL, legend);
    verdicts_append_claims(out, outcome->trials, papers, anchors);
    document_paragraph(out, "quiet",
                       rxb_format(arena, "Measured with rexbench %s, %s %s, on %s.", from->version,
                                  from->compiler, from->flags, provenance_machine(arena, from)));
    document_heading(out, 2, "claims-evidence", "The evidence, claim by claim");
    for (uint32_t i = 0; i < count; i++)
        append_trial(out, folder, &outcome->trials[i], anchors[i]);
}

static void write_titled(const plot_folder *folder, const char *name, const char *head,
                         rxb_text *body) {
    const char *const text = rxb_format(folder->arena, "%s%s", head, rxb_string(body));
    io_write_file(folder->arena, rxb_format(folder->arena, "%s/%s", folder->path, name), text,
                  strlen(text));
}

void claims_write_report(plot_folder *folder, const claims_outcome *outcome) {
    rxb_arena *const arena = folder->arena;
    document out = {{.arena = arena}, {.arena = arena}};
    if (outcome->file->claims.count > 0)
        append_trials(&out, folder, outcome);
    append_slips(&out, outcome->file);
    write_titled(folder, "claims.md", rxb_format(arena, "# %s\n\n", title), &out.markdown);
    write_titled(folder, "claims.html", rxb_format(arena, "<h2>%s</h2>\n", title), &out.html);
    page_write(arena, rxb_format(arena, "%s/index.html", folder->path), title,
               rxb_format(arena, "<h1>%s</h1>\n%s", title, rxb_string(&out.html)));
}
