#include "tests/support/test.h"

#include "automaton/run.h"
#include "bench/verify/reference/matches.h"
#include "tests/support/every.h"

/* On every word over a and b of up to `longest` letters. */
static void assert_language(rxb_arena *arena, const rxb_expr *expr, uint32_t longest) {
    const size_t mark = rxb_mark(arena);
    const rxb_nfa *const automaton = test_nfa(arena, "cfs", expr, NULL);
    rxb_letter letters[32];
    for (uint32_t code = 1; code < 2U << longest; code++) {
        rxb_word word = {letters, 0};
        for (uint32_t rest = code; rest > 1; rest /= 2)
            letters[word.length++] = 'a' + rest % 2;
        if (rxb_accepts(arena, automaton, word) != verify_matches(arena, rxb_as_words(expr), word))
            fail_msg("%s is wrong on word number %u", test_print(arena, expr), code);
    }
    rxb_rewind(arena, mark);
}

TEST(small_expressions_keep_their_language) {
    const test_texts all =
        test_every_expression(arena, 6, (const char *[]){"a", "b", "\\e", NULL}, "+.");
    for (uint32_t i = 0; i < all.count; i++)
        assert_language(arena, test_parse(arena, all.at[i], NULL), 3);
}

TEST(random_expressions_keep_their_language) {
    for (uint32_t sample = 0; sample < 200; sample++)
        assert_language(arena, test_generate(arena, "uniform", 8 + sample / 2, sample, 2, NULL), 5);
}

TEST(optional_chain_has_few_transitions) {
    const rxb_expr *const expr = test_generate(arena, "optional-chain", 4096, 0, 0, NULL);
    const rxb_nfa *const automaton = test_nfa(arena, "cfs", expr, NULL);
    assert_int_equal(automaton->states, 4097);
    assert_in_range(automaton->transitions, 4096, 159769);
    assert_in_range(automaton->measures.longest_decomposition, 12, 13);
    assert_string_equal(test_evaluate(arena, &automaton->any, "a_1a_2048a_2049a_4096"), "1");
    assert_string_equal(test_evaluate(arena, &automaton->any, "a_2049a_2048"), "0");
}

TEST(states_are_named_by_their_sets) {
    const rxb_options options = {.labels = RXB_LABEL_POSITIONS};
    const rxb_nfa *const automaton =
        test_nfa(arena, "cfs", test_parse(arena, "(a+b)*", NULL), &options);
    assert_string_equal(automaton->names[0], "{1,2,#}");
}

RUN_TESTS(cmocka_unit_test(small_expressions_keep_their_language),
          cmocka_unit_test(random_expressions_keep_their_language),
          cmocka_unit_test(optional_chain_has_few_transitions),
          cmocka_unit_test(states_are_named_by_their_sets))
