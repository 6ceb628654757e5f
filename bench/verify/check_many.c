#include "bench/verify/check_many.h"

#include "bench/verify/relations.h"

/* Each failure is shrunk, at many checks each, until this many have been. */
enum { MOST_SHRUNK = 16 };

void verify_record(verify_tally *tally, rxb_arena *arena, verify_judge *judge, void *context,
                   verify_finding finding) {
    if (tally->failed++ < MOST_SHRUNK)
        finding = verify_shrink(arena, judge, context, finding);
    if (tally->smallest && tally->smallest_nodes <= finding.expr->count)
        return;
    tally->smallest = rxb_format(tally->lasting, "%s",
                                 finding.text ? finding.text : rxb_expr_text(arena, finding.expr));
    tally->smallest_nodes = finding.expr->count;
    tally->fault = rxb_format(tally->lasting, "%s", finding.fault);
}

typedef struct {
    verify_tally *tally;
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
        verify_record(j->tally, arena, broken_relation, j, (verify_finding){j->expr, fault, NULL});
}

static verify_relations *relations_for(const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        return verify_tree_relations;
    if (rxb_has(rxb_as_words(expr), RXB_WEIGHT))
        return verify_weighted_relations;
    return rxb_as_words(expr)->operators & ~RXB_PLAIN ? verify_languages : verify_word_relations;
}

bool verify_one(verify_tally *tally, const rxb_expr *expr, const rxb_options *options,
                rxb_error *error) {
    job j = {tally, relations_for(expr), expr, options};
    const uint64_t failed_before = tally->failed;
    if (!rxb_try(tally->work, run, &j, error))
        return false;
    if (j.relations == verify_word_relations && tally->failed == failed_before) {
        j.relations = verify_languages;
        const bool decided = rxb_try(tally->dfa_work, run, &j, error);
        if (!decided && error->status != RXB_LIMIT)
            return false;
        tally->sampled_only += !decided;
    }
    tally->checked++;
    return true;
}
