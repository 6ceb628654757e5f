#include "tests/support/test.h"

#include <math.h>

#include "automaton/run.h"
#include "bench/verify/relations.h"
#include "bench/verify/verify.h"
#include "tests/support/every.h"
#include "tests/support/vectors.h"

enum { BUILDERS = 4, LONGEST = 4 };
static const char *const builders[BUILDERS] = {"weighted-position", "cfp", "weighted-equation",
                                               "cfp-quadratic"};
static const char *const semirings[] = {"rational", "boolean", "real", "tropical", "matrix"};

static rxb_options in(const char *semiring) {
    return (rxb_options){.semiring = rxb_find_semiring(semiring, NULL)};
}

static const rxb_automaton *built(rxb_arena *arena, const char *builder, const char *semiring,
                                  const char *text) {
    const rxb_options options = in(semiring);
    return test_build(arena, builder, test_parse(arena, text, &options), &options);
}

/* The weight of the letters from i up to j, in one subexpression. */
typedef rxb_weight factors[LONGEST + 1][LONGEST + 1];

/* Definition 1.5; the star is the solution of S = 1 + F S. */
static rxb_weight define(rxb_arena *arena, const rxb_expr *expr, factors *of, uint32_t v,
                         rxb_word word, uint32_t i, uint32_t j) {
    const rxb_semiring *const k = rxb_as_words(expr)->semiring;
    const rxb_node node = rxb_as_words(expr)->nodes[v];
    rxb_weight sum = k->zero, star;
    switch (node.op) {
    case RXB_LETTER:
        return j == i + 1 && rxb_label_holds(rxb_label_at(rxb_as_words(expr)->alphabet, node.label),
                                             word.at[i])
                   ? k->one
                   : k->zero;
    case RXB_UNION:
        return k->add(arena, of[node.left][i][j], of[v - 1][i][j]);
    case RXB_PRODUCT:
        for (uint32_t m = i; m <= j; m++)
            sum = k->add(arena, sum, k->multiply(arena, of[node.left][i][m], of[v - 1][m][j]));
        return sum;
    case RXB_STAR:
        for (uint32_t m = i + 1; m <= j; m++)
            sum = k->add(arena, sum, k->multiply(arena, of[v - 1][i][m], of[v][m][j]));
        assert_true(k->star(arena, of[v - 1][i][i], &star));
        return i == j ? star : k->multiply(arena, star, sum);
    case RXB_WEIGHT:
        return i == j ? rxb_as_words(expr)->literals[node.weight].value : k->zero;
    default:
        return i == j && node.op == RXB_EPSILON ? k->one : k->zero;
    }
}

static void assert_weight(rxb_arena *arena, const rxb_expr *expr, const char *builder,
                          rxb_weight given, rxb_weight right) {
    const rxb_semiring *const k = rxb_as_words(expr)->semiring;
    if (!k->equal(given, right) &&
        !(k->magnitude && fabs(given.real - right.real) < 1e-7 * (1 + fabs(given.real))))
        fail_msg("%s, %s, %s: %s, not %s", builder, k->name, test_print(arena, expr),
                 rxb_weight_text(arena, k, given), rxb_weight_text(arena, k, right));
}

/* On each factor of the word, by the definition; then by all that `rexbench check` knows. */
static void assert_series(rxb_arena *arena, const rxb_expr *expr, const rxb_options *options,
                          uint32_t code) {
    const size_t mark = rxb_mark(arena);
    rxb_letter letters[LONGEST];
    for (uint32_t i = 0; i < LONGEST; i++)
        letters[i] = 'a' + (code >> i & 1);
    factors *const of = RXB_NEW(arena, factors, expr->count);
    for (uint32_t v = 0; v < expr->count; v++)
        for (uint32_t i = LONGEST + 1; i-- > 0;)
            for (uint32_t j = i; j <= LONGEST; j++)
                of[v][i][j] = define(arena, expr, of, v, (rxb_word){letters, LONGEST}, i, j);
    for (size_t row = 0; row < BUILDERS; row++) {
        const rxb_automaton *const automaton = test_build(arena, builders[row], expr, options);
        for (uint32_t i = 0; i < LONGEST; i++)
            for (uint32_t j = i; j <= LONGEST; j++)
                assert_weight(
                    arena, expr, builders[row],
                    rxb_weigh(arena, rxb_as_wfa(automaton), (rxb_word){letters + i, j - i}),
                    of[expr->count - 1][i][j]);
    }
    const char *const fault = verify_weighted_relations(arena, expr, options);
    if (fault)
        fail_msg("%s, %s: %s", rxb_as_words(expr)->semiring->name, test_print(arena, expr), fault);
    rxb_rewind(arena, mark);
}

TEST(vectors_hold) {
    const test_vectors vectors = test_read_vectors(arena, "weighted.csv");
    assert_int_equal(vectors.rows, 56);
    for (uint32_t row = 0; row < vectors.rows; row++)
        for (size_t b = 0; b < BUILDERS; b++) {
            const rxb_automaton *const automaton =
                built(arena, builders[b], "rational", test_cell(&vectors, row, "expression"));
            for (uint32_t column = 1; column < vectors.columns; column++) {
                const char *const word = vectors.cells.at[column];
                assert_string_equal(test_evaluate(arena, automaton, column == 1 ? "" : word),
                                    test_cell(&vectors, row, word));
            }
        }
}

TEST(random_expressions_agree_with_the_definition) {
    for (size_t row = 0; row < RXB_COUNT(semirings); row++) {
        const rxb_options options = in(semirings[row]);
        for (uint32_t sample = 0; sample < 120; sample++) {
            const uint32_t size = 1 + sample / 2;
            const rxb_expr *const expr =
                test_generate(arena, "weighted-uniform", size, sample, 2, &options);
            assert_int_equal(expr->count, size);
            assert_int_equal(
                rxb_expr_fingerprint(test_parse(arena, test_print(arena, expr), &options)),
                rxb_expr_fingerprint(expr));
            assert_series(arena, expr, &options, sample);
        }
    }
}

/* The last two are zero divisors, so whole parts of an automaton can fall out of reach. */
TEST(small_expressions_with_matrices_agree_with_the_definition) {
    const rxb_options options = in("matrix");
    const char *const leaves[] = {"a", "<1,2;3,4>", "<0,1;0,0>", "<0,0;0,2>", NULL};
    const test_texts all = test_every_expression(arena, 5, leaves, "+.");
    uint32_t defined = 0;
    for (uint32_t i = 0; i < all.count; i++) {
        const char *const text = rxb_format(arena, "(<0,1;0,0>a%sb+\\z)*a", all.at[i]);
        const rxb_expr *const expr = test_parse(arena, text, &options);
        if (!rxb_build(arena, "cfp", expr, &options, NULL))
            continue; /* a star is undefined */
        assert_series(arena, expr, &options, i);
        defined++;
    }
    assert_true(defined > all.count / 2);
}

TEST(the_boolean_cases_are_the_unweighted_automata) {
    const rxb_options options = in("boolean");
    for (uint32_t sample = 0; sample < 150; sample++)
        assert_series(arena, test_generate(arena, "uniform", 1 + sample / 2, sample, 2, &options),
                      &options, sample);
}

static void assert_size(const rxb_automaton *automaton, uint32_t states, uint64_t transitions) {
    assert_int_equal(automaton->states, states);
    assert_int_equal(automaton->transitions, transitions);
}

TEST(sizes_are_the_known_ones) {
    const char *const example_3_8 = "(<1/3>a+<1/6>b+<1/2>a)(<1/2>a*b)";
    assert_size(built(arena, "weighted-position", "rational", example_3_8), 6, 11);
    assert_size(built(arena, "weighted-equation", "rational", "(<1/2>a*+<1/3>b*)*"), 3, 6);
    assert_size(built(arena, "weighted-equation", "rational", "a<0.5>c+b<1/2><1>c"), 3, 3);
    assert_size(built(arena, "weighted-equation", "rational", "a<1/4294967296>+b<2/8589934592>"), 2,
                2);
    assert_size(built(arena, "weighted-equation", "rational", "ab+<-1>ab"), 1, 0);
    assert_size(built(arena, "cfp", "rational", "a+<-1>a"), 1, 0);
    for (size_t row = 0; row < BUILDERS; row++)
        assert_size(built(arena, builders[row], "rational", "<0>"), 1, 0);
}

/* `check` asks this only of exact semirings; the tropical samples are integers, and do not round.
 */
TEST(both_systems_give_one_automaton) {
    const rxb_options options = in("tropical");
    for (uint32_t sample = 0; sample < 40; sample++) {
        const rxb_expr *const expr =
            test_generate(arena, "weighted-uniform", 1 + 10 * sample, sample, 2, &options);
        const rxb_automaton *const fast = test_build(arena, "cfp", expr, &options);
        const rxb_automaton *const plain = test_build(arena, "cfp-quadratic", expr, &options);
        assert_string_equal(rxb_export(arena, plain, "att", NULL),
                            rxb_export(arena, fast, "att", NULL));
        rxb_rewind(arena, 0);
    }
}

TEST(an_undefined_star_is_pointed_at) {
    const char *const cases[][3] = {{"rational", "b(a+<1/2>+<1/2>)*", "constant term is 1,"},
                                    {"real", "b(<.7>+<.2>+<.1>)*", "0.9999999999999999"},
                                    {"tropical", "b(a+<-1>)*", "negative"},
                                    {"matrix", "b<1,0;0,2>*", "1,0;0,2"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++)
        for (size_t row = 0; row < BUILDERS; row++) {
            const rxb_options options = in(cases[i][0]);
            const rxb_expr *const expr = test_parse(arena, cases[i][1], &options);
            rxb_error error;
            assert_null(rxb_build(arena, builders[row], expr, &options, &error));
            assert_int_equal(error.status, RXB_INVALID);
            assert_int_equal(error.end, strlen(cases[i][1]));
            assert_true(error.begin > 0 && strstr(error.message, cases[i][2]));
        }
}

static const char *repeated(rxb_arena *arena, const char *head, const char *middle,
                            const char *tail, uint32_t times) {
    rxb_text text = {.arena = arena};
    for (uint32_t i = 0; i <= 2 * times; i++)
        rxb_append(&text, i < times ? head : i == times ? middle : tail);
    return rxb_string(&text);
}

TEST(depth_is_no_obstacle) {
    const rxb_options options = in("tropical");
    const char *const texts[] = {repeated(arena, "(", "a", ")", 300000),
                                 repeated(arena, "(b+", "a", ")", 100000),
                                 repeated(arena, "(\\e", "a+b", ")*", 100000)};
    for (size_t i = 0; i < RXB_COUNT(texts); i++) {
        const rxb_expr *const expr = test_parse(arena, texts[i], &options);
        assert_string_equal(test_evaluate(arena, test_build(arena, "cfs", expr, NULL), "a"), "1");
        /* 100,000 letters are too many for cfp-quadratic, the last. */
        for (size_t row = 0; row < BUILDERS - (expr->width > 2); row++)
            assert_string_equal(
                test_evaluate(arena, test_build(arena, builders[row], expr, &options), "a"), "0");
    }
}

TEST(the_weighted_chain_has_the_plain_chain_s_transitions) {
    for (size_t row = 0; row < RXB_COUNT(semirings); row++) {
        const rxb_options options = in(semirings[row]);
        const rxb_expr *const expr =
            test_generate(arena, "weighted-optional-chain", 100, 0, 0, &options);
        assert_size(test_build(arena, "weighted-position", expr, &options), 101, 5050);
        assert_in_range(test_build(arena, "cfp", expr, &options)->transitions, 100, 2000);
        assert_null(verify_weighted_relations(arena, expr, &options));
    }
}

TEST(verification_finds_each_wrong_weight) {
    for (size_t row = 0; row < RXB_COUNT(semirings); row++) {
        const rxb_options options = in(semirings[row]);
        const rxb_semiring *const k = options.semiring;
        const rxb_expr *const expr = test_parse(arena, "(ab+c)*d", &options);
        const rxb_automaton *const automaton = test_build(arena, "cfp", expr, &options);
        assert_null(verify_automaton(arena, expr, automaton));
        rxb_weight wrong = k->zero;
        if (!k->read(arena, "1.000001", &wrong) && !k->read(arena, "2", &wrong))
            wrong = k->zero;
        for (uint32_t a = 0; a < automaton->transitions; a++) {
            rxb_as_wfa(automaton)->arc_weights[a] = wrong;
            assert_non_null(verify_automaton(arena, expr, automaton));
            rxb_as_wfa(automaton)->arc_weights[a] = k->one;
        }
        rxb_arc *const arc = rxb_as_nfa(automaton)->arcs;
        arc->target = (arc->target + 1) % automaton->states;
        assert_non_null(verify_automaton(arena, expr, automaton));
    }
}

TEST(verification_forgives_rounding) {
    const char *const text = "(<.1>a<.2>+<.3>a<-.0666666666666667>+<1e-9>b<.7>)*<.3>(a+<.1>)<1e9>";
    const rxb_options real = in("real"), tropical = in("tropical");
    assert_null(verify_weighted_relations(arena, test_parse(arena, text, &real), &real));
    assert_null(verify_weighted_relations(arena, test_parse(arena, text, &tropical), &tropical));
}

TEST(running_out_of_budget_ends_cleanly) {
    const rxb_expr *const expr = test_parse(
        arena, "(<1/18446744073709551629>a*+<5/36893488147419103232>b)*(a+<3>)", &test_defaults);
    for (size_t row = 0; row < BUILDERS; row++) {
        rxb_error error = {.status = RXB_LIMIT};
        size_t budget = 0;
        for (bool done = false; !done; budget += 8) {
            assert_int_equal(error.status, RXB_LIMIT);
            rxb_arena *const small = rxb_arena_create(budget, NULL);
            done = rxb_build(small, builders[row], expr, NULL, &error) != NULL;
            rxb_arena_destroy(small);
        }
        assert_true(budget > 1000);
    }
}

RUN_TESTS(cmocka_unit_test(vectors_hold),
          cmocka_unit_test(random_expressions_agree_with_the_definition),
          cmocka_unit_test(small_expressions_with_matrices_agree_with_the_definition),
          cmocka_unit_test(the_boolean_cases_are_the_unweighted_automata),
          cmocka_unit_test(both_systems_give_one_automaton),
          cmocka_unit_test(sizes_are_the_known_ones),
          cmocka_unit_test(an_undefined_star_is_pointed_at), cmocka_unit_test(depth_is_no_obstacle),
          cmocka_unit_test(the_weighted_chain_has_the_plain_chain_s_transitions),
          cmocka_unit_test(verification_finds_each_wrong_weight),
          cmocka_unit_test(verification_forgives_rounding),
          cmocka_unit_test(running_out_of_budget_ends_cleanly))
