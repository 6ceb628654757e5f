/* The family of all expressions. */
#include "base/key_table.h"
#include "gen/family.h"
#include "tests/support/every.h"
#include "tests/support/test.h"

static uint32_t count_of(rxb_arena *arena, uint32_t size) {
    return gen_samples(arena, gen_find_family("all", NULL), (gen_request){.size = size}, 1);
}

TEST(it_has_each_tree_once) {
    const test_texts every =
        test_every_expression(arena, 7, (const char *[]){"a", "b", "\\e", NULL}, "+.");
    rxb_key_table seen = rxb_key_table_for(arena, every.count);
    for (uint32_t size = 1; size <= 7; size++)
        for (uint32_t sample = 0; sample < count_of(arena, size); sample++) {
            const uint32_t before = seen.count;
            assert_int_equal(rxb_intern_key(&seen, rxb_expr_fingerprint(test_generate(
                                                       arena, "all", size, sample, 2, NULL))),
                             before);
        }
    assert_int_equal(seen.count, every.count);
    for (uint32_t i = 0; i < every.count; i++)
        assert_true(*rxb_key_slot(&seen, rxb_expr_fingerprint(
                                             test_parse(arena, every.at[i], NULL))) != RXB_NONE);
}

/* Gruber, Lee and Shallit, Enumerating regular expressions and their languages; OEIS A211941. Their
 * first count is 4, with the empty set. */
TEST(it_has_the_published_numbers_of_languages) {
    static const uint32_t first_met[] = {3, 2, 7, 13, 32, 90, 189, 580};
    rxb_list_table languages = {.arena = arena};
    rxb_indices bytes = {0};
    for (uint32_t size = 1; size <= RXB_COUNT(first_met); size++) {
        const uint32_t before = languages.ends.count;
        for (uint32_t sample = 0; sample < count_of(arena, size); sample++) {
            const rxb_expr *const expr = test_generate(arena, "all", size, sample, 2, NULL);
            bytes.count = 0;
            for (const char *dfa =
                     rxb_export(arena, test_build(arena, "subset", expr, NULL), "att", NULL);
                 *dfa; dfa++)
                RXB_PUSH(arena, bytes, (uint8_t)*dfa);
            rxb_intern_list(&languages, bytes.at, bytes.count);
        }
        assert_int_equal(languages.ends.count - before, first_met[size - 1]);
    }
}

RUN_TESTS(cmocka_unit_test(it_has_each_tree_once),
          cmocka_unit_test(it_has_the_published_numbers_of_languages))
