#include "expr/regex_tokens.h"

static const struct {
    const char *text, *construct;
} refused_groups[] = {
    {"?=", "a look-ahead"},       {"?!", "a look-ahead"},        {"?*", "a look-ahead"},
    {"?<=", "a look-behind"},     {"?<!", "a look-behind"},      {"?<*", "a look-behind"},
    {"?>", "an atomic group"},    {"?(", "a conditional group"}, {"?P=", "a back-reference"},
    {"?P>", "a subroutine call"}, {"?&", "a subroutine call"},   {"?R", "recursion"},
    {"?C", "a callout"},          {"?~", "an absence group"},    {"*", "a backtracking verb"}};

static bool is_pattern_space(uint32_t code) {
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0x85 || code == 0x200e ||
           code == 0x200f || code == 0x2028 || code == 0x2029;
}

/* False if the text ends first. */
static bool skip_past(rxb_cursor *text, uint32_t wanted) {
    uint32_t code;
    do
        code = rxb_take(text);
    while (code != wanted && code != RXB_NONE);
    return code == wanted;
}

/* Skips one piece of text that stands for nothing, if one comes next. */
static bool skip_filler(rxb_regex_reader *reader) {
    rxb_cursor *const text = &reader->text;
    const uint32_t begin = text->at, code = rxb_peek(*text);
    if (code == '\\' && rxb_take_word(text, "\\E")) {
        reader->quoting = false;
    } else if (reader->quoting) {
        return false;
    } else if (code == '\\' && rxb_take_word(text, "\\Q")) {
        reader->quoting = true;
    } else if (code == '(' && rxb_take_word(text, "(?#")) {
        if (!skip_past(text, ')'))
            rxb_regex_invalid(text, begin, "this comment is never closed");
    } else if (reader->flags & RXB_EXTENDED && (code == '#' || is_pattern_space(code))) {
        skip_past(text, code == '#' ? '\n' : code);
    }
    return text->at > begin;
}

static void skip_fillers(rxb_regex_reader *reader) {
    while (skip_filler(reader))
        continue;
}

static bool take_blanks(rxb_cursor *text) {
    const uint32_t begin = text->at;
    while (rxb_take_word(text, " ") || rxb_take_word(text, "\t"))
        continue;
    return text->at > begin;
}

static bool take_bound(rxb_cursor *text, uint32_t *bound, bool *spaced) {
    *spaced |= take_blanks(text);
    const bool found = rxb_take_digits(text, 10, RXB_NONE, bound) > 0;
    *spaced |= take_blanks(text);
    return found;
}

/* After a '{'. False if it starts no repeat, and so stands for itself. */
static bool take_bounds(rxb_cursor *text, rxb_regex_token *token) {
    bool spaced = false;
    const bool has_least = take_bound(text, &token->least, &spaced);
    bool has_most = has_least;
    token->most = token->least;
    if (rxb_take_word(text, ","))
        has_most = take_bound(text, &token->most, &spaced);
    if (!rxb_take_word(text, "}") || (!has_least && !has_most))
        return false;
    /* PCRE2 reads these as text up to 10.42, and as repeats since. */
    if (!has_least || spaced)
        rxb_regex_unsupported(text, token->place.begin,
                              spaced ? "a repeat with spaces" : "a repeat without a lower bound");
    if (!has_most)
        token->most = RXB_UNBOUNDED;
    if (token->most < token->least)
        rxb_regex_invalid(text, token->place.begin, "the bounds of this repeat are out of order");
    return true;
}

/* A lazy repeat matches the same whole strings as a greedy one. A possessive one does not. */
static void take_greed(rxb_regex_reader *reader, uint32_t begin) {
    rxb_regex_reader ahead = *reader;
    skip_fillers(&ahead);
    if (ahead.quoting)
        return;
    if (rxb_take_word(&ahead.text, "+"))
        rxb_regex_unsupported(&ahead.text, begin, "a possessive repeat");
    if (rxb_take_word(&ahead.text, "?"))
        reader->text = ahead.text;
}

static void take_group_name(rxb_cursor *text, uint32_t begin, uint32_t closing) {
    uint32_t length = 0, code;
    for (; (code = rxb_take(text)) != closing && code != RXB_NONE; length++) {
        const bool letter = ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') || code >= 0x80;
        if (!letter && code != '_' && (length == 0 || code < '0' || code > '9'))
            break;
    }
    if (code != closing || length == 0)
        rxb_regex_invalid(text, begin, "a group's name is an identifier, as in (?<year>..)");
}

static unsigned flag_named(rxb_cursor *text, uint32_t begin, uint32_t letter) {
    switch (letter) {
    case 'i':
        return RXB_CASELESS;
    case 's':
        return RXB_DOT_ALL;
    case 'x':
        if (rxb_take_word(text, "x"))
            rxb_regex_unsupported(text, begin, "the doubled flag xx");
        return RXB_EXTENDED;
    case 'm':
        return RXB_MULTILINE;
    /* These change only what is captured. */
    case 'n':
    case 'J':
    case 'U':
        return 0;
    case RXB_NONE:
        rxb_regex_invalid(text, begin, "this '(' is never closed");
    default:
        rxb_regex_unsupported(text, begin,
                              letter == '+' || (letter >= '0' && letter <= '9')
                                  ? "a subroutine call"
                                  : "this flag or kind of group");
    }
}

/* After "(?": reads up to the ':' of (?i-s:..) or the ')' of (?i-s). */
static rxb_regex_token_kind read_flags(rxb_cursor *text, rxb_regex_token *token) {
    const bool reset = rxb_take_word(text, "^");
    bool clearing = false;
    token->flags = reset ? token->flags & ~(unsigned)RXB_INLINE_FLAGS : token->flags;
    for (;;) {
        const uint32_t letter = rxb_take(text);
        if (letter == ':' || letter == ')')
            return letter == ':' ? RXB_REGEX_OPEN : RXB_REGEX_FLAGS;
        if (letter == '-' && !clearing && !reset) {
            clearing = true;
            continue;
        }
        const unsigned flag = flag_named(text, token->place.begin, letter);
        token->flags = clearing ? token->flags & ~flag : token->flags | flag;
    }
}

static rxb_regex_token_kind read_opening(rxb_cursor *text, rxb_regex_token *token) {
    const uint32_t begin = token->place.begin, next = rxb_peek(*text);
    if (next != '?' && next != '*')
        return RXB_REGEX_OPEN;
    for (size_t i = 0; i < RXB_COUNT(refused_groups); i++)
        if (rxb_take_word(text, refused_groups[i].text))
            rxb_regex_unsupported(text, begin, refused_groups[i].construct);
    rxb_take(text);
    if (rxb_take_word(text, "<") || rxb_take_word(text, "P<"))
        take_group_name(text, begin, '>');
    else if (rxb_take_word(text, "'"))
        take_group_name(text, begin, '\'');
    else if (!rxb_take_word(text, "|"))
        return read_flags(text, token);
    return RXB_REGEX_OPEN;
}

static rxb_regex_token_kind assertion(rxb_regex_token *token, rxb_contexts holds) {
    token->holds = holds;
    return RXB_REGEX_ASSERTION;
}

/* A line feed that ends the string starts no line. */
static rxb_contexts caret(unsigned flags) {
    const rxb_contexts start = rxb_between(RXB_EDGE, RXB_ANY_SIDE);
    return flags & RXB_MULTILINE ? start | rxb_between(RXB_LINE_EDGE, RXB_ANY_SIDE ^ RXB_EDGE)
                                 : start;
}

static rxb_contexts dollar(const rxb_cursor *text, const rxb_regex_token *token) {
    if (token->flags & RXB_MULTILINE)
        return rxb_between(RXB_ANY_SIDE, RXB_LINE_EDGE);
    if (token->flags & RXB_STRICT_DOLLAR)
        return rxb_between(RXB_ANY_SIDE, RXB_EDGE);
    if (token->flags & RXB_DOUBTFUL_DOLLAR)
        rxb_fail_at(text->arena, RXB_UNSUPPORTED, (rxb_span){token->place.begin, text->at},
                    "the flag D with a $ is not supported; it chooses a buffer in Snort (drop it), "
                    "and in PHP keeps $ from a last line feed (write E)");
    return rxb_between(RXB_ANY_SIDE, RXB_EDGE | RXB_LINE_FEED_AT_EDGE);
}

static rxb_regex_token_kind read_escaped_assertion(rxb_cursor *text, rxb_regex_token *token) {
    const rxb_contexts boundary =
        rxb_between(RXB_NO_WORD, RXB_WORD_CHARACTER) | rxb_between(RXB_WORD_CHARACTER, RXB_NO_WORD);
    switch (rxb_take(text)) {
    case 'A':
        return assertion(token, rxb_between(RXB_EDGE, RXB_ANY_SIDE));
    case 'z':
        return assertion(token, rxb_between(RXB_ANY_SIDE, RXB_EDGE));
    case 'Z':
        return assertion(token, rxb_between(RXB_ANY_SIDE, RXB_EDGE | RXB_LINE_FEED_AT_EDGE));
    case 'b':
        return assertion(token, boundary);
    case 'B':
        return assertion(token, RXB_EVERYWHERE ^ boundary);
    default:
        return RXB_REGEX_CHARACTER;
    }
}

/* After a '['. */
static rxb_regex_token_kind read_word_end(rxb_cursor *text, rxb_regex_token *token) {
    if (rxb_take_word(text, "[:<:]]"))
        return assertion(token, rxb_between(RXB_NO_WORD, RXB_WORD_CHARACTER));
    if (rxb_take_word(text, "[:>:]]"))
        return assertion(token, rxb_between(RXB_WORD_CHARACTER, RXB_NO_WORD));
    return RXB_REGEX_CHARACTER;
}

/* RXB_REGEX_CHARACTER if what comes next is no operator; the cursor is then of no use. */
static rxb_regex_token_kind read_operator(rxb_cursor *text, rxb_regex_token *token) {
    const uint32_t code = rxb_take(text);
    switch (code) {
    case '(':
        return read_opening(text, token);
    case ')':
        return RXB_REGEX_CLOSE;
    case '|':
        return RXB_REGEX_BAR;
    case '^':
        return assertion(token, caret(token->flags));
    case '$':
        return assertion(token, dollar(text, token));
    case '[':
        return read_word_end(text, token);
    case '*':
    case '+':
    case '?':
        token->least = code == '+';
        token->most = code == '?' ? 1 : RXB_UNBOUNDED;
        return RXB_REGEX_REPEAT;
    case '{':
        return take_bounds(text, token) ? RXB_REGEX_REPEAT : RXB_REGEX_CHARACTER;
    case '\\':
        return read_escaped_assertion(text, token);
    default:
        return RXB_REGEX_CHARACTER;
    }
}

rxb_regex_token rxb_next_regex_token(rxb_regex_reader *reader) {
    skip_fillers(reader);
    const uint32_t begin = reader->text.at;
    rxb_regex_token token = {
        .kind = RXB_REGEX_END, .place = {begin, begin}, .flags = reader->flags};
    if (begin == reader->text.length)
        return token;
    rxb_cursor ahead = reader->text;
    token.kind = reader->quoting ? RXB_REGEX_CHARACTER : read_operator(&ahead, &token);
    if (token.kind == RXB_REGEX_CHARACTER)
        rxb_read_character(reader);
    else
        reader->text = ahead;
    if (token.kind == RXB_REGEX_REPEAT)
        take_greed(reader, begin);
    token.place.end = reader->text.at;
    return token;
}
