/* Anchors and word boundaries, against the vectors and against PCRE2. */
#include "gen/random.h"
#include "tests/support/pcre.h"
#include "tests/support/test.h"
#include "tests/support/vectors.h"

static const rxb_options whole = {.syntax = RXB_REGEX},
                         search = {.syntax = RXB_REGEX, .search = true};

enum { SHORT_WORDS = 85, LONGEST_WORD = 7, WORDS = 21845 };

/* The words over x, y, - and the line feed, numbered with the shorter ones first. */
static const char *word_number(uint32_t number, char spelling[static LONGEST_WORD + 1]) {
    char *start = spelling + LONGEST_WORD;
    for (*start = '\0'; number > 0; number = (number - 1) / 4)
        *--start = "xy-\n"[(number - 1) % 4];
    return start;
}

static bool accepts(rxb_arena *arena, const rxb_automaton *automaton, const char *word) {
    return *test_evaluate(arena, automaton, word) == '1';
}

TEST(every_builder_gives_the_answers_of_the_vectors) {
    const test_vectors vectors = test_read_vectors(arena, "assertions.csv");
    assert_int_equal(vectors.rows, 96);
    const size_t mark = rxb_mark(arena);
    for (uint32_t row = 0; row < vectors.rows; row++, rxb_rewind(arena, mark)) {
        const char *const pattern = test_cell(&vectors, row, "pattern");
        const bool searched = strcmp(test_cell(&vectors, row, "match"), "search") == 0;
        const rxb_expr *const expr = test_parse(arena, pattern, searched ? &search : &whole);
        for (const rxb_builder *b = rxb_builders; b < rxb_builders + rxb_builder_count; b++) {
            if (b->kind != RXB_WORD_BUILDER && b->kind != RXB_DFA_BUILDER)
                continue;
            const rxb_automaton *const automaton = test_build(arena, b->name, expr, NULL);
            char answers[SHORT_WORDS + 1] = {0}, spelling[LONGEST_WORD + 1];
            for (uint32_t word = 0; word < SHORT_WORDS; word++)
                answers[word] = *test_evaluate(arena, automaton, word_number(word, spelling));
            if (strcmp(answers, test_cell(&vectors, row, "answers")) != 0)
                fail_msg("%s on %s answers %s", b->name, pattern, answers);
        }
    }
}

typedef struct {
    gen_random random;
    uint32_t answers[TEST_UNDECIDED + 1], too_large;
} trial;

/* On every short word and some long ones, whole and as a search. */
static void compare(rxb_arena *arena, const char *pattern, uint32_t long_words, trial *t) {
    const size_t mark = rxb_mark(arena);
    for (int searched = 0; searched < 2; searched++, rxb_rewind(arena, mark)) {
        const rxb_options options = {.syntax = RXB_REGEX, .search = searched, .max_nodes = 100000};
        rxb_error error;
        const rxb_expr *const expr = rxb_parse(arena, pattern, strlen(pattern), &options, &error);
        if (!expr) {
            assert_int_equal(error.status, RXB_LIMIT);
            t->too_large++;
            continue;
        }
        const rxb_automaton *const automaton = test_build(arena, "thompson", expr, NULL);
        pcre2_code *const code = test_pcre_compile(pattern, searched ? 0 : TEST_WHOLE);
        assert_non_null(code);
        for (uint32_t i = 0; i < SHORT_WORDS + long_words; i++) {
            char spelling[LONGEST_WORD + 1];
            const char *const word =
                word_number(i < SHORT_WORDS ? i : gen_below(&t->random, WORDS), spelling);
            const test_pcre_answer answer = test_pcre_match(code, word, strlen(word));
            t->answers[answer]++;
            if (answer != TEST_UNDECIDED && accepts(arena, automaton, word) != answer)
                fail_msg("%s, search %d, on '%s': PCRE2 says %d", pattern, searched, word, answer);
        }
        pcre2_code_free(code);
    }
}

static const char *const assertions[] = {"^",   "$",   "\\b", "\\B",     "(?m:^)", "(?m:$)",
                                         "\\z", "\\A", "\\Z", "[[:<:]]", "[[:>:]]"};
static const char *const letters[] = {"x", "\\n", "[\\s\\S]", "-", "[^x]", ".", "[x\\n]", "\\w"};

TEST(every_pair_of_assertions_agrees_with_pcre2) {
    enum { KINDS = 7, LETTERS = 3 };
    trial t = {0};
    for (uint32_t i = 0; i < KINDS * KINDS * LETTERS; i++, rxb_rewind(arena, 0)) {
        const char *const a = assertions[i % KINDS], *const b = assertions[i / KINDS % KINDS];
        const char *const c = letters[i / KINDS / KINDS];
        compare(arena, rxb_format(arena, "%s%s%s", a, c, b), 0, &t);
        compare(arena, rxb_format(arena, "%s*%s%s%s?", c, a, b, c), 0, &t);
        compare(arena, rxb_format(arena, "(%s%s|%s%s)*", a, c, c, b), 0, &t);
    }
    /* A guard that dies only once its tail is joined on. */
    compare(arena, "(x|\\z)\\b\\b([[:<:]]$|\\n)", 0, &t);
    assert_true(t.answers[TEST_MATCH] > 10000 && t.answers[TEST_MISS] > 10000);
    assert_int_equal(t.too_large, 0);
}

/* Operands are drawn onto a stack, and operators take them off. */
static const char *draw_pattern(rxb_arena *arena, gen_random *random) {
    static const char *const repeats[] = {"*", "*", "+", "?", "{2}", "{0,2}"};
    const char *stack[10];
    uint32_t depth = 0;
    for (uint32_t leaves = 2 + gen_below(random, RXB_COUNT(stack) - 1); leaves > 0 || depth > 1;) {
        if (leaves > 0 && (depth < 2 || gen_below(random, 2))) {
            leaves--;
            stack[depth++] = gen_below(random, 3)
                                 ? letters[gen_below(random, RXB_COUNT(letters))]
                                 : assertions[gen_below(random, RXB_COUNT(assertions))];
        } else {
            depth--;
            stack[depth - 1] = rxb_format(arena, gen_below(random, 3) ? "%s%s" : "(?:%s|%s)",
                                          stack[depth - 1], stack[depth]);
        }
        if (gen_below(random, 4) == 0)
            stack[depth - 1] = rxb_format(arena, "(?:%s)%s", stack[depth - 1],
                                          repeats[gen_below(random, RXB_COUNT(repeats))]);
    }
    return stack[0];
}

TEST(random_patterns_agree_with_pcre2) {
    trial t = {.random = {1}};
    for (uint32_t round = 0; round < 1500; round++, rxb_rewind(arena, 0))
        compare(arena, draw_pattern(arena, &t.random), 40, &t);
    assert_true(t.answers[TEST_MATCH] > 50000 && t.answers[TEST_MISS] > 50000);
    assert_true(t.answers[TEST_UNDECIDED] < 500);
    assert_in_range(t.too_large, 0, 6); /* assertions under nested stars */
}

TEST(trees_are_as_documented) {
    static const struct {
        const char *pattern;
        const rxb_options *options;
        const char *tree;
    } cases[] = {{"\\bab\\b", &whole, "ab"},
                 {"(^)a(b\\B)c", &whole, "()abc"},
                 {"a\\bb", &whole, "[^\\s\\S]"},
                 {"(a$|b)c*", &whole, "a|bc*"},
                 {"[a-]\\b[b-]", &whole, "-b|a-"},
                 {"a", &search, "[\\s\\S]*a[\\s\\S]*"},
                 {"^a\\z", &search, "a"},
                 {"\\ba", &search, "(()|[\\s\\S]*[^0-9A-Z_a-z])a[\\s\\S]*"},
                 {"^a$", &search, "a(\\x0a|())"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++)
        assert_string_equal(
            test_print(arena, test_parse(arena, cases[i].pattern, cases[i].options)),
            cases[i].tree);
}

TEST(repeats_of_everyday_assertions_grow_linearly) {
    static const char *const links[] = {
        "\\s*\\bfoo\\b", "(?m).*$\\n^", "(\\bx|y)z.{0,3}", "\\b\\w+\\b\\s*",  "(\\b|-)\\w+ ?",
        "\\w+(\\b|-)",   "\\w+(\\s|$)", "[^,]*(,|$)",      "(?m)(^|\\s)\\w+", "\\b.foo.\\b"};
    for (size_t i = 0; i < 2 * RXB_COUNT(links); i++, rxb_rewind(arena, 0)) {
        uint32_t nodes[2];
        for (uint32_t twice = 0; twice < 2; twice++) {
            const char *const pattern = rxb_format(arena, "a.*(%s){%s%u}.*b", links[i / 2],
                                                   i % 2 ? "0," : "", 100U << twice);
            nodes[twice] = test_parse(arena, pattern, &search)->count;
        }
        assert_in_range(nodes[1], nodes[0] + 100, 2 * nodes[0] + nodes[0] / 10);
    }
}

TEST(removal_keeps_to_the_node_limit) {
    const rxb_options tight = {.syntax = RXB_REGEX, .max_nodes = 2000};
    rxb_error error;
    assert_null(rxb_parse(arena, "(\\b.+){60}", strlen("(\\b.+){60}"), &tight, &error));
    assert_int_equal(error.status, RXB_LIMIT);
    assert_non_null(strstr(error.message, "removing the assertions"));
}

TEST(nesting_is_limited_by_size_alone) {
    const rxb_expr *const expr = test_parse(arena, "\\b.{0,30000}\\b", &whole);
    assert_in_range(expr->width, 30000, 16 * 30000);
}

RUN_TESTS(cmocka_unit_test(every_builder_gives_the_answers_of_the_vectors),
          cmocka_unit_test(every_pair_of_assertions_agrees_with_pcre2),
          cmocka_unit_test(random_patterns_agree_with_pcre2),
          cmocka_unit_test(trees_are_as_documented),
          cmocka_unit_test(repeats_of_everyday_assertions_grow_linearly),
          cmocka_unit_test(removal_keeps_to_the_node_limit),
          cmocka_unit_test(nesting_is_limited_by_size_alone))
