/* Families that are written as recurrences. */
#include "gen/family.h"
#include "tests/support/test.h"

typedef struct {
    const char *file, *name;
    uint32_t n;
    rxb_options options;
    const rxb_expr *expr;
} member;

static void generate(rxb_arena *arena, void *context) {
    member *const m = context;
    gen_catalogue catalogue = gen_start_catalogue(arena);
    gen_add_families(arena, &catalogue, (gen_recurrence_file){"f.txt", m->file, m->options.syntax},
                     &m->options);
    m->expr = gen_expression(arena, gen_look_up(&catalogue, m->name, NULL),
                             (gen_request){.size = m->n}, &m->options);
}

static const rxb_expr *member_of(rxb_arena *arena, member m) {
    generate(arena, &m);
    return m.expr;
}

static void assert_text(rxb_arena *arena, rxb_syntax syntax, const char *file, uint32_t n,
                        const char *text) {
    assert_string_equal(
        test_print(arena, member_of(arena, (member){file, "f", n, .options.syntax = syntax})),
        text);
}

TEST(members_stand_as_if_in_parentheses) {
    assert_text(arena, RXB_TEXTBOOK,
                "# a ladder\nf(0) = a\n\nf(n) = (${f(n-1)} + a_${n})* b_${n}\n", 2,
                "((a+a_1)*b_1+a_2)*b_2");
    assert_text(arena, RXB_TEXTBOOK, "f(n) = ${f(n/2)} ${f(n - n/2)}\n f ( 1 )=a+b ", 3,
                "(a+b)((a+b)(a+b))");
    assert_text(arena, RXB_TEXTBOOK, "f(n) = b^${sqrt(n)} ${my-g(n)}*\nmy-g(n) = a^${n-log(n)}c", 8,
                "bb(aaaaac)*");
    assert_text(arena, RXB_TEXTBOOK, "f(n) = a^${n/2*2}b^${n^0.5}", 5, "aaaa(bb)");
    assert_text(arena, RXB_TEXTBOOK, "f(0) = a^${size^2}\nf(n) = (b${f(n-1)})*", 2,
                "(b(b(aaaa))*)*");
    assert_text(arena, RXB_REGEX, "f(0) = x|y\nf(n) = ${f(n-1)}z{2,${n+1}}\\${2}", 1,
                "(x|y)(zz)(\\$\\$)");
    assert_text(arena, RXB_TREE, "f(0) = a\nf(n) = g${n}(${f(n-1)},b) .b a", 2,
                "g2(g1(a,b) .b a,b) .b a");
}

TEST(recurrences_give_the_families_that_are_code) {
    static const char *const same[][2] = {
        {"optional-chain", "f(1) = a_1?\nf(n) = ${f(n-1)} a_${n}?"},
        {"shared-tail",
         "f(n) = ${b(n)}${a(n)}\nb(1) = b?\nb(n) = (b${b(n-1)})?\na(1) = a\na(n) = ${a(n-1)}+a"},
        {"tree-star-sum", "f(1) = f(a)*a\nf(n) = ${f(n-1)}+f(a)*a"}};
    for (size_t i = 0; i < RXB_COUNT(same); i++)
        for (uint32_t n = 1; n < 200000; n = 7 * n + 1) {
            const member m = {same[i][1], "f", n,
                              .options.syntax = i == 2 ? RXB_TREE : RXB_TEXTBOOK};
            assert_int_equal(rxb_expr_fingerprint(member_of(arena, m)),
                             rxb_expr_fingerprint(test_generate(arena, same[i][0], n, 0, 0, NULL)));
        }
}

static void assert_refused(rxb_arena *arena, const char *file, uint32_t n, rxb_status status,
                           const char *start) {
    rxb_error error;
    if (rxb_try(arena, generate, &(member){file, "f", n, .options.max_nodes = 1000}, &error))
        fail_msg("%s was accepted", file);
    if (error.status != status || strncmp(error.message, start, strlen(start)) != 0)
        fail_msg("%s: status %d: %s", file, error.status, error.message);
}

TEST(mistakes_are_named_with_their_place) {
    static const char *const cases[][2] = {
        {"# nothing\n", "f.txt holds no family"},
        {"f(0) = a\nf(m) = b", "f.txt:2:3: expected NAME(n) = TEXT"},
        {"f = a", "f.txt:1:3: expected NAME(n) = TEXT"},
        {"log(n) = a", "f.txt:1:1: a family's name"},
        {"uniform(n) = a", "f.txt:1:1: rexbench has a family called uniform"},
        {"f(n) = a\n\nf(n) = b", "f.txt:3:1: line 1 defines this already"},
        {"f(n) =  ", "f.txt:1:7: the right side is empty"},
        {"f(n) = é${n", "f.txt:1:9: this '${' is never closed"},
        {"f(n) = ${ff(n)}", "f.txt:1:8: unknown family 'ff'; did you mean 'f'?"},
        {"f(0) = a\nf(n) = ${f(n)-1}", "f.txt:2:8: a member stands alone"},
        {"f(n) = a^${k}", "f.txt:1:10: the only variables are n and size"},
        {"f(n) = a^${n+}", "f.txt:1:10: expected a number"},
        {"f(n) = a^${n-9}", "f.txt:1:10: in f(5), n-9 is negative"},
        {"f(n) = a^${0/(n-5)}", "f.txt:1:10: in f(5), 0/(n-5) divides by zero"},
        {"f(n) = a^${n/0}", "f.txt:1:10: in f(5), n/0 divides by zero"},
        {"f(n) = a^${1/(1/0)}", "f.txt:1:10: in f(5), 1/(1/0) divides by zero"},
        {"f(n) = a^${0^-1}", "f.txt:1:10: in f(5), 0^-1 divides by zero"},
        {"f(0) = a\nf(n) = ${f(n/(n-1))}", "f.txt:2:8: in f(1), (n/(n-1)) divides by zero"},
        {"f(0) = a\nf(n) = ${f(log(n-5))}",
         "f.txt:2:8: in f(5), (log(n-5)) takes the logarithm of zero"},
        {"f(n) = a^${log(-n)}", "f.txt:1:10: in f(5), log(-n) takes the logarithm of a negative"},
        {"f(n) = a^${sqrt(-n)^0}", "f.txt:1:10: in f(5), sqrt(-n)^0 takes the root of a negative"},
        {"f(n) = a^${(-n)^0.5}", "f.txt:1:10: in f(5), (-n)^0.5 takes the root of a negative"},
        {"f(n) = é^${n}é^${n+}", "f.txt:1:16: expected a number"},
        {"f(n) = ${g(n)}${h(n)}\ng(0) = a\ng(n) = b\nh(n) = ${g(n)}${h(n-1)}",
         "f.txt:4:1: h has no base"},
        {"f(0) = a\nf(n) = ${f(n-1)})+(b", "f.txt:2:17: this ')' closes nothing"},
        {"f(0) = a\nf(n) = a_${1000*n}${f(n-1)}(b",
         "f.txt:2:28: in f(5), this '(' is never closed"},
        {"f(0) = a|b\nf(n) = ${f(n-1)}+c", "f.txt:2:1: in f(5), '+' and '|' are mixed"},
        {"f(1) = a", "f.txt:1:1: there is no line for f(5)"},
        {"f(n) = ${g(n)}\ng(n) = a${g(n-1)}", "f.txt:2:1: g has no base"},
        {"f(0) = a\nf(n) = a${f(n-2)}", "f.txt:2:9: f(1) asks for f(-1), so it has no base"},
        {"f(0) = a\nf(n) = a${f(n+1)}", "f.txt:2:9: f(5) asks for f(6), so it never ends"},
        {"f(0) = a\nf(n) = a${g(n)}\ng(n) = ${f((n+2)/2)}",
         "f.txt:3:8: f(2) asks for f(2), so it never ends"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++)
        assert_refused(arena, cases[i][0], 5, RXB_INVALID, cases[i][1]);
}

TEST(a_member_past_the_limit_is_refused_before_it_is_written) {
    static const char *const files[] = {"f(0) = a\nf(n) = ${f(n-1)}${f(n-1)}",
                                        "f(0) = a\nf(n) = ${f(n-1)}*", "f(0) = a\nf(n) = ${f(n-1)}",
                                        "\nf(n) = a^${n}"};
    for (size_t i = 0; i < RXB_COUNT(files); i++)
        assert_refused(arena, files[i], 4000000000, RXB_LIMIT, "f.txt:2:");
    assert_refused(arena, "f(0) = a\nf(n) = ${f(n-1)}^2", 50, RXB_LIMIT, "f.txt:2:");
    assert_true(rxb_arena_peak(arena) < 1 << 20);
    assert_int_equal(
        member_of(arena, (member){files[1], "f", 999, .options.max_nodes = 1000})->count, 1000);
}

TEST(a_file_keeps_a_name_that_it_had_before_we_did) {
    assert_string_equal(test_print(arena, member_of(arena, (member){"tree-nest(n) = a^${n}b",
                                                                    "tree-nest", .n = 2})),
                        "aab");
}

/* An arena that could not hold the file shows that it is not read again. */
TEST(a_long_file_is_read_once) {
    enum { LINES = 10000 };
    rxb_text file = {.arena = arena};
    for (uint32_t i = LINES; i > 0; i--)
        rxb_append_format(&file, "f%u(n) = ${f%u(n)}a\nf0(%u) = b_%u\n", i, i - 1, i, i);
    gen_catalogue catalogue = gen_start_catalogue(arena);
    gen_add_families(arena, &catalogue,
                     (gen_recurrence_file){"f.txt", rxb_string(&file), RXB_TEXTBOOK},
                     &test_defaults);
    assert_int_equal(catalogue.count, gen_family_count + LINES + 1);
    const gen_request request = {.size = 777};
    assert_int_equal(
        gen_expression(arena, gen_look_up(&catalogue, "f10000", NULL), request, &test_defaults)
            ->count,
        2 * LINES + 1);
    rxb_arena *const tight = rxb_arena_create(LINES, NULL);
    rxb_text text =
        gen_member_text(tight, gen_look_up(&catalogue, "f2", NULL), 777, &test_defaults);
    assert_string_equal(rxb_string(&text), "((b_777)a)a");
    rxb_arena_destroy(tight);
}

TEST(the_limit_is_that_of_the_member_and_not_of_the_reading) {
    gen_catalogue catalogue = {0};
    gen_add_families(arena, &catalogue, (gen_recurrence_file){"f.txt", "f(n) = abcd", RXB_TEXTBOOK},
                     &(rxb_options){.max_nodes = 3});
    assert_int_equal(
        gen_expression(arena, catalogue.at, (gen_request){.size = 1}, &test_defaults)->count, 7);
}

RUN_TESTS(cmocka_unit_test(a_long_file_is_read_once),
          cmocka_unit_test(the_limit_is_that_of_the_member_and_not_of_the_reading),
          cmocka_unit_test(members_stand_as_if_in_parentheses),
          cmocka_unit_test(recurrences_give_the_families_that_are_code),
          cmocka_unit_test(a_file_keeps_a_name_that_it_had_before_we_did),
          cmocka_unit_test(mistakes_are_named_with_their_place),
          cmocka_unit_test(a_member_past_the_limit_is_refused_before_it_is_written))
