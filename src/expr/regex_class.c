#include "expr/regex_class.h"

#include "expr/regex_property.h"

typedef struct {
    const char *name; /* in [:name:], or NULL */
    char escape;      /* after a backslash, or 0; its capital is the complement */
    uint32_t count;
    rxb_range ranges[9];
} named_class;

static const named_class named_classes[] = {
    {"alnum", 0, 3, {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}}},
    {"alpha", 0, 2, {{'A', 'Z'}, {'a', 'z'}}},
    {"ascii", 0, 1, {{0, 0x7f}}},
    {"blank", 0, 2, {{'\t', '\t'}, {' ', ' '}}},
    {"cntrl", 0, 2, {{0, 0x1f}, {0x7f, 0x7f}}},
    {"digit", 'd', 1, {{'0', '9'}}},
    {"graph", 0, 1, {{'!', '~'}}},
    {"lower", 0, 1, {{'a', 'z'}}},
    {"print", 0, 1, {{' ', '~'}}},
    {"punct", 0, 4, {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}},
    {"space", 's', 2, {{'\t', '\r'}, {' ', ' '}}},
    {"upper", 0, 1, {{'A', 'Z'}}},
    {"word", 'w', 4, {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}}},
    {"xdigit", 0, 3, {{'0', '9'}, {'A', 'F'}, {'a', 'f'}}},
    {NULL, 'v', 3, {{'\n', '\r'}, {0x85, 0x85}, {0x2028, 0x2029}}},
    {NULL,
     'h',
     9,
     {{'\t', '\t'},
      {' ', ' '},
      {0xa0, 0xa0},
      {0x1680, 0x1680},
      {0x180e, 0x180e},
      {0x2000, 0x200a},
      {0x202f, 0x202f},
      {0x205f, 0x205f},
      {0x3000, 0x3000}}}};

static const struct {
    const char *letters, *construct;
} refused_escapes[] = {
    {"123456789gk", "a back-reference"},   {"G", "the previous match's end"},
    {"K", "a reset of the match's start"}, {"R", "an atomic line break"},
    {"X", "a grapheme cluster"},           {"C", "a single code unit"},
    {"QE", "quoting inside a class"},      {"lLuU", "an escape that dialects read differently"}};

/* In place of a code point: a whole class, which has been added to the set already. */
#define WHOLE_CLASS RXB_NONE

void rxb_regex_invalid(const rxb_cursor *text, uint32_t begin, const char *why) {
    rxb_fail_at(text->arena, RXB_INVALID, (rxb_span){begin, text->at}, "%s", why);
}

void rxb_regex_unsupported(const rxb_cursor *text, uint32_t begin, const char *construct) {
    enum { LONGEST_QUOTE = 24 };
    int length = 0;
    for (uint32_t at = begin; at < text->at && length < LONGEST_QUOTE; at++, length++)
        if (text->text[at] < ' ' || text->text[at] > '~')
            break;
    rxb_fail_at(text->arena, RXB_UNSUPPORTED, (rxb_span){begin, text->at},
                "%s ('%.*s') is not supported", construct, length, text->text + begin);
}

static uint32_t digit_value(uint32_t code) {
    if (code >= '0' && code <= '9')
        return code - '0';
    const uint32_t small = code | 0x20;
    return small >= 'a' && small <= 'f' ? small - 'a' + 10 : RXB_NONE;
}

uint32_t rxb_take_digits(rxb_cursor *text, uint32_t base, uint32_t most, uint32_t *value) {
    uint32_t count = 0;
    for (*value = 0; count < most && digit_value(rxb_peek(*text)) < base; count++) {
        const uint64_t longer = (uint64_t)*value * base + digit_value(rxb_take(text));
        *value = longer < RXB_NONE ? (uint32_t)longer : RXB_NONE - 1;
    }
    return count;
}

static bool is_letter(uint32_t code) {
    return (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
}

static uint32_t add_named(rxb_code_set *set, const named_class *class, bool negated) {
    rxb_add_label_codes(set, (rxb_label){class->ranges, class->count}, negated);
    return WHOLE_CLASS;
}

static void add_literals(rxb_regex_reader *reader, uint32_t first, uint32_t last) {
    rxb_add_codes(&reader->set, first, last);
    if (reader->flags & RXB_CASELESS)
        rxb_add_other_cases(&reader->set, first, last,
                            reader->text.bytes ? 'z' : RXB_LAST_CODE_POINT);
}

static uint32_t read_braced_code(rxb_cursor *text, uint32_t begin, uint32_t base) {
    uint32_t code = 0;
    if (!rxb_take_word(text, "{") || rxb_take_digits(text, base, RXB_NONE, &code) == 0 ||
        !rxb_take_word(text, "}"))
        rxb_regex_invalid(text, begin,
                          "this escape needs digits, as in \\x41, \\x{41} or \\o{101}");
    if (code > RXB_LAST_CODE_POINT)
        rxb_regex_invalid(text, begin, "this is past the last code point, \\x{10ffff}");
    if (text->bytes && code > UINT8_MAX)
        rxb_regex_invalid(text, begin, "this is no byte; for code points add the flag u");
    return code;
}

static uint32_t read_control(rxb_cursor *text, uint32_t begin) {
    const uint32_t code = rxb_take(text);
    if (code < ' ' || code > '~')
        rxb_regex_invalid(text, begin, "\\c needs a printable ASCII character after it");
    return (is_letter(code) ? code & ~0x20U : code) ^ 0x40;
}

/* The code point of an escape such as \n or \x41, or RXB_NONE if `letter` starts none. */
static uint32_t read_coded(rxb_cursor *text, uint32_t begin, uint32_t letter) {
    static const char letters[] = "aefnrt", codes[] = "\a\033\f\n\r\t";
    uint32_t code;
    switch (letter) {
    case '0':
        rxb_take_digits(text, 8, 2, &code);
        return code;
    case 'o':
        return read_braced_code(text, begin, 8);
    case 'x':
        return rxb_take_digits(text, 16, 2, &code) ? code : read_braced_code(text, begin, 16);
    case 'c':
        return read_control(text, begin);
    default: {
        const char *const found = strchr(letters, (int)letter);
        return found ? (uint32_t)codes[found - letters] : RXB_NONE;
    }
    }
}

/* The backslash at `begin` has been taken. */
static uint32_t read_escape(rxb_regex_reader *reader, uint32_t begin, bool in_class) {
    rxb_cursor *const text = &reader->text;
    const uint32_t letter = rxb_take(text);
    if (letter == RXB_NONE)
        rxb_regex_invalid(text, begin, "the pattern ends in a lone backslash");
    if (!is_letter(letter) && digit_value(letter) == RXB_NONE)
        return letter;
    if (in_class && letter == 'b')
        return '\b';
    if (letter == 'p' || letter == 'P') {
        rxb_read_property(reader, begin, letter == 'P');
        return WHOLE_CLASS;
    }
    const uint32_t code = read_coded(text, begin, letter);
    if (code != RXB_NONE)
        return code;
    for (size_t i = 0; i < RXB_COUNT(named_classes); i++)
        if ((uint32_t)named_classes[i].escape == (letter | 0x20))
            return add_named(&reader->set, &named_classes[i], letter < 'a');
    if (in_class && letter <= '9')
        rxb_regex_unsupported(text, begin, "an octal escape without a leading 0");
    for (size_t i = 0; i < RXB_COUNT(refused_escapes); i++)
        if (strchr(refused_escapes[i].letters, (int)letter))
            rxb_regex_unsupported(text, begin, refused_escapes[i].construct);
    rxb_regex_invalid(text, begin, "this escape has no meaning here");
}

/* After a '[': takes the rest of [:name:], [.name.] or [=name=] if it comes, by PCRE2's rule. */
static bool take_posix_bracket(rxb_cursor *text) {
    rxb_cursor ahead = *text;
    const uint32_t sign = rxb_take(&ahead);
    if (sign != ':' && sign != '.' && sign != '=')
        return false;
    for (uint32_t code; (code = rxb_take(&ahead)) != RXB_NONE && code != ']';) {
        const uint32_t next = rxb_peek(ahead);
        if (code == '[' && next == sign)
            break;
        if (code == '\\' && (next == ']' || next == '\\')) {
            rxb_take(&ahead);
        } else if (code == sign && rxb_take_word(&ahead, "]")) {
            *text = ahead;
            return true;
        }
    }
    return false;
}

/* The bracket runs from `begin` up to the cursor. */
static uint32_t add_posix_class(rxb_regex_reader *reader, uint32_t begin) {
    rxb_cursor name = {reader->text.arena, reader->text.text, reader->text.at - 2, begin + 1,
                       reader->text.bytes};
    if (!rxb_take_word(&name, ":"))
        rxb_regex_unsupported(&reader->text, begin, "a collating element");
    const bool negated = rxb_take_word(&name, "^");
    if (reader->flags & RXB_CASELESS &&
        (rxb_take_word(&name, "lower") || rxb_take_word(&name, "upper")))
        name = rxb_cursor_on(name.arena, "alpha", name.at == name.length ? strlen("alpha") : 0);
    for (size_t i = 0; i < RXB_COUNT(named_classes) && named_classes[i].name; i++) {
        rxb_cursor rest = name;
        if (rxb_take_word(&rest, named_classes[i].name) && rest.at == rest.length)
            return add_named(&reader->set, &named_classes[i], negated);
    }
    rxb_regex_invalid(&reader->text, begin, "POSIX has no class of this name");
}

static uint32_t read_member(rxb_regex_reader *reader, uint32_t opening) {
    const uint32_t begin = reader->text.at, code = rxb_take(&reader->text);
    if (code == RXB_NONE)
        rxb_fail_at(reader->text.arena, RXB_INVALID, (rxb_span){opening, opening + 1},
                    "this '[' is never closed");
    if (code == '[' && take_posix_bracket(&reader->text))
        return add_posix_class(reader, begin);
    return code == '\\' ? read_escape(reader, begin, true) : code;
}

static void read_range(rxb_regex_reader *reader, uint32_t opening) {
    const uint32_t begin = reader->text.at, first = read_member(reader, opening);
    uint32_t last = first;
    rxb_cursor ahead = reader->text;
    if (rxb_take_word(&ahead, "-") && rxb_peek(ahead) != ']') {
        reader->text = ahead;
        last = read_member(reader, opening);
        if (first == WHOLE_CLASS || last == WHOLE_CLASS)
            rxb_regex_invalid(&reader->text, begin,
                              "a class cannot be the end of a range; for a hyphen write \\-");
        if (last < first)
            rxb_regex_invalid(&reader->text, begin, "this range runs backwards");
    }
    if (first != WHOLE_CLASS)
        add_literals(reader, first, last);
}

static void read_class(rxb_regex_reader *reader, uint32_t opening) {
    if (take_posix_bracket(&reader->text))
        rxb_regex_invalid(&reader->text, opening,
                          "a POSIX class stands inside brackets, as in [[:alpha:]]");
    const bool negated = rxb_take_word(&reader->text, "^");
    do
        read_range(reader, opening);
    while (!rxb_take_word(&reader->text, "]"));
    if (negated)
        rxb_negate_codes(&reader->set);
}

static void add_any(rxb_code_set *set, bool newline_too) {
    static const rxb_range newline = {'\n', '\n'};
    rxb_add_label_codes(set, (rxb_label){&newline, !newline_too}, true);
}

void rxb_read_character(rxb_regex_reader *reader) {
    const uint32_t begin = reader->text.at, code = rxb_take(&reader->text);
    reader->set.ranges.count = 0;
    if (reader->quoting || (code != '.' && code != '[' && code != '\\')) {
        add_literals(reader, code, code);
    } else if (code == '.') {
        add_any(&reader->set, reader->flags & RXB_DOT_ALL);
    } else if (code == '[') {
        read_class(reader, begin);
    } else if (rxb_take_word(&reader->text, "N")) {
        rxb_cursor ahead = reader->text;
        if (rxb_take_word(&ahead, "{") && digit_value(rxb_peek(ahead)) >= 10)
            rxb_regex_unsupported(&ahead, begin, "a character by name");
        add_any(&reader->set, false);
    } else {
        const uint32_t escaped = read_escape(reader, begin, false);
        if (escaped != WHOLE_CLASS)
            add_literals(reader, escaped, escaped);
    }
    rxb_keep_codes_up_to(&reader->set, rxb_last_code(reader));
}
