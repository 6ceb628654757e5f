#include "bench/measure/inquest.h"

#include <inttypes.h>

#include "bench/measure/request.h"

typedef struct {
    runner_inquest *inquest;
    verify_survey *survey;
    const rxb_expr *expr;
    const io_line *line;
    rxb_options printed; /* for reading back what we print */
} hearing;

static const char *fault_in(rxb_arena *arena, const hearing *h, deputy_report report) {
    const bool crashed = report.status == ROW_CRASHED && report.greeted;
    if (report.status != ROW_WRONG && !crashed)
        return NULL;
    return rxb_format(arena, "%s%s %s", h->inquest->deputy.algorithm.name,
                      crashed ? " crashed:" : "", report.message);
}

static const char *judge(rxb_arena *arena, const rxb_expr *expr, void *context) {
    const hearing *const h = context;
    return fault_in(
        arena, h,
        deputy_measure(arena, &h->inquest->deputy, &h->printed, rxb_expr_text(arena, expr)));
}

static void hear(rxb_arena *arena, void *context) {
    hearing *const h = context;
    runner_inquest *const inquest = h->inquest;
    const char *const name = inquest->deputy.algorithm.name;
    rxb_rewind(arena, 0);
    const rxb_options *const options = &inquest->deputy.algorithm.options;
    h->printed = *options;
    h->printed.search = false;
    h->printed.syntax = request_syntax(h->expr, options);
    const rxb_expr *const expr = request_respell(arena, h->expr, h->printed.syntax);
    const char *const text = h->line ? rxb_copy_string(arena, h->line->text, h->line->length)
                                     : rxb_expr_text(arena, expr);
    const deputy_report report =
        deputy_measure(arena, &inquest->deputy, h->line ? options : &h->printed, text);
    const char *const fault = fault_in(arena, h, report);
    const bool unverified = report.status == ROW_OK && report.verified < ROW_SAMPLED;
    const bool mute = unverified && !*report.message;
    inquest->closed = report.status == ROW_CRASHED || report.status == ROW_TIMEOUT || mute;

    if (fault) {
        h->survey->checked++;
        verify_record(h->survey, arena, judge, h, (verify_finding){expr, fault, text});
    } else if (mute) {
        rxb_fail(arena, RXB_UNSUPPORTED, "%s speaks protocol 1, which shows no automaton", name);
    } else if (inquest->closed || unverified) {
        rxb_fail(arena, RXB_UNSUPPORTED, "%s: %s", name, report.message);
    } else if (report.status == ROW_OK) {
        h->survey->checked++;
        h->survey->sampled_only += report.verified == ROW_SAMPLED;
    } else if (inquest->refused++ == 0) {
        inquest->first_refusal = rxb_format(h->survey->lasting, "%s", report.message);
    }
}

bool inquest_try(runner_inquest *inquest, verify_survey *survey, const rxb_expr *expr,
                 const io_line *line, rxb_error *error) {
    hearing h = {inquest, survey, expr, .line = line};
    return rxb_try(survey->work, hear, &h, error);
}

void inquest_append_report(rxb_text *out, const runner_inquest *inquest,
                           const verify_survey *survey) {
    const char *const name = inquest->deputy.algorithm.name;
    const char *const plural = survey->checked == 1 ? "" : "s";
    if (survey->failed > 0)
        rxb_append_format(
            out,
            "%s fails on %" PRIu64 " of %" PRIu64 " expression%s. The smallest found:\n%s\n%s\n",
            name, survey->failed, survey->checked, plural, survey->smallest, survey->fault);
    else if (survey->checked > 0)
        rxb_append_format(out,
                          "%s is right on %" PRIu64 " expression%s: %" PRIu64
                          " exactly, and %" PRIu64 " on drawn words.\n",
                          name, survey->checked, plural, survey->checked - survey->sampled_only,
                          survey->sampled_only);
    if (inquest->refused > 0)
        rxb_append_format(out, "%s refused %" PRIu64 ", the first with: %s\n", name,
                          inquest->refused, inquest->first_refusal);
    if (inquest->closed)
        rxb_append_format(out, "The check of %s stopped there.\n", name);
}
