/* The checks themselves must be able to fail. */
#include "automaton/quotient.h"
#include "bench/verify/shrink.h"
#include "bench/verify/verify.h"
#include "tests/support/test.h"

static rxb_nfa *build(rxb_arena *arena, const char *algorithm, const rxb_expr *expr) {
    return rxb_find_builder(algorithm, NULL)
        ->word(arena, rxb_as_words(expr), &(rxb_options){.certify = true});
}

static void assert_fault(rxb_arena *arena, const rxb_expr *expr, const rxb_nfa *automaton,
                         const char *part) {
    const char *const fault = verify_automaton(arena, expr, &automaton->any);
    assert_non_null(fault);
    assert_non_null(strstr(fault, part));
}

TEST(verifying_finds_planted_faults) {
    const rxb_expr *const expr = test_parse(arena, "(a+b)c", NULL);
    rxb_nfa *built = build(arena, "position", expr);
    assert_null(verify_automaton(arena, expr, &built->any));
    built->final[3] = false;
    assert_fault(arena, expr, built, "wrongly rejects");
    built->final[3] = built->final[0] = true;
    assert_fault(arena, expr, built, "wrongly accepts ''");
    built = build(arena, "position", expr);
    built->arcs[1] = built->arcs[0];
    assert_fault(arena, expr, built, "twice");
    built->arcs[1].target = 4;
    assert_fault(arena, expr, built, "nowhere");
}

TEST(verifying_reads_a_long_word_to_its_end) {
    const rxb_expr *const expr = test_generate(arena, "word", 20000, 0, 0, NULL);
    rxb_nfa *const built = build(arena, "equation", expr);
    built->arcs[19000].label ^= 1;
    assert_fault(arena, expr, built, "wrongly rejects");
}

/* Uniform expressions mostly accept every short word, whatever arcs are missing. */
TEST(verifying_finds_a_wrong_arc_that_keeps_the_language) {
    const rxb_expr *const expr = test_parse(arena, "(a+b+ab)*", NULL);
    rxb_nfa *const built = build(arena, "equation", expr);
    const rxb_builder *const equation = rxb_find_builder("equation", NULL);
    const verify_result sound = verify_construction(arena, expr, equation, &built->any);
    assert_true(!sound.fault && sound.exact);
    for (uint32_t a = 0; a < built->first[1]; a++)
        built->arcs[a].label ^= built->arcs[a].target == 1;
    assert_null(verify_automaton(arena, expr, &built->any));
    assert_non_null(verify_construction(arena, expr, equation, &built->any).fault);
}

TEST(a_quotient_must_match_arc_for_arc) {
    const rxb_expr *const expr = test_parse(arena, "(a*+ba*+b*)*c", NULL);
    const rxb_nfa *const position = build(arena, "position", expr);
    rxb_nfa *const merged = build(arena, "equation", expr);
    assert_true(rxb_is_quotient(arena, position, merged, merged->state_of_position));
    for (uint32_t a = 0; a < merged->transitions; a++) {
        const rxb_arc kept = merged->arcs[a];
        merged->arcs[a].target = (kept.target + 1) % merged->states;
        assert_false(rxb_is_quotient(arena, position, merged, merged->state_of_position));
        merged->arcs[a] = kept;
    }
    merged->final[0] = true;
    assert_false(rxb_is_quotient(arena, position, merged, merged->state_of_position));
}

/* The papers' claim that this construction gives the equation automaton, which is false. */
static const char *allauzen_mohri_is_exact(rxb_arena *arena, const rxb_expr *expr, void *context) {
    (void)context;
    return build(arena, "allauzen-mohri", expr)->states == build(arena, "equation", expr)->states
               ? NULL
               : "it is smaller";
}

TEST(a_counterexample_is_shrunk) {
    const rxb_expr *const large = test_parse(arena, "a*(e+(x(b+c)d+y(bd+cd))*f)+(g+h)*", NULL);
    const verify_finding small = verify_shrink(arena, allauzen_mohri_is_exact, NULL,
                                               (verify_finding){.expr = large, .fault = "large"});
    assert_string_equal(test_print(arena, small.expr), "x(b+c)d+y(bd+cd)");
    assert_string_equal(small.fault, "it is smaller");
}

RUN_TESTS(cmocka_unit_test(verifying_finds_planted_faults),
          cmocka_unit_test(verifying_reads_a_long_word_to_its_end),
          cmocka_unit_test(verifying_finds_a_wrong_arc_that_keeps_the_language),
          cmocka_unit_test(a_quotient_must_match_arc_for_arc),
          cmocka_unit_test(a_counterexample_is_shrunk))
