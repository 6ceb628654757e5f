/* The tree builders, against the vectors, the definitions and each other. */
#include "automaton/tree.h"
#include "bench/verify/relations.h"
#include "bench/verify/shrink.h"
#include "bench/verify/verify.h"
#include "tests/support/test.h"
#include "tests/support/tree_reference.h"
#include "tests/support/vectors.h"

static const rxb_options trees = {.syntax = RXB_TREE};
static const char *const builders[] = {"tree-position",
                                       "tree-continuation",
                                       "tree-follow",
                                       "tree-equation",
                                       "tree-derivatives",
                                       "tree-join",
                                       "tree-bottom-up-compressed",
                                       "tree-father-compressed",
                                       "tree-bottom-up",
                                       "tree-father"};
enum { BUILDERS = RXB_COUNT(builders) };

static const char running_example[] = "(f(a)*a .a b+h(b))*b+g(c,a)*c .c (f(a)*a .a b+h(b))*b";

static const rxb_automaton *built(rxb_arena *arena, const char *builder, const char *text) {
    return test_build(arena, builder, test_parse(arena, text, &trees), &trees);
}

static void expect_size(rxb_arena *arena, const char *builder, const rxb_expr *expr,
                        uint64_t states, uint64_t rules) {
    const rxb_automaton *const automaton = test_build(arena, builder, expr, &trees);
    if (automaton->states != states || automaton->transitions != rules)
        fail_msg("%s on %.200s: %u states and %llu rules, not %llu and %llu", builder,
                 test_print(arena, expr), automaton->states,
                 (unsigned long long)automaton->transitions, (unsigned long long)states,
                 (unsigned long long)rules);
}

static const char *flaw_of(rxb_arena *arena, const rxb_expr *expr, const rxb_automaton *automaton) {
    gen_random random = {1};
    return verify_trees(arena, rxb_as_trees(expr), rxb_as_tree_automaton(automaton), &random);
}

TEST(the_vectors_hold) {
    const test_vectors vectors = test_read_vectors(arena, "trees.csv");
    assert_int_equal(vectors.rows, 64);
    for (uint32_t row = 0; row < vectors.rows; row++) {
        const rxb_expr *const expr =
            test_parse(arena, test_cell(&vectors, row, "expression"), &trees);
        for (size_t b = 0; b < BUILDERS; b++) {
            const char *const column = builders[b == 1 || b == 4 ? b - 1 : b];
            expect_size(arena, builders[b], expr,
                        test_count(&vectors, row, rxb_format(arena, "%s states", column)),
                        test_count(&vectors, row, rxb_format(arena, "%s transitions", column)));
        }
        assert_null(verify_tree_relations(arena, expr, &trees));
    }
}

static void compare_membership(rxb_arena *arena, const rxb_expr *expr, gen_random *random,
                               uint32_t answers[2]) {
    const test_terms terms = test_terms_of(arena, rxb_as_trees(expr));
    const rxb_automaton *automata[BUILDERS];
    for (size_t b = 0; b < BUILDERS; b++)
        automata[b] = test_build(arena, builders[b], expr, &trees);
    for (uint32_t trial = 0; trial < 8; trial++) {
        const char *const text = test_draw_tree(&terms, random, trial % 2 ? 25 : 0);
        const rxb_tree_expr *const tree =
            rxb_parse_tree(rxb_cursor_on(arena, text, strlen(text)), rxb_as_trees(expr)->alphabet);
        if (tree->count > TEST_LARGEST_TREE)
            continue;
        const bool member = test_has_tree(&terms, tree);
        answers[member]++;
        for (size_t b = 0; b < BUILDERS; b++)
            if ((*test_evaluate(arena, automata[b], text) == '1') != member)
                fail_msg("%s on %s is wrong about %s", builders[b], test_print(arena, expr), text);
    }
}

TEST(random_expressions_match_the_definitions) {
    static const char *const ranks[] = {"a:0,f:1", "a:0,f:1,g:2", "a:0,b:0,f:1,g:2",
                                        "a:0,b:0,c:0,f:1,h:1,g:2,k:2,t:3"};
    gen_random random = {5};
    uint32_t answers[2] = {0};
    for (uint32_t sample = 0; sample < 1200; sample++) {
        const size_t mark = rxb_mark(arena);
        const rxb_expr *const expr =
            test_uniform_tree(arena, ranks[sample % 4], 1 + sample % 37, sample);
        compare_membership(arena, expr, &random, answers);
        test_terms terms = test_terms_of(arena, rxb_as_trees(expr));
        const test_tree_size derived = test_derive_equation_automaton(&terms);
        expect_size(arena, "tree-equation", expr, derived.states, derived.rules);
        const char *const flaw = verify_tree_relations(arena, expr, &trees);
        if (flaw)
            fail_msg("%s: %s", test_print(arena, expr), flaw);
        rxb_rewind(arena, mark);
    }
    assert_true(answers[false] > 1000 && answers[true] > 1000);
}

TEST(every_small_expression_keeps_the_relations) {
    enum { MOST_NODES = 5 };
    static const char *const unary[][2] = {{"f(", ")"}, {"(", ")*a"}, {"(", ")*b"}};
    static const char *const binary[][2] = {{"g(", ","}, {"(", "+"}, {"(", " .a "}, {"(", " .b "}};
    RXB_VECTOR(const char *) of[MOST_NODES + 1] = {0};
    RXB_PUSH(arena, of[1], "a");
    RXB_PUSH(arena, of[1], "b");
    for (uint32_t n = 2; n <= MOST_NODES; n++) {
        for (uint32_t i = 0; i < of[n - 1].count; i++)
            for (size_t op = 0; op < RXB_COUNT(unary); op++)
                RXB_PUSH(arena, of[n],
                         rxb_format(arena, "%s%s%s", unary[op][0], of[n - 1].at[i], unary[op][1]));
        for (uint32_t left = 1, right = n - 2; right > 0; left++, right--)
            for (uint32_t i = 0; i < of[left].count * of[right].count; i++)
                for (size_t op = 0; op < RXB_COUNT(binary); op++)
                    RXB_PUSH(arena, of[n],
                             rxb_format(arena, "%s%s%s%s)", binary[op][0],
                                        of[left].at[i / of[right].count], binary[op][1],
                                        of[right].at[i % of[right].count]));
    }
    assert_int_equal(of[MOST_NODES].count, 1282);
    for (uint32_t n = 1; n <= MOST_NODES; n++) {
        for (uint32_t i = 0; i < of[n].count; i++) {
            const size_t mark = rxb_mark(arena);
            const char *const flaw =
                verify_tree_relations(arena, test_parse(arena, of[n].at[i], &trees), &trees);
            if (flaw)
                fail_msg("%s: %s", of[n].at[i], flaw);
            rxb_rewind(arena, mark);
        }
    }
}

TEST(an_unreached_right_side_is_dropped) {
    static const char *const pairs[][2] = {{"f(a) .c g(b,b)", "f(a)"},
                                           {"(f(c) .c a) .c g(c,b)", "f(c) .c a"},
                                           {"(a .b c) .c h(a)+f(a .d b)", "a+f(a)"}};
    for (size_t i = 0; i < RXB_COUNT(pairs); i++) {
        for (size_t b = 0; b < BUILDERS; b++) {
            const rxb_automaton *const bare = built(arena, builders[b], pairs[i][1]);
            expect_size(arena, builders[b], test_parse(arena, pairs[i][0], &trees), bare->states,
                        bare->transitions);
        }
    }
}

TEST(the_families_have_their_known_sizes) {
    const uint64_t n = 12, many = 20000;
    const rxb_expr *const chain = test_generate(arena, "tree-star-chain", n, 0, 0, NULL);
    expect_size(arena, "tree-equation", chain, n + 1, (n + 1) * (n + 1));
    const rxb_expr *const long_chain = test_generate(arena, "tree-star-chain", many, 0, 0, NULL);
    expect_size(arena, "tree-follow", long_chain, 1, many + 1);
    expect_size(arena, "tree-join", long_chain, 1, many + 1);
    const rxb_expr *const sum = test_generate(arena, "tree-star-sum", many, 0, 0, NULL);
    expect_size(arena, "tree-follow", sum, many + 1, 3 * many + 1);
    expect_size(arena, "tree-equation", sum, 2, 4);
    const rxb_expr *const wide = test_generate(arena, "tree-growing-rank", n, 0, 0, NULL);
    for (size_t b = BUILDERS - 4; b < BUILDERS; b++) {
        const bool compressed = strstr(builders[b], "compressed");
        expect_size(arena, builders[b], wide, 3, compressed ? 3 : (1U << n) + 2);
        assert_int_equal(test_build(arena, builders[b], wide, &trees)->measures.set_sum,
                         compressed ? 2 * n + 1 : RXB_UNMEASURED);
    }
}

static const char *nested(rxb_arena *arena, const char *before, const char *inside,
                          const char *after, uint32_t depth) {
    rxb_text text = {.arena = arena};
    for (uint32_t i = 0; i <= 2 * depth; i++)
        rxb_append(&text, i < depth ? before : i == depth ? inside : after);
    return rxb_string(&text);
}

TEST(depth_and_rank_are_limited_by_size_alone) {
    const char *const tall = nested(arena, "f(", "a", ")", 30000);
    const char *const wide = rxb_format(arena, "f(%s)", nested(arena, "a,", "a", "", 30000));
    const char *const cases[][3] = {{nested(arena, "(", "f(a)", ")", 300000), "f(a)", "a"},
                                    {nested(arena, "(a+", "f(b)", ")", 100000), "f(b)", "f(a)"},
                                    {nested(arena, "", "f(a)", "*a", 30000), tall, "b"},
                                    {tall, tall, "f(a)"},
                                    {wide, wide, "a"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++) {
        const rxb_expr *const expr = test_parse(arena, cases[i][0], &trees);
        assert_int_equal(test_parse(arena, test_print(arena, expr), &trees)->count, expr->count);
        for (size_t b = 0; b < BUILDERS; b++) {
            const size_t mark = rxb_mark(arena);
            const rxb_automaton *const automaton = test_build(arena, builders[b], expr, &trees);
            assert_string_equal(test_evaluate(arena, automaton, cases[i][1]), "1");
            assert_string_equal(test_evaluate(arena, automaton, cases[i][2]), "0");
            if (b == i)
                assert_null(flaw_of(arena, expr, automaton));
            rxb_rewind(arena, mark);
        }
    }
}

static size_t peak_within(size_t budget, const char *builder, const rxb_expr *expr,
                          rxb_error *error, bool *finished) {
    rxb_arena *const own = rxb_arena_create(budget, NULL);
    *finished = rxb_build(own, builder, expr, &trees, error);
    const size_t peak = rxb_arena_peak(own);
    rxb_arena_destroy(own);
    return peak;
}

static void expect_refusal(const char *builder, const rxb_expr *expr, const char *count) {
    rxb_error error;
    bool finished;
    assert_true(peak_within(16 << 20, builder, expr, &error, &finished) < 2 << 20);
    assert_false(finished);
    assert_int_equal(error.status, RXB_LIMIT);
    if (!strstr(error.message, count))
        fail_msg("%s: %s", builder, error.message);
}

TEST(too_many_rules_are_refused_from_their_count) {
    const rxb_expr *const wide = test_generate(arena, "tree-growing-rank", 20, 0, 0, NULL);
    const rxb_expr *const wider = test_generate(arena, "tree-growing-rank", 200, 0, 0, NULL);
    const rxb_expr *const chain = test_generate(arena, "tree-star-chain", 1999, 0, 0, NULL);
    expect_refusal("tree-bottom-up", wide, "has 1048578 rules");
    expect_refusal("tree-father", wider, "over 10^19 rules");
    expect_refusal("tree-position", chain, "has 4000000 rules");
    expect_refusal("tree-equation", chain, "has 4000000 rules");

    /* These two derive each state once, so they stop only when the budget is full. */
    static const char *const deriving[][2] = {{"tree-continuation", "has more than"},
                                              {"tree-derivatives", "memory budget"}};
    for (size_t i = 0; i < RXB_COUNT(deriving); i++) {
        rxb_error error;
        bool finished;
        peak_within(2 << 20, deriving[i][0], chain, &error, &finished);
        assert_false(finished);
        assert_int_equal(error.status, RXB_LIMIT);
        assert_non_null(strstr(error.message, deriving[i][1]));
    }

    const char *const flat = rxb_format(arena, "f(%s)", nested(arena, "a,", "a", "", 199));
    const rxb_automaton *const compressed =
        test_build(arena, "tree-father-compressed", wider, NULL);
    for (size_t i = 0; i < 2; i++) {
        const char *const tree =
            rxb_format(arena, "f(%s,%s)", nested(arena, "a,", "a", "", 198), i ? flat : "g(a)");
        assert_string_equal(test_evaluate(arena, compressed, tree), i ? "1" : "0");
    }
}

TEST(every_budget_ends_cleanly) {
    const rxb_expr *const expr = test_parse(arena, running_example, &trees);
    for (size_t b = 0; b < BUILDERS; b++) {
        rxb_error error;
        bool finished = false;
        for (size_t budget = 0; !finished; budget += 8) {
            assert_true(peak_within(budget, builders[b], expr, &error, &finished) <= budget);
            assert_true(finished || error.status == RXB_LIMIT);
        }
    }
}

/* Each has n slots that share a long way, or a large set, and an output that is linear in n. */
TEST(shared_ground_is_stored_once) {
    enum { N = 3000 };
    const char *const tail = nested(arena, "f(c)+h(c)+", "c", "", N);
    const char *const texts[] = {
        rxb_format(arena, "(%s) .a (%s)", nested(arena, "k(", "a", ")+a", N), tail),
        rxb_format(arena, "(%s) .a (%s) .b (%s)", nested(arena, "k(a+b)+", "c", "", N), tail, tail),
        nested(arena, "(", "a", "+f(a+c)) .a (a+b)", N)};
    static const char *const merging[] = {"tree-follow", "tree-equation", "tree-join",
                                          "tree-father-compressed"};
    for (size_t i = 0; i < RXB_COUNT(texts); i++) {
        const rxb_expr *const expr = test_parse(arena, texts[i], &trees);
        for (size_t b = 0; b < RXB_COUNT(merging); b++) {
            rxb_error error;
            bool finished;
            peak_within((size_t)200 * expr->count, merging[b], expr, &error, &finished);
            if (!finished)
                fail_msg("%s on case %zu: %s", merging[b], i, error.message);
        }
    }
}

static const char *ladder(rxb_arena *arena, const char *top, uint32_t rungs) {
    return nested(arena, "", rxb_format(arena, "(%s)", top),
                  " .a (f(c)+x+y) .b (f(c)+x+y) .x (f(c)+a+b) .y (f(c)+a+b)", rungs);
}

/* Two slots that meet at every rung once took quadratic memory. */
TEST(many_meeting_places_stay_linear) {
    const rxb_expr *const tall = test_parse(arena, ladder(arena, "g(a,b)", 1000), &trees);
    rxb_error error;
    bool finished;
    peak_within((size_t)200 * tall->count, "tree-position", tall, &error, &finished);
    assert_true(finished);
    for (uint32_t sample = 0; sample < 40; sample++) {
        const size_t mark = rxb_mark(arena);
        const rxb_expr *const top = test_uniform_tree(arena, "a:0,b:0,f:1,h:1", 25, sample);
        const char *const text = rxb_format(arena, "h(a)+h(b)+%s", test_print(arena, top));
        assert_null(verify_tree_relations(arena, test_parse(arena, ladder(arena, text, 40), &trees),
                                          &trees));
        rxb_rewind(arena, mark);
    }
}

/* Here the sets to merge overlap so much that they are found by a walk. tree-continuation, which
 * shares nothing, must agree. */
TEST(overlapping_follow_sets_are_walked) {
    static const char *const layers[][2] = {
        {"(f(b) .b ", ")*b*a"}, {"(f(b)+h(a) .b ", "+b)*b*a"}, {"(f(b) .b (c+", ") .c h(a))*b*a"}};
    for (uint32_t sample = 0; sample < 18; sample++) {
        const char *const *const layer = layers[sample % RXB_COUNT(layers)];
        const char *const core =
            test_print(arena, test_uniform_tree(arena, "a:0,b:0,f:1,h:1", 1 + sample, sample));
        const char *const text =
            nested(arena, layer[0], rxb_format(arena, "(a+%s)", core), layer[1], 20 + sample);
        assert_null(verify_tree_relations(arena, test_parse(arena, text, &trees), &trees));
        rxb_rewind(arena, 0);
    }
}

TEST(the_verifier_sees_each_missing_or_added_rule) {
    const rxb_expr *const expr = test_parse(arena, "g(f(a)*a .a b,h(c)+a)", &trees);
    for (size_t b = 0; b < BUILDERS; b++) {
        const rxb_tree_automaton broken =
            *rxb_as_tree_automaton(test_build(arena, builders[b], expr, &trees));
        rxb_tree_rule *const rules = broken.rules;
        assert_null(flaw_of(arena, expr, &broken.any));
        for (uint64_t r = 0; r < broken.transitions; r++) {
            const rxb_tree_rule kept = rules[r];
            for (rules[r].target = 0; rules[r].target <= broken.states; rules[r].target++) {
                /* The bottom-up states of b and f_1 have the same fathers. */
                const bool may_be_harmless = strstr(builders[b], "bottom-up");
                if (rules[r].target != kept.target && !may_be_harmless)
                    assert_non_null(flaw_of(arena, expr, &broken.any));
            }
            rules[r] = rules[(r + 1) % broken.transitions];
            assert_non_null(flaw_of(arena, expr, &broken.any));
            rules[r] = kept;
        }
    }
}

TEST(the_verifier_shows_a_tree) {
    const rxb_expr *const narrow = test_parse(arena, "f(a+a,b)", &trees);
    const rxb_expr *const broad = test_parse(arena, "f(a+b,b)", &trees);
    assert_string_equal(flaw_of(arena, broad, test_build(arena, "tree-father", narrow, &trees)),
                        "it rejects f(b,b), which is in the language");
    assert_string_equal(flaw_of(arena, narrow, test_build(arena, "tree-follow", broad, &trees)),
                        "it accepts f(b,b), which is not in the language");

    /* Its only tree has 2^100 leaves. */
    const rxb_expr *const right =
        test_parse(arena, nested(arena, "g(a,a) .a ", "a", "", 100), &trees);
    const char *const lower = nested(arena, "g(a,a) .a ", "a", "", 99);
    assert_null(flaw_of(arena, right, test_build(arena, "tree-position", right, &trees)));
    assert_non_null(strstr(flaw_of(arena, right, built(arena, "tree-position", lower)), "g(g(..."));
}

TEST(neighbours_are_smaller_and_well_formed) {
    const rxb_expr *const expr = test_parse(arena, "g(f(a),b)*b", &trees);
    static const char *const wanted[] = {"a", "g(f(a),b)", "a*b", "b*b", "f(a)*b", "g(a,b)*b"};
    for (uint32_t i = 0; i < RXB_COUNT(wanted); i++)
        assert_string_equal(test_print(arena, verify_neighbour(arena, expr, i)), wanted[i]);
    assert_null(verify_neighbour(arena, expr, RXB_COUNT(wanted)));
}

TEST(states_are_named_on_request) {
    const rxb_expr *const expr = test_parse(arena, running_example, &trees);
    const rxb_options terms = {.labels = RXB_LABEL_TERMS}, sets = {.labels = RXB_LABEL_POSITIONS};
    assert_string_equal(test_build(arena, "tree-equation", expr, &terms)->names[1],
                        "a .a f(a)*a .a b .b (f(a)*a .a b+h(b))*b");
    assert_string_equal(test_build(arena, "tree-derivatives", expr, &terms)->names[1],
                        "a .a f(a)*a .a b .b (f(a)*a .a b+h(b))*b");
    assert_string_equal(test_build(arena, "tree-join", expr, &sets)->names[1],
                        "{f_1^1,h_2^1,f_4^1,h_5^1}");
    assert_string_equal(test_build(arena, "tree-father", expr, &sets)->names[0], "{f_1,h_2}");
}

RUN_TESTS(cmocka_unit_test(the_vectors_hold),
          cmocka_unit_test(random_expressions_match_the_definitions),
          cmocka_unit_test(every_small_expression_keeps_the_relations),
          cmocka_unit_test(an_unreached_right_side_is_dropped),
          cmocka_unit_test(the_families_have_their_known_sizes),
          cmocka_unit_test(depth_and_rank_are_limited_by_size_alone),
          cmocka_unit_test(too_many_rules_are_refused_from_their_count),
          cmocka_unit_test(every_budget_ends_cleanly),
          cmocka_unit_test(shared_ground_is_stored_once),
          cmocka_unit_test(many_meeting_places_stay_linear),
          cmocka_unit_test(overlapping_follow_sets_are_walked),
          cmocka_unit_test(the_verifier_sees_each_missing_or_added_rule),
          cmocka_unit_test(the_verifier_shows_a_tree),
          cmocka_unit_test(neighbours_are_smaller_and_well_formed),
          cmocka_unit_test(states_are_named_on_request))
