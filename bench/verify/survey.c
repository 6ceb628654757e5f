#include "bench/verify/survey.h"

#include "bench/verify/relations.h"

/* Each failure is shrunk, at many checks each, until this many have been. */
enum { MOST_SHRUNK = 16 };

void verify_record(verify_survey *survey, rxb_arena *arena, verify_judge *judge, void *context,
                   verify_finding finding) {
    if (survey->failed++ < MOST_SHRUNK)
        finding = verify_shrink(arena, judge, context, finding);
    if (survey->smallest && survey->smallest_nodes <= finding.expr->count)
        return;
    survey->smallest = rxb_format(survey->lasting, "%s",
                                  finding.text ? finding.text : rxb_expr_text(arena, finding.expr));
    survey->smallest_nodes = finding.expr->count;
    survey->fault = rxb_format(survey->lasting, "%s", finding.fault);
}

typedef struct {
    verify_survey *survey;
    verify_relations *relations;
    const rxb_expr *expr;
    const rxb_options *options;
} job;

static const char *broken_relation(rxb_arena *arena, const rxb_expr *expr, void *context) {
    const job *const j = context;
    return j->relations(arena, expr, j->options);
}

static void run(rxb_arena *arena, void *context) {
    job *const j = context;
    rxb_rewind(arena, 0);
    const char *const fault = broken_relation(arena, j->expr, j);
    if (fault)
        verify_record(j->survey, arena, broken_relation, j, (verify_finding){j->expr, fault, NULL});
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
