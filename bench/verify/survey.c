#include "bench/verify/survey.h"

#include "bench/verify/shrink.h"

/* Each failure is shrunk, at many checks each, until this many have been. */
enum { MOST_SHRUNK = 16 };

typedef struct {
    verify_survey *survey;
    verify_relations *relations;
    const rxb_expr *expr;
    const rxb_options *options;
} job;

static void run(rxb_arena *arena, void *context) {
    const job *const j = context;
    verify_survey *const survey = j->survey;
    rxb_rewind(arena, 0);
    verify_finding finding = {j->expr, j->relations(arena, j->expr, j->options)};
    if (!finding.fault)
        return;
    if (survey->failed++ < MOST_SHRUNK)
        finding = verify_shrink(arena, j->relations, finding, j->options);
    if (survey->smallest && survey->smallest_nodes <= finding.expr->count)
        return;
    survey->smallest = rxb_format(survey->lasting, "%s", rxb_expr_text(arena, finding.expr));
    survey->smallest_nodes = finding.expr->count;
    survey->fault = rxb_format(survey->lasting, "%s", finding.fault);
}

static verify_relations *relations_for(const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        return verify_tree_relations;
    if (rxb_has(rxb_as_words(expr), RXB_WEIGHT))
        return verify_weighted_relations;
    return rxb_as_words(expr)->operators & ~RXB_PLAIN ? verify_languages : verify_word_relations;
}

bool verify_one(verify_survey *survey, const rxb_expr *expr, const rxb_options *options,
                rxb_error *error) {
    job j = {survey, relations_for(expr), expr, options};
    const uint64_t failed_before = survey->failed;
    if (!rxb_try(survey->work, run, &j, error))
        return false;
    if (j.relations == verify_word_relations && survey->failed == failed_before) {
        j.relations = verify_languages;
        const bool decided = rxb_try(survey->dfa_work, run, &j, error);
        if (!decided && error->status != RXB_LIMIT)
            return false;
        survey->sampled_only += !decided;
    }
    survey->checked++;
    return true;
}
