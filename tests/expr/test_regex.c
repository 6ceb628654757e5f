/* With arguments, compares the patterns of those files with PCRE2, and prints what it refused. */
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <utf8proc.h>

#include "automaton/run.h"
#include "bench/io/expressions.h"
#include "bench/verify/reference/samples.h"
#include "tests/support/test.h"

static const rxb_options regex = {.syntax = RXB_REGEX};

static const char *reprint(rxb_arena *arena, const char *pattern) {
    return test_print(arena, test_parse(arena, pattern, &regex));
}

static pcre2_code *compile(const char *pattern, uint32_t flags) {
    int cause;
    PCRE2_SIZE offset;
    /* Making repeats possessive assumes that a match may end anywhere. */
    return pcre2_compile((PCRE2_SPTR)pattern, PCRE2_ZERO_TERMINATED,
                         flags | PCRE2_UTF | PCRE2_NO_AUTO_POSSESS, &cause, &offset, NULL);
}

typedef struct {
    uint32_t patterns, supported, matches, misses, undecided;
} tally;

static void compare_word(rxb_arena *arena, const char *pattern, const pcre2_code *code,
                         const rxb_automaton *automaton, rxb_word word, tally *seen) {
    rxb_text subject = {.arena = arena};
    for (uint32_t i = 0; i < word.length; i++) {
        if (word.at[i] >= 0xd800 && word.at[i] < 0xe000)
            return;
        rxb_append_code_point(&subject, (uint32_t)word.at[i]);
    }
    pcre2_match_data *const data = pcre2_match_data_create(1, NULL);
    pcre2_match_context *const limits = pcre2_match_context_create(NULL);
    pcre2_set_match_limit(limits, 200000);
    const int found =
        pcre2_match(code, (PCRE2_SPTR)rxb_string(&subject), subject.length, 0, 0, data, limits);
    pcre2_match_context_free(limits);
    pcre2_match_data_free(data);
    if (found < PCRE2_ERROR_NOMATCH) {
        seen->undecided++;
        return;
    }
    ++*(found >= 0 ? &seen->matches : &seen->misses);
    if (rxb_accepts(arena, rxb_as_nfa(automaton), word) != (found >= 0))
        fail_msg("%s on %s: PCRE2 says %d", pattern, verify_quote(arena, RXB_REGEX, word), found);
}

/* Samples come from our own reading, so only mutants can show a letter that we left out. */
static rxb_word mutate(rxb_arena *arena, rxb_word word, const rxb_alphabet *alphabet,
                       gen_random *random) {
    static const rxb_letter odd[] = {'\n', '\v', ' ', 0x85, 0xa0, 0xe9, 0x131, 0x17f, 0x212a};
    if (word.length == 0 || gen_below(random, 2))
        return verify_mutate(arena, word, alphabet, random);
    rxb_letter *const letters =
        memcpy(RXB_NEW(arena, rxb_letter, word.length), word.at, word.length * sizeof *word.at);
    rxb_letter *const changed = &letters[gen_below(random, word.length)];
    const rxb_letter choices[] = {*changed ^ 0x20, *changed ^ 1, gen_below(random, 0x80),
                                  odd[gen_below(random, RXB_COUNT(odd))]};
    *changed = choices[gen_below(random, RXB_COUNT(choices))];
    return (rxb_word){letters, word.length};
}

/* False, with the error, if we refuse the pattern. */
static bool compare_pattern(rxb_arena *arena, const char *pattern, uint32_t samples, tally *seen,
                            rxb_error *error) {
    const rxb_expr *const expr = rxb_parse(arena, pattern, strlen(pattern), &regex, error);
    pcre2_code *const code = compile(pattern, PCRE2_ANCHORED | PCRE2_ENDANCHORED);
    gen_random random = {++seen->patterns};
    if (code ? !expr && error->status == RXB_INVALID : expr != NULL)
        fail_msg("%s: %s", pattern, code ? error->message : "PCRE2 refuses it");
    if (expr) {
        seen->supported++;
        assert_int_equal(rxb_expr_fingerprint(test_parse(arena, test_print(arena, expr), &regex)),
                         rxb_expr_fingerprint(expr));
        const rxb_automaton *const automaton = test_build(arena, "thompson", expr, &regex);
        for (uint32_t sample = 0; sample < samples; sample++) {
            rxb_word word = verify_sample_expr(arena, rxb_as_words(expr), &random);
            for (uint32_t changes = 0; changes < 3; changes++) {
                compare_word(arena, pattern, code, automaton, word, seen);
                word = mutate(arena, word, rxb_as_words(expr)->alphabet, &random);
            }
        }
    }
    pcre2_code_free(code);
    return expr != NULL;
}

static tally compare_file(rxb_arena *arena, const char *path, uint32_t samples) {
    const io_expressions file = io_read_expressions(arena, path, NULL, RXB_REGEX);
    const size_t mark = rxb_mark(arena);
    tally seen = {0};
    for (const io_line *line = file.lines.at; line < file.lines.at + file.lines.count; line++) {
        rxb_error error;
        if (!compare_pattern(arena, rxb_copy_string(arena, line->text, line->length), samples,
                             &seen, &error))
            print_message("%s:%u: %s\n", path, line->number, error.message);
        rxb_rewind(arena, mark);
    }
    return seen;
}

TEST(everyday_patterns_agree_with_pcre2) {
    const tally seen = compare_file(arena, SOURCE_DIR "/bench/everyday.txt", 30);
    assert_true(seen.patterns >= 100);
    assert_int_equal(seen.supported, seen.patterns);
    assert_true(seen.matches > 3000 && seen.misses > 3000);
}

static const char *draw_pattern(rxb_arena *arena, gen_random *random) {
    static const char *const pieces[] = {
        "a",     "b",           "k",          "S",        "é",    "ς",     ".",     "-",
        " ",     "#",           "]",          "}",        "{",    ",",     "1",     ":",
        "\n",    "|",           "|",          "*",        "+",    "?",     "*?",    "{2}",
        "{0}",   "{1,}",        "{0,2}",      "{2,3}?",   "^",    "$",     "\\A",   "\\z",
        "\\Z",   "\\d",         "\\W",        "\\s",      "\\H",  "\\v",   "\\N",   "\\n",
        "\\.",   "\\x41",       "\\x{17f}",   "\\012",    "\\cj", "\\Q",   "\\E",   "(?i)",
        "(?-i)", "(?s)",        "(?x)",       "(?m)",     "(?^)", "(?#c)", "[a-k]", "[^\\Ws]",
        "[]-a]", "[[:upper:]]", "[:^alpha:]", "[:punct:]"};
    static const char *const openings[] = {"(", "(", "(?:", "(?i:", "(?sx-i:", "(?|", "[", "[^"};
    char closings[16];
    uint32_t depth = 0;
    rxb_text text = {.arena = arena};
    for (uint32_t left = 1 + gen_below(random, sizeof closings); left > 0 || depth > 0;) {
        const uint32_t step = gen_below(random, 6);
        if (depth > 0 && (step == 0 || left == 0)) {
            rxb_append_char(&text, closings[--depth]);
            continue;
        }
        left--;
        const char *const piece = step == 1 ? openings[gen_below(random, RXB_COUNT(openings))]
                                            : pieces[gen_below(random, RXB_COUNT(pieces))];
        /* PCRE2 10.42 forgets what \W holds beyond Latin-1 when a POSIX class follows it. */
        if (strstr(piece, "[:") && memchr(closings, ']', depth))
            continue;
        if (step == 1)
            closings[depth++] = piece[0] == '[' ? ']' : ')';
        rxb_append(&text, piece);
    }
    return rxb_string(&text);
}

TEST(random_patterns_agree_with_pcre2) {
    gen_random random = {1};
    tally seen = {0};
    for (uint32_t round = 0; round < 30000; round++) {
        rxb_error error;
        compare_pattern(arena, draw_pattern(arena, &random), 4, &seen, &error);
        rxb_rewind(arena, 0);
    }
    assert_true(seen.supported > 10000 && seen.matches > 40000 && seen.misses > 40000);
}

static void compare_class(rxb_arena *arena, const char *pattern, rxb_text *letters) {
    const rxb_label ours =
        rxb_label_at(rxb_as_words(test_parse(arena, pattern, &regex))->alphabet, 0);
    pcre2_code *const code = compile(pattern, 0);
    pcre2_match_data *const data = pcre2_match_data_create(1, NULL);
    const PCRE2_SIZE *const match = pcre2_get_ovector_pointer(data);
    uint32_t theirs = 0, held = 0;
    for (PCRE2_SIZE at = 0; pcre2_match(code, (PCRE2_SPTR)letters->at, letters->length, at,
                                        PCRE2_NO_UTF_CHECK, data, NULL) > 0;
         at = match[1], theirs++) {
        utf8proc_int32_t letter;
        utf8proc_iterate((const uint8_t *)letters->at + match[0], -1, &letter);
        if (!rxb_label_holds(ours, (rxb_letter)letter))
            fail_msg("%s lacks U+%04X", pattern, (unsigned)letter);
    }
    pcre2_match_data_free(data);
    pcre2_code_free(code);
    for (uint32_t i = 0; i < ours.count; i++)
        held += (uint32_t)(ours.at[i].last - ours.at[i].first + 1);
    if (held != theirs)
        fail_msg("%s has %u letters, not %u", pattern, held, theirs);
}

TEST(case_folding_agrees_with_pcre2) {
    rxb_text letters = {.arena = arena};
    rxb_indices cased = {0};
    for (utf8proc_int32_t code = 0; code < 0x20000; code++)
        if (utf8proc_tolower(code) != code || utf8proc_toupper(code) != code) {
            RXB_PUSH(arena, cased, (uint32_t)code);
            rxb_append_code_point(&letters, (uint32_t)code);
        }
    assert_true(cased.count > 2500);
    for (uint32_t i = 0; i < cased.count; i++)
        compare_class(arena, rxb_format(arena, "(?i)\\x{%x}", cased.at[i]), &letters);
}

TEST(named_classes_agree_with_pcre2) {
    static const char *const classes[] = {"[[:alnum:]]",
                                          "[[:alpha:]]",
                                          "[[:ascii:]]",
                                          "[[:blank:]]",
                                          "[[:cntrl:]]",
                                          "[[:digit:]]",
                                          "[[:graph:]]",
                                          "[[:lower:]]",
                                          "[[:print:]]",
                                          "[[:punct:]]",
                                          "[[:space:]]",
                                          "[[:upper:]]",
                                          "[[:word:]]",
                                          "[[:xdigit:]]",
                                          "\\d",
                                          "\\w",
                                          "\\s",
                                          "\\h",
                                          "\\v",
                                          "[^\\W\\d]",
                                          "(?i)\\w",
                                          "(?i)[[:lower:]]",
                                          "(?i)[j-t]",
                                          "(?i)[\\x{3b0}-\\x{3d0}]",
                                          "[\\a\\b\\e\\f\\n\\r\\t\\c?\\o{101}]"};
    rxb_text letters = {.arena = arena};
    for (uint32_t code = 0; code <= 0x3000; code++)
        rxb_append_code_point(&letters, code);
    for (size_t i = 0; i < RXB_COUNT(classes); i++)
        compare_class(arena, classes[i], &letters);
}

TEST(trees_are_as_documented) {
    static const char *const cases[][2] = {{"", "()"},
                                           {"a|", "a|()"},
                                           {"a()", "a()"},
                                           {"[^\\s\\S]", "[^\\s\\S]"},
                                           {"a+", "aa*"},
                                           {"a??", "a|()"},
                                           {"a{0}", "()"},
                                           {"a{2,}", "aaa*"},
                                           {"a{0,3}", "a(a(a|())|())|()"},
                                           {"(ab){2,3}", "ab(ab)(ab|())"},
                                           {"^a$", "a"},
                                           {"(^a|^b)(c$|\\z)", "(a|b)(c|())"},
                                           {"(^a)?b", "(a|())b"},
                                           {"(?<n>a)(?P<m>b)(?'o'c)", "abc"},
                                           {"(?i)k", "[Kk\u212a]"},
                                           {"(a(?i)b|c)d", "(a[Bb]|[Cc])d"},
                                           {"(?x) a [ ] \\  # b", "a\\x20\\x20"},
                                           {"a{x}{", "a\\{x\\}\\{"},
                                           {".", "[^\\x0a]"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++)
        assert_string_equal(reprint(arena, cases[i][0]), cases[i][1]);
    const rxb_expr *const expr = test_parse(arena, "^x(ab|c)*$", &regex);
    assert_memory_equal(&rxb_as_words(expr)->spans[expr->count - 2], (&(rxb_span){2, 9}),
                        sizeof(rxb_span));
}

TEST(refusals_name_the_construct) {
    static const struct {
        const char *pattern;
        rxb_status status;
        size_t begin;
        const char *part;
    } cases[] = {{"(a)\\1", RXB_UNSUPPORTED, 3, "back-reference ('\\1')"},
                 {"a(?=b)", RXB_UNSUPPORTED, 1, "look-ahead"},
                 {"(?<!a)b", RXB_UNSUPPORTED, 0, "look-behind"},
                 {"a\\b", RXB_UNSUPPORTED, 1, "word boundary"},
                 {"[[:<:]]", RXB_UNSUPPORTED, 1, "word boundary"},
                 {"a*+", RXB_UNSUPPORTED, 1, "possessive"},
                 {"(?x)a{2} +", RXB_UNSUPPORTED, 5, "possessive"},
                 {"(?>a)", RXB_UNSUPPORTED, 0, "atomic"},
                 {"(a)(?-1)", RXB_UNSUPPORTED, 3, "subroutine"},
                 {"(*ACCEPT)", RXB_UNSUPPORTED, 0, "verb"},
                 {"\\p{L}", RXB_UNSUPPORTED, 0, "Unicode property"},
                 {"\\N{U+41}", RXB_UNSUPPORTED, 0, "by name"},
                 {"a{,3}", RXB_UNSUPPORTED, 1, "lower bound"},
                 {"a{1, 3}", RXB_UNSUPPORTED, 1, "spaces"},
                 {"a{2}{3}", RXB_UNSUPPORTED, 4, "repeat of a repeat"},
                 {"a?(b|^c)", RXB_UNSUPPORTED, 5, "away from the start"},
                 {"(a$|b)c*", RXB_UNSUPPORTED, 2, "away from the end"},
                 {"(^a)+", RXB_UNSUPPORTED, 1, "away from the start"},
                 {"a(b", RXB_INVALID, 1, "never closed"},
                 {"a[b-", RXB_INVALID, 1, "never closed"},
                 {"a)", RXB_INVALID, 1, "closes nothing"},
                 {"a|*", RXB_INVALID, 2, "nothing before"},
                 {"[z-a]", RXB_INVALID, 1, "backwards"},
                 {"a{3,2}", RXB_INVALID, 1, "out of order"},
                 {"a\\", RXB_INVALID, 1, "backslash"},
                 {"\\x{110000}", RXB_INVALID, 0, "last code point"},
                 {"a\xff", RXB_INVALID, 1, "UTF-8"},
                 {"((x{900}){900}){900}", RXB_LIMIT, 0, "--max-nodes"},
                 {"x{1,99999999999999999999}", RXB_LIMIT, 0, "--max-nodes"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++) {
        test_rejects(arena, cases[i].pattern, &regex, cases[i].status, cases[i].begin,
                     cases[i].part);
        rxb_rewind(arena, 0);
    }
}

TEST(the_node_limit_is_exact) {
    static const char *const patterns[] = {"(ab){3,7}", "(ab){0,4}", "(ab){3,}", "(ab)*"};
    for (size_t i = 0; i < RXB_COUNT(patterns); i++) {
        rxb_options tight = regex;
        tight.max_nodes = test_parse(arena, patterns[i], &regex)->count;
        test_parse(arena, patterns[i], &tight);
        tight.max_nodes--;
        test_rejects(arena, patterns[i], &tight, RXB_LIMIT, 0, "--max-nodes");
    }
}

TEST(nesting_is_limited_by_size_alone) {
    const size_t depth = 300000;
    char *const text = RXB_ZEROS(arena, char, 2 * depth + 2);
    memset(text, '(', depth);
    text[depth] = 'a';
    memset(text + depth + 1, ')', depth);
    assert_string_equal(reprint(arena, text), "a");
}

static char *const *paths;

TEST(given_files_agree_with_pcre2) {
    for (; *paths; paths++) {
        const tally seen = compare_file(arena, *paths, 100);
        print_message("%s: %u of %u patterns supported; agreed on %u matches and %u misses; PCRE2 "
                      "gave up on %u\n",
                      *paths, seen.supported, seen.patterns, seen.matches, seen.misses,
                      seen.undecided);
    }
}

int main(int count, char **words) {
    const struct CMUnitTest given[] = {cmocka_unit_test(given_files_agree_with_pcre2)};
    const struct CMUnitTest tests[] = {cmocka_unit_test(everyday_patterns_agree_with_pcre2),
                                       cmocka_unit_test(random_patterns_agree_with_pcre2),
                                       cmocka_unit_test(case_folding_agrees_with_pcre2),
                                       cmocka_unit_test(named_classes_agree_with_pcre2),
                                       cmocka_unit_test(trees_are_as_documented),
                                       cmocka_unit_test(refusals_name_the_construct),
                                       cmocka_unit_test(the_node_limit_is_exact),
                                       cmocka_unit_test(nesting_is_limited_by_size_alone)};
    paths = words + 1;
    return count > 1 ? cmocka_run_group_tests(given, NULL, NULL)
                     : cmocka_run_group_tests(tests, NULL, NULL);
}
