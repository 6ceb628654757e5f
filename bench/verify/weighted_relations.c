/* The weighted automata realise the expression's series, and keep within their bounds. In
 * the Boolean semiring, and without weights, each is as large as its unweighted namesake. */
#include <math.h>

#include "bench/verify/relations.h"
#include "bench/verify/verify.h"

enum { POSITION, CFP, CFP_QUADRATIC, EQUATION, BUILDERS };

static const struct {
    const char *name, *boolean_case;
} builders[BUILDERS] = {
    [POSITION] = {"weighted-position", "position"},
    [CFP] = {"cfp", "cfs"},
    [CFP_QUADRATIC] = {"cfp-quadratic", "cfs"},
    [EQUATION] = {"weighted-equation", "equation"},
};

static const rxb_automaton *build(rxb_arena *arena, const char *name, const rxb_expr *expr,
                                  const rxb_options *options) {
    return rxb_construct(arena, rxb_find_builder(name, NULL), expr, options);
}

/* Lemma 5.3, with its constants. A split leaves at most 2/3 of the positions on either side, and
 * puts each position in one polynomial at most; each position may also stand alone. */
static const char *check_lemma(rxb_arena *arena, const rxb_automaton *cfp, uint64_t positions) {
    if (cfp->measures.support_sum == RXB_UNMEASURED)
        return NULL; /* the empty set has no system */
    const uint64_t levels = (uint64_t)(log((double)positions) / log(1.5));
    if (cfp->states <= 3 * positions && cfp->measures.longest_decomposition <= levels + 1 &&
        cfp->measures.support_sum <= positions * (levels + 2))
        return NULL;
    return rxb_format(arena,
                      "cfp breaks Lemma 5.3 with %u states, supports that sum to %llu and a "
                      "decomposition of %llu",
                      cfp->states, (unsigned long long)cfp->measures.support_sum,
                      (unsigned long long)cfp->measures.longest_decomposition);
}

/* Both systems come from the same splits in the same order, so even the numbers must agree. */
static bool are_identical(const rxb_wfa *a, const rxb_wfa *b) {
    const rxb_nfa *const x = &a->support, *const y = &b->support;
    bool holds = x->states == y->states && x->transitions == y->transitions &&
                 x->measures.support_sum == y->measures.support_sum &&
                 x->measures.longest_decomposition == y->measures.longest_decomposition;
    for (uint32_t state = 0; holds && state < x->states; state++)
        holds = x->first[state] == y->first[state] &&
                a->semiring->equal(a->final_weights[state], b->final_weights[state]);
    for (uint64_t arc = 0; holds && arc < x->transitions; arc++)
        holds = x->arcs[arc].label == y->arcs[arc].label &&
                x->arcs[arc].target == y->arcs[arc].target &&
                a->semiring->equal(a->arc_weights[arc], b->arc_weights[arc]);
    return holds;
}

static const char *check_boolean_cases(rxb_arena *arena, const rxb_expr *expr,
                                       const rxb_options *options,
                                       const rxb_automaton *const *built) {
    if (rxb_has(rxb_as_words(expr), RXB_WEIGHT) ||
        rxb_as_words(expr)->semiring != rxb_find_semiring("boolean", NULL))
        return NULL;
    for (size_t row = 0; row < BUILDERS; row++) {
        const rxb_automaton *const plain = build(arena, builders[row].boolean_case, expr, options);
        if (plain->states != built[row]->states || plain->transitions != built[row]->transitions)
            return rxb_format(arena, "%s and %s differ in size in the Boolean semiring",
                              builders[row].name, builders[row].boolean_case);
    }
    return NULL;
}

const char *verify_weighted_relations(rxb_arena *arena, const rxb_expr *expr,
                                      const rxb_options *options) {
    const rxb_automaton *built[BUILDERS];
    for (size_t row = 0; row < BUILDERS; row++) {
        built[row] = build(arena, builders[row].name, expr, options);
        const char *const fault = verify_automaton(arena, expr, built[row]);
        if (fault)
            return rxb_format(arena, "%s %s", builders[row].name, fault);
    }
    const uint32_t positions = rxb_without_empty_set(arena, rxb_as_words(expr))->width + 1;
    if (built[POSITION]->states != positions || built[EQUATION]->states > positions)
        return rxb_format(arena,
                          "weighted-position has %u states and weighted-equation %u, for %u "
                          "positions with the start",
                          built[POSITION]->states, built[EQUATION]->states, positions);
    /* The two group their products differently, so doubles may round apart. */
    const bool exact = !rxb_as_words(expr)->semiring->magnitude;
    if (exact && !are_identical(rxb_as_wfa(built[CFP]), rxb_as_wfa(built[CFP_QUADRATIC])))
        return "cfp-quadratic is not the same automaton as cfp";
    const char *const fault = check_lemma(arena, built[CFP], positions);
    return fault ? fault : check_boolean_cases(arena, expr, options, built);
}
