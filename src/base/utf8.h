/* Reading UTF-8, on utf8proc. */
#ifndef RXB_BASE_UTF8_H
#define RXB_BASE_UTF8_H

#include "base/fail.h"

enum { RXB_LAST_CODE_POINT = 0x10ffff };

/* A place in a text shorter than 4 GiB. */
typedef struct {
    rxb_arena *arena;
    const char *text;
    uint32_t length, at;
    bool bytes; /* take each byte as a character */
} rxb_cursor;

rxb_cursor rxb_cursor_on(rxb_arena *arena, const char *text, size_t length);

uint32_t rxb_take_beyond_ascii(rxb_cursor *cursor);

/* Takes the next code point, or gives RXB_NONE at the end. Fails on bytes that are not UTF-8. */
static inline uint32_t rxb_take(rxb_cursor *cursor) {
    if (cursor->at == cursor->length)
        return RXB_NONE;
    const uint8_t lead = (uint8_t)cursor->text[cursor->at];
    if (lead >= 0x80 && !cursor->bytes)
        return rxb_take_beyond_ascii(cursor);
    cursor->at++;
    return lead;
}

static inline uint32_t rxb_peek(rxb_cursor cursor) {
    return rxb_take(&cursor);
}

/* Takes `word` if it comes next. */
static inline bool rxb_take_word(rxb_cursor *cursor, const char *word) {
    const size_t length = strlen(word);
    if (length > cursor->length - cursor->at ||
        memcmp(cursor->text + cursor->at, word, length) != 0)
        return false;
    cursor->at += (uint32_t)length;
    return true;
}

/* The length of the longest prefix that is UTF-8. */
size_t rxb_utf8_valid_prefix(const char *text, size_t length);

#endif
