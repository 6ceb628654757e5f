#include <math.h>

#include "base/key_table.h"
#include "gen/family.h"
#include "gen/sizes.h"
#include "tests/support/every.h"
#include "tests/support/test.h"

/* Every tree of the size must come up, and about equally often, by a chi-squared test. */
static void assert_uniform(rxb_arena *arena, const char *family, uint32_t size,
                           const char *operators) {
    enum { EXPECTED = 40 };
    const test_texts all =
        test_every_expression(arena, size, (const char *[]){"a", "b", "\\e", NULL}, operators);
    rxb_key_table trees = rxb_key_table_for(arena, all.count);
    for (uint32_t i = 0; i < all.count; i++) {
        const rxb_expr *const expr = test_parse(arena, all.at[i], NULL);
        if (expr->count == size)
            rxb_intern_key(&trees, rxb_expr_fingerprint(expr));
    }
    uint32_t *const seen = RXB_ZEROS(arena, uint32_t, trees.count);
    const size_t mark = rxb_mark(arena);
    for (uint32_t sample = 0; sample < EXPECTED * trees.count; sample++) {
        const uint32_t tree = *rxb_key_slot(
            &trees, rxb_expr_fingerprint(test_generate(arena, family, size, sample, 0, NULL)));
        assert_int_not_equal(tree, RXB_NONE);
        seen[tree]++;
        rxb_rewind(arena, mark);
    }
    double statistic = 0;
    for (uint32_t tree = 0; tree < trees.count; tree++) {
        assert_true(seen[tree] > 0);
        statistic += pow((double)seen[tree] - EXPECTED, 2) / EXPECTED;
    }
    const double freedom = trees.count - 1;
    assert_true(fabs(statistic - freedom) < 4 * sqrt(2 * freedom));
}

TEST(uniform_is_uniform) {
    for (uint32_t size = 1; size <= 6; size++)
        assert_uniform(arena, "uniform", size, "+.");
    assert_uniform(arena, "extended-uniform", 5, "+.&-");
}

/* With L leaves, 1 unary and 2 binary symbols, a share 1 / (1 + 2 sqrt(2L)) of the nodes is unary.
 */
TEST(large_uniform_expressions_have_the_limiting_share_of_stars) {
    const rxb_expr *const expr = test_generate(arena, "uniform", 200000, 0, 7, NULL);
    uint32_t stars = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        stars += rxb_as_words(expr)->nodes[i].op == RXB_STAR;
    assert_true(fabs(stars / 200000.0 - 1.0 / 9) < 0.003);
}

TEST(every_family_has_its_size_and_reads_back) {
    for (const gen_family *family = gen_families; family < gen_families + gen_family_count;
         family++) {
        const rxb_options options = {.syntax = family->kind == RXB_TREE_BUILDER ? RXB_TREE
                                                                                : RXB_TEXTBOOK};
        for (uint32_t size = 1; size < (family->count ? 7 : 60); size += 1 + size / 4) {
            const rxb_expr *const expr =
                test_generate(arena, family->name, size, size, size % 2 ? 3 : 30, NULL);
            const rxb_expr *const again = test_parse(arena, test_print(arena, expr), &options);
            assert_int_equal(rxb_expr_fingerprint(again), rxb_expr_fingerprint(expr));
            if (family->random || family->count)
                assert_int_equal(family->make == gen_find_family("word", NULL)->make ? expr->width
                                                                                     : expr->count,
                                 size);
        }
    }
}

TEST(fixed_families_are_as_documented) {
    static const char *const expected[][2] = {{"optional-chain", "(a_1+\\e)(a_2+\\e)(a_3+\\e)"},
                                              {"star-sum", "(a*+a*+a*)*"},
                                              {"star-chain", "(a_1*a_2*a_3*)*"},
                                              {"shared-tail", "(b(b(b+\\e)+\\e)+\\e)(a+a+a)"},
                                              {"long-tail", "(b+\\e)a"},
                                              {"nested-stars", "(a_1+a_2+a_3)***"},
                                              {"nth-last", "(a+b)*a(a+b)^3"},
                                              {"leiss", "((ba*)^3b+ab*ab*)*"}};
    for (size_t i = 0; i < RXB_COUNT(expected); i++)
        assert_int_equal(rxb_expr_fingerprint(test_generate(arena, expected[i][0], 3, 0, 0, NULL)),
                         rxb_expr_fingerprint(test_parse(arena, expected[i][1], NULL)));
}

static void assert_sizes(rxb_arena *arena, const char *text, const char *expected) {
    const rxb_indices sizes = gen_read_sizes(arena, text);
    rxb_text listed = {.arena = arena};
    for (uint32_t i = 0; i < sizes.count; i++)
        rxb_append_format(&listed, "%s%u", i ? " " : "", sizes.at[i]);
    assert_string_equal(rxb_string(&listed), expected);
}

static void read_sizes(rxb_arena *arena, void *text) {
    gen_read_sizes(arena, text);
}

TEST(sizes_read_as_documented) {
    assert_sizes(arena, "200, 100,200", "100 200");
    assert_sizes(arena, "2^3..2^5,1e2..1e4", "8 16 32 100 1000 10000");
    assert_sizes(arena, "4..6,10..35:10,100..2000:x4", "4 5 6 10 20 30 100 400 1600");
    static const char *const bad[] = {"",       "0",    "9..3", "1..8:x1", "1^2..1^3",
                                      "1..4e9", "3,,4", "2^32", "1.5"};
    for (size_t i = 0; i < RXB_COUNT(bad); i++)
        assert_false(rxb_try(arena, read_sizes, (void *)bad[i], NULL));
}

RUN_TESTS(cmocka_unit_test(uniform_is_uniform),
          cmocka_unit_test(large_uniform_expressions_have_the_limiting_share_of_stars),
          cmocka_unit_test(every_family_has_its_size_and_reads_back),
          cmocka_unit_test(fixed_families_are_as_documented),
          cmocka_unit_test(sizes_read_as_documented))
