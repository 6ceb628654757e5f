#include "bench/compare/comparison.h"

#include <math.h>
#include <stdlib.h>

#include "bench/compare/noise.h"
#include "bench/compare/unmeasured.h"

const metric_info compare_metrics[COMPARE_METRICS] = {
    [COMPARE_INSTRUCTIONS] = {"instructions", ROW_INSTRUCTIONS, UNIT_COUNT, 1},
    [COMPARE_MEMORY] = {"memory", ROW_PEAK_BYTES, UNIT_BYTES, 1},
    [COMPARE_TIME] = {"time", ROW_TIME, UNIT_NANOSECONDS, 25},
    [COMPARE_STATES] = {"states", ROW_STATES, UNIT_COUNT, 0},
    [COMPARE_TRANSITIONS] = {"transitions", ROW_TRANSITIONS, UNIT_COUNT, 0},
    [COMPARE_SET_SUM] = {"set_sum", ROW_SET_SUM, UNIT_COUNT, 0},
    [COMPARE_STATUS] = {"status", ROW_VALUES, UNIT_PLAIN, 0},
};

const char *const compare_verdict_names[VERDICTS] = {
    "broken", "missing", "unmeasured", "changed", "worse", "noisy", "better", "added", "same"};

typedef struct {
    rxb_arena *arena;
    const compare_limits *limits;
    time_noise noise;
    comparison result;
    uint32_t compared, collapsed, one_sided[COMPARE_METRICS], lost[COMPARE_METRICS];
} judge;

static bool is_ok(const reading *row) {
    return row && row->status == ROW_OK;
}

static compare_verdict verdict_on_status(row_pair rows) {
    if (is_ok(rows.old))
        return rows.new ? VERDICT_BROKEN : VERDICT_MISSING;
    if (rows.new &&rows.new->status == ROW_WRONG && (!rows.old || rows.old->status != ROW_WRONG))
        return VERDICT_BROKEN;
    return !rows.old ? VERDICT_ADDED : is_ok(rows.new) ? VERDICT_BETTER : VERDICT_SAME;
}

static compare_verdict verdict_on_value(const judge *j, const row_pair *pair, compare_metric metric,
                                        double ratio) {
    if (metric >= COMPARE_COSTS)
        return ratio == 1 ? VERDICT_SAME : VERDICT_CHANGED;
    const double allowed = 1 + j->limits->percent[metric] / 100;
    if (isfinite(allowed) && ratio * j->limits->collapse < 1)
        return VERDICT_UNMEASURED;
    if (ratio <= allowed && ratio >= 1 / allowed)
        return VERDICT_SAME;
    if (metric == COMPARE_TIME && noise_explains(&j->noise, pair, allowed))
        return ratio > 1 ? VERDICT_NOISY : VERDICT_SAME;
    return ratio > 1 ? VERDICT_WORSE : VERDICT_BETTER;
}

static void judge_pair(judge *j, const row_pair *pair) {
    const row_pair rows = *pair;
    if (!is_ok(rows.old) || !is_ok(rows.new)) {
        j->compared += is_ok(rows.old) && rows.new;
        RXB_PUSH(j->arena, j->result.findings,
                 (compare_finding){rows, COMPARE_STATUS, verdict_on_status(rows), 1});
        return;
    }
    for (compare_metric metric = 0; metric < COMPARE_STATUS; metric++) {
        const double old = rows.old->values[compare_metrics[metric].column];
        const double new = rows.new->values[compare_metrics[metric].column];
        j->one_sided[metric] += !isnan(old) != !isnan(new);
        j->lost[metric] += !isnan(old) && isnan(new);
        if (isnan(old) || isnan(new))
            continue;
        const double ratio = old == new ? 1 : old > 0 ? new / old : INFINITY;
        j->compared++;
        RXB_PUSH(j->arena, j->result.findings,
                 (compare_finding){rows, metric, verdict_on_value(j, pair, metric, ratio), ratio});
        j->collapsed += RXB_TOP(j->result.findings).verdict == VERDICT_UNMEASURED;
    }
}

static const char *algorithm_of(row_pair rows) {
    return (rows.old ? rows.old : rows.new)->algorithm;
}

static void add_to(compare_summary *summary, const compare_finding *finding, bool new_cell) {
    const bool compared = is_ok(finding->rows.old) || compare_fails(finding->verdict);
    summary->cells += new_cell && compared;
    summary->left_out += new_cell && !compared;
    summary->failures += compare_fails(finding->verdict);
    if (finding->metric < COMPARE_COSTS && finding->ratio > 0 && isfinite(finding->ratio)) {
        summary->log_sums[finding->metric] += log(finding->ratio);
        summary->counts[finding->metric]++;
    }
}

/* The findings of one pair are still side by side, and mostly those of one algorithm too. */
static void summarise(rxb_arena *arena, comparison *result) {
    for (uint32_t i = 0, place = 0; i < result->findings.count; i++) {
        const compare_finding *const finding = &result->findings.at[i];
        const char *const algorithm = algorithm_of(finding->rows);
        if (i == 0 || strcmp(algorithm_of(finding[-1].rows), algorithm) != 0)
            for (place = 0; place < result->summaries.count; place++)
                if (strcmp(result->summaries.at[place].algorithm, algorithm) == 0)
                    break;
        if (place == result->summaries.count)
            RXB_PUSH(arena, result->summaries, (compare_summary){.algorithm = algorithm});
        const bool new_cell = i == 0 || finding[-1].rows.old != finding->rows.old ||
                              finding[-1].rows.new != finding->rows.new;
        add_to(&result->summaries.at[place], finding, new_cell);
        add_to(&result->total, finding, new_cell);
    }
}

double compare_mean(const compare_summary *summary, compare_metric cost) {
    return summary->counts[cost] ? exp(summary->log_sums[cost] / summary->counts[cost]) : NAN;
}

static int worst_finding_first(const void *left, const void *right) {
    const compare_finding *const a = left, *const b = right;
    if (a->verdict != b->verdict)
        return a->verdict < b->verdict ? -1 : 1;
    const reading *const x = a->rows.old ? a->rows.old : a->rows.new;
    const reading *const y = b->rows.old ? b->rows.old : b->rows.new;
    int order = a->verdict == VERDICT_BETTER ? reading_order(a->ratio, b->ratio)
                                             : reading_order(b->ratio, a->ratio);
    order = order ? order : strcmp(x->algorithm, y->algorithm);
    order = order ? order : reading_order(x->source->line, y->source->line);
    return order ? order : (int)a->metric - (int)b->metric;
}

static double worst_mean(const compare_summary *summary) {
    double worst = NAN;
    for (compare_metric cost = 0; cost < COMPARE_COSTS; cost++)
        worst = fmax(worst, compare_mean(summary, cost));
    return worst;
}

static int worst_summary_first(const void *left, const void *right) {
    const compare_summary *const a = left, *const b = right;
    int order = (b->failures > 0) - (a->failures > 0);
    order = order ? order : reading_order(worst_mean(b), worst_mean(a));
    return order ? order : strcmp(a->algorithm, b->algorithm);
}

static void warn_if_different(judge *j, const char *what, const char *old, const char *new) {
    if (strcmp(old, new) != 0)
        RXB_PUSH(j->arena, j->result.warnings,
                 rxb_format(j->arena, "different %s: '%s', then '%s'", what, old, new));
}

static void warn(judge *j, const provenance *old, const provenance *new) {
    if (old->known && new->known) {
        warn_if_different(j, "compiler", old->compiler, new->compiler);
        warn_if_different(j, "compiler flags", old->flags, new->flags);
        warn_if_different(j, "machine", provenance_machine(j->arena, old),
                          provenance_machine(j->arena, new));
        warn_if_different(j, "machine name", old->host, new->host);
    }
    if (j->collapsed > 0)
        RXB_PUSH(j->arena, j->result.warnings,
                 rxb_format(j->arena,
                            "%u cost%s fell by over a factor of %g, as when a runner's marks or "
                            "clock miss the construction; if the gain is real, raise --collapse",
                            j->collapsed, j->collapsed == 1 ? "" : "s", j->limits->collapse));
    for (compare_metric metric = 0; metric < COMPARE_STATUS; metric++)
        if (j->one_sided[metric])
            RXB_PUSH(j->arena, j->result.warnings,
                     rxb_format(j->arena, "not compared: %s, which only one run has, in %u cell%s",
                                compare_metrics[metric].name, j->one_sided[metric],
                                j->one_sided[metric] == 1 ? "" : "s"));
}

/* One finding of each such algorithm is enough to fail it, and to show why. Returns how many. */
static uint32_t mark_hollow(judge *j, readings rows) {
    const bool counted = isfinite(j->limits->percent[COMPARE_INSTRUCTIONS]);
    const hollow_list hollows = hollow_algorithms(j->arena, rows, counted);
    for (uint32_t h = 0; h < hollows.count; h++) {
        const hollow_algorithm *const it = &hollows.at[h];
        RXB_PUSH(j->arena, j->result.warnings, it->reason);
        for (uint32_t i = 0; i < j->result.findings.count; i++) {
            compare_finding *const finding = &j->result.findings.at[i];
            const bool telling =
                finding->metric == COMPARE_STATUS || finding->metric == COMPARE_INSTRUCTIONS;
            if (finding->rows.new == it->witness && telling && !compare_fails(finding->verdict))
                finding->verdict = VERDICT_UNMEASURED;
        }
    }
    return hollows.count;
}

static void require_demanded(const judge *j, const char *old, const char *new) {
    for (compare_metric cost = 0; cost < COMPARE_COSTS; cost++) {
        const char *const name = compare_metrics[cost].name;
        if (j->limits->demanded[cost] && j->lost[cost] > 0)
            rxb_fail(j->arena, RXB_INVALID,
                     "--threshold names %s, which %s lacks in %u cell%s where %s has it", name, new,
                     j->lost[cost], j->lost[cost] == 1 ? "" : "s", old);
        if (j->limits->demanded[cost] && !j->result.total.counts[cost] && !j->result.total.failures)
            rxb_fail(j->arena, RXB_INVALID,
                     "--threshold names %s, but no cell has it in both %s and %s", name, old, new);
    }
}

static readings rows_of(const result_table *table) {
    table_require(table, "fingerprint");
    const readings rows = readings_of(table);
    for (const reading *row = rows.at; row < rows.at + rows.count; row++)
        if (is_ok(row) && !*row->fingerprint)
            table_fail(table, row->source, "this row is ok but has no fingerprint to pair it by");
    return rows;
}

comparison compare_runs(const result_table *old, const result_table *new,
                        const compare_limits *limits) {
    rxb_arena *const arena = old->arena;
    const readings old_rows = rows_of(old), new_rows = rows_of(new);
    const row_pairs pairs = pairs_of(arena, old_rows, new_rows);
    judge j = {.arena = arena, .limits = limits, .noise = noise_of(arena, pairs)};
    for (uint32_t i = 0; i < pairs.count; i++)
        judge_pair(&j, &pairs.at[i]);
    if (mark_hollow(&j, new_rows) == 0 && j.compared == 0)
        rxb_fail(arena, RXB_INVALID,
                 "%s and %s have nothing in common: no measurement of one algorithm on one "
                 "expression is in both. Were the families, sizes, seed and options the same?",
                 old->files.at[0]->path, new->files.at[0]->path);
    comparison *const result = &j.result;
    summarise(arena, result);
    require_demanded(&j, old->files.at[0]->path, new->files.at[0]->path);
    result->partial = old->files.at[0]->shortfall || new->files.at[0]->shortfall;
    qsort(result->findings.at, result->findings.count, sizeof(compare_finding),
          worst_finding_first);
    qsort(result->summaries.at, result->summaries.count, sizeof(compare_summary),
          worst_summary_first);
    warn(&j, &old->files.at[0]->provenance, &new->files.at[0]->provenance);
    return j.result;
}
