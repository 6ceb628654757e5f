/* Classes, properties and case folding, character by character against PCRE2. Its Unicode version
 * may be older or newer than ours, so only characters that both have assigned are compared. */
#include <stdlib.h>
#include <utf8proc.h>

#include "base/utf8.h"
#include "expr/unicode_tables.h"
#include "tests/support/pcre.h"
#include "tests/support/test.h"

static const rxb_options regex = {.syntax = RXB_REGEX};

static rxb_label our_class(rxb_arena *arena, const char *pattern) {
    return rxb_label_at(rxb_as_words(test_parse(arena, pattern, &regex))->alphabet, 0);
}

/* As 1501 for 15.1.0. */
static unsigned long version_number(const char *version) {
    char *rest;
    const unsigned long major = strtoul(version, &rest, 10);
    return 100 * major + strtoul(rest + 1, NULL, 10);
}

static unsigned long their_version(void) {
    char version[64];
    assert_true(pcre2_config(PCRE2_CONFIG_UNICODE_VERSION, version) > 0);
    return version_number(version);
}

/* Ascending, as numbers and as one string. */
typedef struct {
    rxb_indices codes;
    rxb_text text;
} characters;

static characters assigned(rxb_arena *arena, bool (*wanted)(uint32_t code)) {
    const rxb_label ours = our_class(arena, "[^\\p{Cn}\\p{Cs}]");
    pcre2_code *const theirs = test_pcre_compile("\\P{Cn}", PCRE2_UTF);
    characters found = {.text.arena = arena};
    for (uint32_t code = 0; code <= RXB_LAST_CODE_POINT; code++) {
        if (!wanted(code) || !rxb_label_holds(ours, code))
            continue;
        const size_t before = found.text.length;
        rxb_append_code_point(&found.text, code);
        if (test_pcre_match(theirs, found.text.at + before, found.text.length - before) ==
            TEST_MATCH)
            RXB_PUSH(arena, found.codes, code);
        else
            found.text.length = before;
    }
    pcre2_code_free(theirs);
    return found;
}

/* On how many of the characters do we differ? */
static uint32_t differences(rxb_arena *arena, const char *pattern, const characters *among) {
    const size_t mark = rxb_mark(arena);
    const rxb_label ours = our_class(arena, pattern);
    uint32_t differing = 0;
    for (uint32_t i = 0; i < among->codes.count; i++)
        differing += rxb_label_holds(ours, among->codes.at[i]);
    pcre2_code *const code = test_pcre_compile(pattern, PCRE2_UTF);
    assert_non_null(code);
    pcre2_match_data *const data = pcre2_match_data_create(1, NULL);
    const PCRE2_SIZE *const match = pcre2_get_ovector_pointer(data);
    for (PCRE2_SIZE at = 0; pcre2_match(code, (PCRE2_SPTR)among->text.at, among->text.length, at,
                                        PCRE2_NO_UTF_CHECK, data, NULL) > 0;
         at = match[1]) {
        utf8proc_int32_t theirs;
        utf8proc_iterate((const uint8_t *)among->text.at + match[0], -1, &theirs);
        differing = rxb_label_holds(ours, (rxb_letter)theirs) ? differing - 1 : differing + 1;
    }
    pcre2_match_data_free(data);
    pcre2_code_free(code);
    rxb_rewind(arena, mark);
    return differing;
}

static void compare(rxb_arena *arena, const char *pattern, const characters *among, uint32_t most) {
    const uint32_t differing = differences(arena, pattern, among);
    if (differing > most)
        fail_msg("%s differs from PCRE2's on %u characters", pattern, differing);
}

static const uint32_t paired_in_15_1[] = {0x390, 0x1fd3, 0x3b0, 0x1fe3, 0xfb05, 0xfb06};

static bool folds_alike(uint32_t code) {
    for (size_t i = 0; i < RXB_COUNT(paired_in_15_1); i++)
        if (code == paired_in_15_1[i])
            return their_version() >= 1501;
    return true;
}

/* By utf8proc, so that a pair that our table lacked would show. */
static bool is_cased(uint32_t code) {
    const utf8proc_int32_t letter = (utf8proc_int32_t)code;
    return folds_alike(code) &&
           (utf8proc_tolower(letter) != letter || utf8proc_toupper(letter) != letter ||
            utf8proc_category(letter) == UTF8PROC_CATEGORY_LL);
}

TEST(case_folding_agrees_with_pcre2) {
    const characters cased = assigned(arena, is_cased);
    assert_true(cased.codes.count > 3000);
    for (uint32_t i = 0; i < cased.codes.count; i++)
        compare(arena, rxb_format(arena, "(?i)\\x{%x}", cased.codes.at[i]), &cased, 0);
}

TEST(the_pairs_of_15_1_fold_with_data_of_any_age) {
    for (size_t i = 0; i < RXB_COUNT(paired_in_15_1); i++)
        assert_true(
            rxb_label_holds(our_class(arena, rxb_format(arena, "(?i)\\x{%x}", paired_in_15_1[i])),
                            paired_in_15_1[i ^ 1]));
}

static bool is_early(uint32_t code) {
    return code <= 0x3000 && folds_alike(code);
}

TEST(named_classes_agree_with_pcre2) {
    static const char *const posix[] = {"alnum", "alpha", "ascii", "blank", "cntrl",
                                        "digit", "graph", "lower", "print", "punct",
                                        "space", "upper", "word",  "xdigit"};
    static const char *const classes[] = {"\\d",
                                          "\\w",
                                          "\\s",
                                          "\\h",
                                          "\\v",
                                          "[^\\W\\d]",
                                          "(?i)\\w",
                                          "(?i)[[:lower:]]",
                                          "(?i)[j-t]",
                                          "(?i)[\\x{3b0}-\\x{3d0}]",
                                          "[\\a\\b\\e\\f\\n\\r\\t\\c?\\o{101}]",
                                          "\\pN",
                                          "\\PL",
                                          "\\p{^L}",
                                          "\\P{^ n_D}",
                                          "[^\\p{L}\\d]",
                                          "[x\\P{Any}]",
                                          "(?i)\\p{Mn}",
                                          "\\p{Script=Grek}"};
    const characters early = assigned(arena, is_early);
    for (size_t i = 0; i < RXB_COUNT(posix); i++)
        compare(arena, rxb_format(arena, "[[:%s:]]", posix[i]), &early, 0);
    for (size_t i = 0; i < RXB_COUNT(classes); i++)
        compare(arena, classes[i], &early, 0);
}

/* All but the great blocks of ideographs, syllables and private use, of which some are enough. */
static bool is_telling(uint32_t code) {
    return code < 0x3400 || (code >= 0xa000 && code < 0xac00) ||
           (code >= 0xf900 && code < 0x17000) || (code >= 0x1b000 && code < 0x20000) ||
           code % 64 == 0;
}

/* A release of Unicode moves a character or two to another category or script, and dozens into the
 * extensions of a script. */
static uint32_t drift(uint32_t between_versions) {
    return their_version() == version_number(rxb_unicode_version) ? 0 : between_versions;
}

TEST(general_categories_agree_with_pcre2) {
    static const char *const names[] = {
        "L",  "Lu", "Ll", "Lt", "Lm", "Lo", "L&", "Lc", "M",  "Mn", "Mc", "Me", "N",  "Nd",
        "Nl", "No", "P",  "Pc", "Pd", "Ps", "Pe", "Pi", "Pf", "Po", "S",  "Sm", "Sc", "Sk",
        "So", "Z",  "Zs", "Zl", "Zp", "C",  "Cc", "Cf", "Co", "Cn", "Cs", "Any"};
    const characters telling = assigned(arena, is_telling);
    assert_true(telling.codes.count > 30000);
    uint32_t differing = 0;
    for (size_t i = 0; i < RXB_COUNT(names); i++)
        differing += differences(arena, rxb_format(arena, "\\p{%s}", names[i]), &telling);
    assert_in_range(differing, 0, drift(6));
}

TEST(scripts_agree_with_pcre2) {
    static const char *const names[] = {"Latin",      "Greek",      "Cyrl",   "Han",
                                        "Arabic",     "Hebrew",     "Thai",   "Hiragana",
                                        "Old_Italic", "Devanagari", "Common", "Inherited"};
    const characters telling = assigned(arena, is_telling);
    for (size_t i = 0; i < RXB_COUNT(names); i++) {
        compare(arena, rxb_format(arena, "\\p{sc:%s}", names[i]), &telling, drift(2));
        compare(arena, rxb_format(arena, "\\p{%s}", names[i]), &telling, drift(60));
    }
    /* The prolonged sound mark is of no script, and Hiragana uses it. */
    assert_false(rxb_label_holds(our_class(arena, "\\p{sc:Hiragana}"), 0x30fc));
    assert_true(rxb_label_holds(our_class(arena, "\\p{scx=Hira}"), 0x30fc));
    assert_true(rxb_label_holds(our_class(arena, "\\p{Hiragana}"), 0x30fc));
}

RUN_TESTS(cmocka_unit_test(case_folding_agrees_with_pcre2),
          cmocka_unit_test(the_pairs_of_15_1_fold_with_data_of_any_age),
          cmocka_unit_test(named_classes_agree_with_pcre2),
          cmocka_unit_test(general_categories_agree_with_pcre2),
          cmocka_unit_test(scripts_agree_with_pcre2))
