#include "base/utf8.h"

#include <utf8proc.h>

/* The length of the character at `text`, or 0 if it is malformed. */
static size_t decode(const char *text, size_t length, uint32_t *code) {
    utf8proc_int32_t found = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, &found);
    *code = (uint32_t)found;
    return size > 0 ? (size_t)size : 0;
}

rxb_cursor rxb_cursor_on(rxb_arena *arena, const char *text, size_t length) {
    return (rxb_cursor){arena, text, rxb_narrow(arena, length, "bytes of text"), 0, false};
}

uint32_t rxb_take_beyond_ascii(rxb_cursor *cursor) {
    uint32_t code;
    const size_t size = decode(cursor->text + cursor->at, cursor->length - cursor->at, &code);
    if (size == 0)
        rxb_fail_at(cursor->arena, RXB_INVALID, (rxb_span){cursor->at, cursor->at + 1},
                    "the byte 0x%02X is not UTF-8", (uint8_t)cursor->text[cursor->at]);
    cursor->at += (uint32_t)size;
    return code;
}

size_t rxb_utf8_valid_prefix(const char *text, size_t length) {
    size_t at = 0;
    uint32_t code;
    for (size_t size = 1; at < length && size > 0; at += size)
        size = decode(text + at, length - at, &code);
    return at;
}
