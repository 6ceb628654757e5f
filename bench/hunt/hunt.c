#include "bench/hunt/hunt.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#include "base/names.h"
#include "bench/measure/clock.h"
#include "bench/measure/line_worker.h"
#include "bench/sweep/interruption.h"
#include "bench/sweep/pool.h"

measure_metric hunt_metric_for(rxb_arena *arena, const series_request *formulas) {
    measure_metric metric = METRIC_SIZE;
    for (int side = 0; side < 2; side++) {
        const formula *const f = side ? &formulas->bound : &formulas->y;
        for (uint32_t i = 0; i < f->variables.count; i++) {
            const char *const column = f->variables.at[i].column;
            rxb_error error;
            if (RXB_FIND_NAME(row_column_names, "column", column, &error) == RXB_NONE)
                rxb_rethrow(arena, &error);
            if (!row_widen_metric(&metric, column))
                rxb_fail(arena, RXB_INVALID,
                         "no row has both times and instructions; use one of them");
        }
    }
    return metric;
}

/* Or each cell of the first generation would start it anew, and wait for it. */
static void require_greeting(const hunt *h) {
    const measure_algorithm *const runner = h->algorithms.at;
    line_worker worker = {{METRIC_SIZE, .memory_limit = h->settings.measure.memory_limit},
                          *runner,
                          .timeout_ns = h->settings.timeout_ns};
    const line_report report = line_worker_measure(h->lasting, &worker, &runner->options, "a");
    line_worker_stop(h->lasting, &worker);
    if (report.status != ROW_OK && !report.greeted)
        rxb_fail(h->lasting, RXB_INVALID, "%s: %s", runner->name, report.message);
}

void hunt_begin(hunt *h) {
    if (!h->algorithms.at->builder)
        require_greeting(h);
    h->random = (gen_random){h->settings.request.seed};
    h->population = (hunt_population){.met = rxb_key_table_for(h->lasting, 0)};
    h->start_ns = clock_ns();
    interruption_catch();
}

uint64_t hunt_deadline(const hunt *h) {
    return h->most_ns > 0 ? h->start_ns + h->most_ns : HUNT_NO_DEADLINE;
}

uint64_t hunt_deadline_in(const hunt *h, uint64_t ns) {
    return h->most_ns > 0 ? clock_ns() + ns : HUNT_NO_DEADLINE;
}

static bool is_late(const hunt *h) {
    return clock_ns() >= hunt_deadline(h);
}

uint32_t hunt_allowance(const hunt *h, uint32_t most) {
    if (interruption_came() || is_late(h))
        return 0;
    return h->most_tries > 0 ? rxb_clamp(h->most_tries - h->tried, 0, most) : most;
}

typedef struct {
    uint64_t deadline_ns;
    sweep_ledger ledger;
    sweep_pool pool;
} batch_run;

static void measure_all(rxb_arena *arena, void *context) {
    (void)arena;
    batch_run *const run = context;
    while (run->ledger.cells < run->ledger.plan->cells || run->pool.oldest) {
        pool_turn(&run->pool);
        if (interruption_came() || clock_ns() >= run->deadline_ns)
            return;
        pool_deliver(&run->pool);
    }
}

static const char *describe_cell(const hunt *h, const sweep_plan *plan, uint64_t index,
                                 const char *status, const char *message) {
    const plan_cell cell = plan_cell_at(plan, index);
    const measure_subject subject = plan_subject(plan, cell);
    if (!subject.family)
        return rxb_format(h->lasting, "%s, %s: %s; on\n%s\n", cell.algorithm->name, status, message,
                          subject.line.text);
    return rxb_format(h->lasting, "%s, %s: %s; at size %u of\n%s", cell.algorithm->name, status,
                      message, subject.request.size, subject.family->written.text);
}

/* A wrong automaton matters more than any bound, so it is not passed over like a limit. */
static void note_failures(hunt *h, const sweep_plan *plan, const result_table *table) {
    const uint32_t statuses = table_column(table, "status"),
                   messages = table_column(table, "message");
    for (uint32_t i = 0; i < table->rows.count; i++) {
        const char *const status = table_text(&table->rows.at[i], statuses);
        if (strcmp(status, row_status_names[ROW_OK]) == 0)
            continue;
        const bool fault = strcmp(status, row_status_names[ROW_WRONG]) == 0 ||
                           strcmp(status, row_status_names[ROW_CRASHED]) == 0;
        const char **const first = fault ? &h->first_fault : &h->first_refusal;
        h->faults += fault;
        if (!*first)
            *first = describe_cell(h, plan, i, status, table_text(&table->rows.at[i], messages));
    }
}

result_table hunt_measure(hunt *h, sweep_plan *plan, uint64_t deadline_ns) {
    result_table table = {.arena = h->round};
    plan_lay_out(h->round, plan);
    if (plan->cells == 0)
        return table;
    batch_run run = {deadline_ns, .ledger = ledger_open(h->round, plan)};
    row_append_header(&run.ledger.unwritten);
    run.pool = pool_open(h->round, &run.ledger, h->jobs);
    rxb_error error;
    const bool sound = rxb_try(h->round, measure_all, &run, &error);
    pool_close(&run.pool);
    ledger_close(&run.ledger);
    if (!sound)
        rxb_rethrow(h->round, &error);
    if (run.ledger.cells > 0)
        table_add_text(&table, "the hunt", rxb_string(&run.ledger.unwritten),
                       run.ledger.unwritten.length);
    note_failures(h, plan, &table);
    return table;
}

void hunt_require_values(const hunt *h) {
    if (h->measured > 0 || interruption_came())
        return;
    const char *const failure = h->first_fault ? h->first_fault : h->first_refusal;
    const char *const bound = h->question.rows.bound.text;
    rxb_fail(h->round, RXB_INVALID, "none of %" PRIu64 " tries gave a value to '%.80s'%s; %s",
             h->tried, h->question.rows.y.text,
             bound ? rxb_format(h->round, " and '%.80s'", bound) : "",
             failure      ? failure
             : is_late(h) ? "raise --seconds"
                          : "does this algorithm fill those columns?");
}

void hunt_show_progress(const hunt *h, const char *best) {
    if (h->quiet || !isatty(STDERR_FILENO))
        return;
    fputs("\r\033[K", stderr);
    if (best)
        fprintf(stderr, "%" PRIu64 " tried in %" PRIu64 " s; %s", h->tried,
                (clock_ns() - h->start_ns) / SECOND, best);
}
