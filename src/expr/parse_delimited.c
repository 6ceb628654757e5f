/* Rules written /pattern/flags, as in Snort, Suricata, PHP and Perl. */
#include "expr/parse.h"
#include "expr/regex_class.h"
#include "expr/spelling.h"

#define PASSED_OVER                                                                                \
    "flags that only choose a buffer or a way of searching, such as Snort's U, H, P and R, are "   \
    "passed over"

typedef struct {
    const char *letters;
    unsigned flags;
    const char *note;
} flag_row;

/* Of a rule's notes, the one lowest in this table is given. */
static const flag_row flag_rows[] = {
    {"i", RXB_CASELESS, NULL},
    {"s", RXB_DOT_ALL, NULL},
    {"m", RXB_MULTILINE, NULL},
    {"x", RXB_EXTENDED, NULL},
    {"u", RXB_UNICODE, NULL},
    {"A", RXB_ANCHORED, NULL},
    {"E", RXB_STRICT_DOLLAR, NULL},
    {"BCGHIJKMOPQRSUVYZgn", 0, PASSED_OVER},
    {"D", RXB_DOUBTFUL_DOLLAR,
     "the flag D is passed over: it chooses a buffer in Snort, and in PHP changes only $"},
    {"W", 0,
     "the flag W is passed over: it chooses a buffer in Suricata, but in Hyperscan it would take "
     "\\w, \\d, \\s and \\b beyond ASCII"}};

static const flag_row *find_flag(uint32_t letter) {
    for (size_t i = 0; i < RXB_COUNT(flag_rows) && letter > 0 && letter < 0x80; i++)
        if (strchr(flag_rows[i].letters, (int)letter))
            return &flag_rows[i];
    return NULL;
}

typedef struct {
    unsigned flags;
    const flag_row *noted;
} rule_flags;

/* Takes flags for as long as they come, and then spaces. */
static rule_flags take_flags(rxb_cursor *text) {
    rule_flags found = {.noted = flag_rows};
    for (const flag_row *row; (row = find_flag(rxb_peek(*text))); rxb_take(text)) {
        found.flags |= row->flags;
        found.noted = row > found.noted ? row : found.noted;
    }
    rxb_skip_spaces(text);
    return found;
}

/* After the opening slash. The last slash closes, as in Snort; NULL if there is none. */
static const char *closing_slash(rxb_cursor text) {
    return memrchr(text.text + text.at, '/', text.length - text.at);
}

static rxb_cursor past(rxb_cursor text, const char *byte) {
    text.at = (uint32_t)(byte - text.text) + 1;
    return text;
}

/* A slash in a comment behind the rule would be taken for the closing one. */
static void refuse_comment(rxb_cursor text) {
    for (uint32_t code; (code = rxb_take(&text)) != RXB_NONE;) {
        if (code == '\\')
            rxb_take(&text);
        if (code != '/')
            continue;
        rxb_cursor rest = text;
        take_flags(&rest);
        const char before = rest.text[rest.at - 1];
        if ((before == ' ' || before == '\t') && rxb_take_word(&rest, "#"))
            rxb_regex_invalid(&rest, text.at - 1,
                              "this looks like the end of a rule, and a comment; give the comment "
                              "a line of its own, or write the slash as \\/");
    }
}

bool rxb_looks_delimited(rxb_cursor text) {
    if (!rxb_take_word(&text, "/") || !closing_slash(text) || rxb_peek(text) == '/')
        return false;
    text = past(text, closing_slash(text));
    take_flags(&text);
    return text.at == text.length;
}

rxb_word_expr *rxb_parse_delimited(rxb_cursor text, const rxb_options *options) {
    rxb_skip_spaces(&text);
    const uint32_t opening = text.at;
    if (rxb_take(&text) != '/')
        rxb_regex_invalid(
            &text, opening,
            "a rule is written /pattern/flags; for a bare pattern use --syntax regex");
    const char *const closing = closing_slash(text);
    if (!closing)
        rxb_regex_invalid(&text, opening, "this '/' is never closed");
    refuse_comment(text);

    rxb_cursor rest = past(text, closing);
    text.length = rest.at - 1;
    const rule_flags found = take_flags(&rest);
    const uint32_t stray = rest.at;
    if (rxb_take(&rest) != RXB_NONE)
        rxb_regex_invalid(&rest, stray,
                          "this is no flag; i, s, m, x, u, A and E are read, and the letters of "
                          "Snort's and Suricata's buffers are passed over");
    const char *const first_x = memchr(closing, 'x', rest.length - text.length);
    if (first_x && first_x != memrchr(closing, 'x', rest.length - text.length))
        rxb_regex_unsupported(&rest, text.length + 1, "the doubled flag xx");

    rxb_word_expr *const expr = rxb_parse_pattern(text, found.flags, options);
    expr->note = found.noted->note;
    return expr;
}
