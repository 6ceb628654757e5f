#include "bench/claims/trial.h"

#include "base/text.h"

/* Tight does not count on a family that leaves the bound's variables untested. */
static uint32_t count_of(fit_findings findings, fit_verdict verdict, const char *algorithm) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < findings.count; i++)
        count += findings.at[i].ruling.verdict == verdict && !findings.at[i].untested &&
                 (!algorithm || strcmp(findings.at[i].series.algorithm, algorithm) == 0);
    return count;
}

/* One family refutes a bound, and one shows it tight. A family that is left open says no more
 * against it than one that was not tried, unless it leans towards faster growth. */
static fit_verdict overall(fit_findings findings) {
    if (count_of(findings, FIT_EXCEEDED, NULL))
        return FIT_EXCEEDED;
    const bool tight = count_of(findings, FIT_TIGHT, NULL);
    for (uint32_t i = 0; i < findings.count; i++) {
        const fit_ruling ruling = findings.at[i].ruling;
        if (ruling.verdict == FIT_INCONCLUSIVE && !(tight && ruling.leans_within))
            return FIT_INCONCLUSIVE;
    }
    return tight ? FIT_TIGHT : FIT_HOLDS;
}

/* A family stands alone if all the algorithms have this verdict on it. */
static rxb_texts places_of(rxb_arena *arena, fit_findings findings, fit_verdict verdict) {
    rxb_texts places = {0};
    for (const fit_finding *it = findings.at; it < findings.at + findings.count; it++) {
        const char *const family = fit_family_of(arena, it);
        rxb_texts algorithms = {0};
        bool all = true;
        for (const fit_finding *other = findings.at; other < findings.at + findings.count;
             other++) {
            if (strcmp(fit_family_of(arena, other), family) != 0)
                continue;
            all &= other->ruling.verdict == verdict;
            if (other->ruling.verdict == verdict)
                texts_add(arena, &algorithms, other->series.algorithm);
        }
        if (algorithms.count > 0)
            texts_add(
                arena, &places,
                all ? family
                    : rxb_format(arena, "%s (%s)", family, texts_joined(arena, algorithms, ", ")));
    }
    return places;
}

static const char *shortfall(rxb_arena *arena, fit_findings findings, rxb_texts never_tight) {
    const char *const algorithms = texts_joined(arena, never_tight, ", ");
    rxb_texts gaps = {0};
    for (const fit_finding *it = findings.at; it < findings.at + findings.count; it++)
        if (it->untested && texts_have(never_tight, it->series.algorithm))
            texts_add(arena, &gaps, it->untested);
    if (gaps.count == 0)
        return rxb_format(arena, "no tight family was found for %s", algorithms);
    return rxb_format(arena, "left untested for %s: where the bound is reached, %s", algorithms,
                      texts_joined(arena, gaps, ", or "));
}

static const char *summarize(rxb_arena *arena, const trial *held) {
    static const fit_verdict by_interest[] = {FIT_EXCEEDED, FIT_TIGHT, FIT_HOLDS, FIT_INCONCLUSIVE};
    const fit_question *const question = &held->claim->question;
    rxb_texts parts = {0}, never_tight = {0};
    for (size_t i = 0; i < RXB_COUNT(by_interest); i++) {
        const rxb_texts places = places_of(arena, held->findings, by_interest[i]);
        if (places.count > 0)
            RXB_PUSH(arena, parts,
                     rxb_format(arena, "%s on %s", fit_verdict_names[by_interest[i]],
                                texts_joined(arena, places, ", ")));
    }
    if (question->kind == FIT_LIMIT || held->verdict == FIT_EXCEEDED)
        return texts_joined(arena, parts, "; ");
    for (uint32_t i = 0; i < question->rows.algorithms.count; i++)
        if (count_of(held->findings, FIT_TIGHT, question->rows.algorithms.at[i]) == 0)
            RXB_PUSH(arena, never_tight, question->rows.algorithms.at[i]);
    if (never_tight.count > 0)
        RXB_PUSH(arena, parts, shortfall(arena, held->findings, never_tight));
    return texts_joined(arena, parts, "; ");
}

static const char *relation_text(rxb_arena *arena, const fit_question *question) {
    static const char *const signs[] = {
        [FORMULA_EQUAL] = "=", [FORMULA_AT_MOST] = "<=", [FORMULA_LESS] = "<"};
    return rxb_format(arena, "%s %s %s", question->rows.y.text, signs[question->order],
                      question->rows.bound.text);
}

static const char *fit_command(rxb_arena *arena, const fit_question *question, rxb_texts files) {
    const fit_kind kind = question->kind;
    const char *const flags[][2] = {
        {"-a", texts_joined(arena, question->rows.algorithms, ",")},
        {"--x", question->rows.x},
        {"--y", kind != FIT_RELATION ? question->rows.y.text : NULL},
        {"--bound", kind == FIT_BOUND ? question->rows.bound.text : NULL},
        {"--limit", kind == FIT_LIMIT ? rxb_format(arena, "%.15g", question->limit) : NULL},
        {"--relation", kind == FIT_RELATION ? relation_text(arena, question) : NULL}};
    rxb_texts words = files;
    for (size_t i = 0; i < RXB_COUNT(flags); i++)
        command_add_flag(arena, &words, flags[i][0], flags[i][1]);
    return rxb_format(arena, "rexbench fit %s", texts_for_shell(arena, words));
}

trial trial_hold(rxb_arena *arena, const claim *it, claim_sweeps sweeps, claim_hunts hunts,
                 const char *folder) {
    rxb_texts files = {0}, paths = {0}, commands = {0};
    for (uint32_t i = 0; i < it->inputs.count; i++) {
        const claim_sweep *const sweep = sweeps_find(sweeps, it, &it->inputs.at[i]);
        RXB_PUSH(arena, files, sweep->file);
        RXB_PUSH(arena, paths, rxb_format(arena, "%s/%s", folder, sweep->file));
        RXB_PUSH(arena, commands, texts_for_shell(arena, sweep->words));
    }
    RXB_PUSH(arena, commands, fit_command(arena, &it->question, files));
    const result_table table = table_read(arena, paths.at, paths.count, NULL);
    trial held = {.claim = it,
                  .findings = fit_answer(&table, &it->question),
                  .hunts = hunts,
                  .commands = texts_joined(arena, commands, "\n"),
                  .measured = table.files.at[0]->provenance};
    held.verdict = overall(held.findings);
    /* A control tests the sweeps and the fit, so a hunt cannot pass it for them. */
    if (!it->control && hunts_with(arena, hunts, RECORD_EXCEEDED).count > 0)
        held.verdict = FIT_EXCEEDED;
    held.failed = it->control != (held.verdict == FIT_EXCEEDED);
    held.summary = summarize(arena, &held);
    return held;
}

const char *trial_label(rxb_arena *arena, const trial *held) {
    const char *const verdict = fit_verdict_names[held->verdict];
    if (held->claim->control)
        return rxb_format(arena, held->failed ? "%s (failed control)" : "%s (control)", verdict);
    return verdict;
}

const char *trial_statement(rxb_arena *arena, const claim *it) {
    const fit_question *const question = &it->question;
    if (question->kind == FIT_RELATION)
        return relation_text(arena, question);
    if (question->kind == FIT_LIMIT)
        return rxb_format(arena, "%s → %.6g", question->rows.y.text, question->limit);
    return rxb_format(arena, "%s = O(%s)", question->rows.y.text, question->rows.bound.text);
}
