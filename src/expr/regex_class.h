/* The parts of the regex syntax that stand for one character: literals, '.', escapes, classes. */
#ifndef RXB_EXPR_REGEX_CLASS_H
#define RXB_EXPR_REGEX_CLASS_H

#include "base/utf8.h"
#include "expr/regex_set.h"

typedef enum {
    RXB_CASELESS = 1,
    RXB_DOT_ALL = 2,
    RXB_EXTENDED = 4,
    RXB_MULTILINE = 8,
    RXB_INLINE_FLAGS = 15,    /* the pattern can change those above */
    RXB_UNICODE = 16,         /* characters are code points, not bytes */
    RXB_ANCHORED = 32,        /* a search tries only the start */
    RXB_STRICT_DOLLAR = 64,   /* $ does not hold before a last line feed */
    RXB_DOUBTFUL_DOLLAR = 128 /* it does in some tools */
} rxb_regex_flag;

typedef struct {
    rxb_cursor text;
    unsigned flags;
    bool quoting;     /* between \Q and \E */
    rxb_code_set set; /* of the latest character */
} rxb_regex_reader;

static inline uint32_t rxb_last_code(const rxb_regex_reader *reader) {
    return reader->text.bytes ? UINT8_MAX : RXB_LAST_CODE_POINT;
}

/* Reads one of them into reader->set. */
void rxb_read_character(rxb_regex_reader *reader);

/* Both point at the text from `begin` up to the cursor. */
_Noreturn void rxb_regex_invalid(const rxb_cursor *text, uint32_t begin, const char *why);
_Noreturn void rxb_regex_unsupported(const rxb_cursor *text, uint32_t begin, const char *construct);

/* Takes up to `most` digits, and returns how many there were. The value stops at RXB_NONE - 1. */
uint32_t rxb_take_digits(rxb_cursor *text, uint32_t base, uint32_t most, uint32_t *value);

#endif
