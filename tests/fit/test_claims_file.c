/* Reading a claims file, and planning its sweeps. */
#include "base/text.h"
#include "bench/claims/sweeps.h"
#include "tests/support/test.h"

#define HEAD "[claim c]\nsays = s\nalgorithm = position\n"
#define WORDS "family = word\nsizes = 8\n"
#define LINEAR "measure = states\nbound = nodes\n"

static const claims_reading full = {.path = "f"};

static void read_text(rxb_arena *arena, void *text) {
    claims_read(arena, text, &full);
}

static void assert_rejected(rxb_arena *arena, const char *text, const char *start) {
    rxb_error error;
    if (rxb_try(arena, read_text, (void *)text, &error))
        fail_msg("accepted: %s", text);
    if (strncmp(error.message, start, strlen(start)) != 0)
        fail_msg("'%s', not '%s'", error.message, start);
}

TEST(an_error_names_its_line) {
    static const char *const cases[][2] = {
        {"# nothing\n", "f has no [claim"},
        {"\nsays = s\n", "f:2: 'says' stands before"},
        {"[claim c\n", "f:1: a heading is"},
        {"[c]\n", "f:1: expected [claim NAME]"},
        {"[claim c]\n", "f:1: [claim c] needs the key 'says'"},
        {HEAD "more words\n", "f:4: expected KEY = VALUE"},
        {HEAD "says = t\n", "f:4: 'says' is already set on line 2"},
        {HEAD "boud = nodes\n", "f:4: unknown key 'boud'; did you mean 'bound'"},
        {HEAD "bound =\n", "f:4: bound has no value"},
        {HEAD "control = maybe\n", "f:4: control is yes or no"},
        {HEAD WORDS, "f:1: [claim c] needs one of bound"},
        {HEAD LINEAR, "f:1: [claim c] needs the key 'family'"},
        {HEAD LINEAR "limit = 1\n", "f:6: a claim has either bound or limit"},
        {HEAD "measure = states\nlimit = nodes\n", "f:5: 'nodes' is not a number"},
        {HEAD "measure = state\nbound = nodes\n", "f:4: unknown column 'state'"},
        {HEAD "measure = time_ns\nbound = instructions\n", "f:5: no row has both"},
        {HEAD "relation = states\n", "f:4: expected one of = <="},
        {HEAD "relation = states = states[folow]\n", "f:4: unknown algorithm 'folow'"},
        {HEAD LINEAR "family = wrd\nsizes = 8\n", "f:6: unknown family 'wrd'"},
        {HEAD LINEAR WORDS "quick-sizes = 8..2\n", "f:8: the sizes from 8 to 2"},
        {HEAD LINEAR "family = all\n", "f:1: [claim c] needs the key 'sizes'"},
        {HEAD LINEAR WORDS "samples = 0\n", "f:8: samples is a count"},
        {HEAD LINEAR WORDS "syntax = perl\n", "f:8: unknown syntax 'perl'"},
        {HEAD LINEAR WORDS "input = lines\n", "f:6: family does not go with input"},
        {HEAD LINEAR "input = no such file\n", "f:6: cannot read no such file"},
        {HEAD "relation = states = 1\nhunt = yes\n", "f:5: only a claim with a bound"},
        {HEAD LINEAR "inputs = i\n", "f:6: there is no [inputs i]"},
        {HEAD LINEAR WORDS "inputs = i\n[inputs i]\n" WORDS, "f:8: this claim has the family word"},
        {HEAD LINEAR WORDS HEAD, "f:8: [claim c] is also at f:1"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++)
        assert_rejected(arena, cases[i][0], cases[i][1]);
}

/* inih would read the rest of a long line as a line of its own. */
TEST(a_line_is_read_whole_or_refused) {
    const char *const longest = rxb_format(arena, HEAD LINEAR WORDS "note = %0190d\n", 7);
    assert_int_equal(strlen(claims_read(arena, longest, &full).claims.at[0].note), 190);
    assert_rejected(arena, rxb_format(arena, HEAD "note = %0191d\n", 7), "f:4: this line is over");
    const char *const comment = rxb_format(arena, "# %0900d\n" HEAD LINEAR WORDS, 7);
    assert_int_equal(claims_read(arena, comment, &full).claims.count, 1);
}

TEST(indented_lines_continue_a_value) {
    const char *const text = HEAD LINEAR "note = one\n  [two]\n\n\tthree = 3\n  Family = word\n"
                                         "sizes = 8, ; small\n  16 ; larger\n";
    const claim it = claims_read(arena, text, &full).claims.at[0];
    assert_string_equal(it.note, "one [two] three = 3");
    assert_string_equal(texts_joined(arena, it.inputs.at[0].flags, " "),
                        "--family word --sizes 8,16");
}

TEST(comments_and_quotes_come_off_all_but_free_text) {
    const char *const text = HEAD WORDS "note = 'P' and # 'Q'\nmeasure = states # of it\n"
                                        "bound = 'nodes^2' # as in a shell\n";
    const claim it = claims_read(arena, text, &full).claims.at[0];
    assert_string_equal(it.note, "'P' and # 'Q'");
    assert_string_equal(it.question.y.text, "states");
    assert_string_equal(it.question.bound.text, "nodes^2");
}

TEST(a_semicolon_is_text_in_free_text_alone) {
    const char *const text = HEAD WORDS "note = one ; two\n  three ; four\nsource: P ; Q\n"
                                        "measure = states ; of it\nbound = nodes\n";
    const claim it = claims_read(arena, text, &full).claims.at[0];
    assert_string_equal(it.note, "one ; two three ; four");
    assert_string_equal(it.source, "P ; Q");
    assert_string_equal(it.question.y.text, "states");
}

TEST(claims_on_the_same_expressions_share_a_sweep) {
    const char *const text =
        "[inputs i]\nfamily = uniform star-sum\nsizes = 64\nquick-sizes = 8\nsamples = 3\n"
        "alphabet = 2,4\n" HEAD LINEAR "inputs = i\n"
        "[claim d]\nsays = s\nalgorithm = follow\nrelation = states <= states[cfs]\ninputs = i\n"
        "[claim e]\nsays = s\nalgorithm = join\nmeasure = instructions\nbound = nodes\n" WORDS;
    static const char *const commands[] = {
        "-a position,follow,cfs --family uniform --sizes 8 --samples 3 --alphabet 2 --metric size",
        "-a position,follow,cfs --family uniform --sizes 8 --samples 3 --alphabet 4 --metric size",
        "-a position,follow,cfs --family star-sum --sizes 8 --metric size",
        "-a join --family word --sizes 8 --metric instructions"};
    const claims_file file = claims_read(arena, text, &(claims_reading){"f", .quick = true});
    const claim_sweeps sweeps = sweeps_plan(arena, &file);
    assert_int_equal(sweeps.count, RXB_COUNT(commands));
    for (uint32_t i = 0; i < sweeps.count; i++) {
        sweeps_write_command(arena, &sweeps.at[i], &(claims_options){0});
        assert_non_null(strstr(texts_for_shell(arena, sweeps.at[i].words), commands[i]));
    }
    assert_string_not_equal(sweeps.at[0].file, sweeps.at[1].file);
}

TEST(sizes_are_chosen_for_a_claims_own_builders) {
    const char *const text = HEAD LINEAR
        "family = word\n"
        "[claim d]\nsays = s\nalgorithm = antimirov\nfamily = word\n" LINEAR
        "[claim e]\nsays = s\nalgorithm = position\nfamily = word\nrelation = states > 0\n";
    const claims_file file = claims_read(arena, text, &full);
    const claim_sweeps sweeps = sweeps_plan(arena, &file);
    assert_int_equal(sweeps.count, 2);
    assert_string_equal(texts_joined(arena, sweeps.at[0].measured, ","), "position");
    assert_string_equal(texts_joined(arena, sweeps.at[1].measured, ","), "antimirov");
}

RUN_TESTS(cmocka_unit_test(an_error_names_its_line),
          cmocka_unit_test(a_line_is_read_whole_or_refused),
          cmocka_unit_test(indented_lines_continue_a_value),
          cmocka_unit_test(comments_and_quotes_come_off_all_but_free_text),
          cmocka_unit_test(a_semicolon_is_text_in_free_text_alone),
          cmocka_unit_test(claims_on_the_same_expressions_share_a_sweep),
          cmocka_unit_test(sizes_are_chosen_for_a_claims_own_builders))
