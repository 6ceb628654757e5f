#include "bench/measure/check_runner.h"

#include <inttypes.h>

#include "bench/measure/request.h"

typedef struct {
    runner_check *check;
    verify_tally *tally;
    const rxb_expr *expr;
    const io_line *line;
    rxb_options printed; /* for reading back what we print */
} attempt;

static const char *fault_in(rxb_arena *arena, const attempt *h, line_report report) {
    const bool crashed = report.status == ROW_CRASHED && report.greeted;
    if (report.status != ROW_WRONG && !crashed)
        return NULL;
    return rxb_format(arena, "%s%s %s", h->check->worker.algorithm.name, crashed ? " crashed:" : "",
                      report.message);
}

static const char *judge(rxb_arena *arena, const rxb_expr *expr, void *context) {
    const attempt *const h = context;
    return fault_in(
        arena, h,
        line_worker_measure(arena, &h->check->worker, &h->printed, rxb_expr_text(arena, expr)));
}

static void try_expression(rxb_arena *arena, void *context) {
    attempt *const h = context;
    runner_check *const check = h->check;
    const char *const name = check->worker.algorithm.name;
    rxb_rewind(arena, 0);
    const rxb_options *const options = &check->worker.algorithm.options;
    h->printed = *options;
    h->printed.search = false;
    h->printed.syntax = request_syntax(h->expr, options);
    const rxb_expr *const expr = request_respell(arena, h->expr, h->printed.syntax);
    const char *const text = h->line ? rxb_copy_string(arena, h->line->text, h->line->length)
                                     : rxb_expr_text(arena, expr);
    const line_report report =
        line_worker_measure(arena, &check->worker, h->line ? options : &h->printed, text);
    const char *const fault = fault_in(arena, h, report);
    const bool unverified = report.status == ROW_OK && report.verified < ROW_SAMPLED;
    const bool mute = unverified && !*report.message;
    check->closed = report.status == ROW_CRASHED || report.status == ROW_TIMEOUT || mute;

    if (fault) {
        h->tally->checked++;
        verify_record(h->tally, arena, judge, h, (verify_finding){expr, fault, text});
    } else if (mute) {
        rxb_fail(arena, RXB_UNSUPPORTED, "%s speaks protocol 1, which shows no automaton", name);
    } else if (check->closed || unverified) {
        rxb_fail(arena, RXB_UNSUPPORTED, "%s: %s", name, report.message);
    } else if (report.status == ROW_OK) {
        h->tally->checked++;
        h->tally->sampled_only += report.verified == ROW_SAMPLED;
    } else if (check->refused++ == 0) {
        check->first_refusal = rxb_format(h->tally->lasting, "%s", report.message);
    }
}

bool check_runner_on(runner_check *check, verify_tally *tally, const rxb_expr *expr,
                     const io_line *line, rxb_error *error) {
    attempt h = {check, tally, expr, .line = line};
    return rxb_try(tally->work, try_expression, &h, error);
}

void check_runner_report(rxb_text *out, const runner_check *check, const verify_tally *tally) {
    const char *const name = check->worker.algorithm.name;
    const char *const plural = tally->checked == 1 ? "" : "s";
    if (tally->failed > 0)
        rxb_append_format(
            out,
            "%s fails on %" PRIu64 " of %" PRIu64 " expression%s. The smallest found:\n%s\n%s\n",
            name, tally->failed, tally->checked, plural, tally->smallest, tally->fault);
    else if (tally->checked > 0)
        rxb_append_format(out,
                          "%s is right on %" PRIu64 " expression%s: %" PRIu64
                          " exactly, and %" PRIu64 " on drawn words.\n",
                          name, tally->checked, plural, tally->checked - tally->sampled_only,
                          tally->sampled_only);
    if (check->refused > 0)
        rxb_append_format(out, "%s refused %" PRIu64 ", the first with: %s\n", name, check->refused,
                          check->first_refusal);
    if (check->closed)
        rxb_append_format(out, "The check of %s stopped there.\n", name);
}
