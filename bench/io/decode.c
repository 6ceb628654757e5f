#include "bench/io/decode.h"

#include <errno.h>
#include <iconv.h>
#include <strings.h>

#include "base/utf8.h"
#include "base/vector.h"
#include "bench/io/files.h"

#define UTF8_MARK "\xef\xbb\xbf"

enum { SNIFFED_BYTES = 4096, DOS_END_OF_FILE = 0x1a };

typedef struct {
    const char *bytes;
    size_t length;
    const char *meaning;
} signature;

/* UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
static const signature marks[] = {
    {UTF8_MARK, 3, "UTF-8"},     {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"}, {"\xfe\xff", 2, "UTF-16BE"},
};

static const signature containers[] = {
    {"\x1f\x8b", 2, "compressed with gzip: unpack it first"},
    {"PK\3\4", 4, "a zip archive or a workbook: save it as plain text or CSV"},
    {"\xd0\xcf\x11\xe0", 4, "an Office document: save it as plain text or CSV"},
};

static const char *meaning_of_start(const signature *rows, size_t count, const char *bytes,
                                    size_t length) {
    for (size_t i = 0; i < count; i++)
        if (length >= rows[i].length && memcmp(bytes, rows[i].bytes, rows[i].length) == 0)
            return rows[i].meaning;
    return NULL;
}

/* Text has no zero bytes unless it is wide, and then their places give the width and the order. */
static const char *unmarked_wide_encoding(const char *bytes, size_t length) {
    const size_t seen = length < SNIFFED_BYTES ? length : SNIFFED_BYTES;
    size_t zeros[4] = {0};
    for (size_t i = 0; i < seen; i++)
        zeros[i % 4] += bytes[i] == 0;
    const size_t even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];
    if ((even + odd) * 8 <= seen)
        return NULL;
    if (seen >= 4 && zeros[3] == seen / 4 && zeros[2] * 2 > zeros[3])
        return "UTF-32LE";
    if (seen >= 4 && zeros[0] == seen / 4 && zeros[1] * 2 > zeros[0])
        return "UTF-32BE";
    return odd > 2 * even ? "UTF-16LE" : even > 2 * odd ? "UTF-16BE" : NULL;
}

static bool is_multibyte_utf8(const char *bytes, size_t length) {
    size_t ascii = 0;
    while (ascii < length && (unsigned char)bytes[ascii] < 0x80)
        ascii++;
    return ascii < length && rxb_utf8_valid_prefix(bytes, length) == length;
}

static const char *encoding_by_start(const char *bytes, size_t length, const char *given) {
    const char *const marked = meaning_of_start(marks, RXB_COUNT(marks), bytes, length);
    if (marked)
        return marked;
    if (given && strncasecmp(given, "UTF", 3) == 0)
        return given;
    return unmarked_wide_encoding(bytes, length);
}

/* One --encoding serves several files, so a code page gives way to text that is plainly Unicode. */
static const char *choose_encoding(const io_decoder *decoder, const char *bytes, size_t length) {
    if (decoder->settled)
        return decoder->settled;
    return decoder->encoding && !is_multibyte_utf8(bytes, length) ? decoder->encoding : "UTF-8";
}

static size_t line_at(const io_decoder *decoder, const char *text, size_t offset) {
    size_t line = decoder->lines + 1;
    for (size_t i = 0; i < offset; i++)
        line += text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'));
    return line;
}

static iconv_t open_converter(rxb_arena *arena, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        rxb_fail(arena, RXB_INVALID, "unknown --encoding '%s'; `iconv --list` names them all",
                 encoding);
    return converter;
}

/* The converter is open only while nothing allocates, so that a failure cannot leak it. */
static rxb_text convert(rxb_arena *arena, const io_decoder *decoder, const char *bytes,
                        size_t length, const char *encoding) {
    rxb_text text = {.arena = arena};
    rxb_text_reserve(&text, 4 * length + 4);
    char *from = (char *)bytes, *to = text.at;
    size_t left = length, room = text.capacity - 1;
    iconv_t converter = open_converter(arena, encoding);
    const bool failed = iconv(converter, &from, &left, &to, &room) == (size_t)-1 ||
                        iconv(converter, NULL, NULL, &to, &room) == (size_t)-1;
    const int cause = errno;
    iconv_close(converter);
    text.length = (size_t)(to - text.at);
    if (failed)
        rxb_fail(arena, RXB_INVALID, "%s:%zu: %s %s", decoder->name,
                 line_at(decoder, text.at, text.length),
                 cause == EINVAL ? "the file ends in the middle of a character of"
                                 : "these bytes are not",
                 encoding);
    return text;
}

static void check_utf8(rxb_arena *arena, const io_decoder *decoder, const char *bytes,
                       size_t length) {
    const size_t valid = rxb_utf8_valid_prefix(bytes, length);
    const char *const zero = memchr(bytes, 0, valid);
    if (zero)
        rxb_fail(arena, RXB_INVALID, "%s:%zu: a zero byte: the file is damaged, or is not text",
                 decoder->name, line_at(decoder, bytes, (size_t)(zero - bytes)));
    if (valid < length)
        rxb_fail(arena, RXB_INVALID,
                 "%s:%zu: the byte 0x%02x is not UTF-8; name the file's code page, as in "
                 "--encoding windows-1252",
                 decoder->name, line_at(decoder, bytes, valid), (unsigned char)bytes[valid]);
}

/* A mark is dropped from the start of any line, since `cat` leaves them there. */
static rxb_text with_plain_lines(rxb_arena *arena, io_decoder *decoder, const char *bytes,
                                 size_t length) {
    rxb_text text = {.arena = arena};
    rxb_text_reserve(&text, length + 2);
    length -= length > 0 && bytes[length - 1] == DOS_END_OF_FILE;
    for (size_t at = 0; at < length;) {
        while (length - at >= 3 && memcmp(bytes + at, UTF8_MARK, 3) == 0)
            at += 3;
        if (at == length)
            break;
        const size_t start = at;
        while (at < length && bytes[at] != '\n' && bytes[at] != '\r')
            at++;
        rxb_append_bytes(&text, bytes + start, at - start);
        rxb_append_char(&text, '\n');
        decoder->lines++;
        at += at + 1 < length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
    }
    rxb_string(&text);
    return text;
}

static void inspect_start(rxb_arena *arena, io_decoder *decoder, const char *bytes, size_t length) {
    if (decoder->encoding)
        iconv_close(open_converter(arena, decoder->encoding));
    const char *const container =
        meaning_of_start(containers, RXB_COUNT(containers), bytes, length);
    if (container)
        rxb_fail(arena, RXB_INVALID, "%s is %s", decoder->name, container);
    decoder->settled = encoding_by_start(bytes, length, decoder->encoding);
}

/* A '\r' at the very end ends no line yet, since its '\n' may follow. */
static size_t whole_lines(const char *encoding, const char *bytes, size_t length) {
    const size_t unit = !encoding ? 1 : strstr(encoding, "32") ? 4 : strstr(encoding, "16") ? 2 : 1;
    const size_t low_byte = unit > 1 && strcasestr(encoding, "BE") ? unit - 1 : 0;
    char feed[4] = {0}, carriage[4] = {0};
    feed[low_byte] = '\n';
    carriage[low_byte] = '\r';
    size_t end = length - length % unit;
    while (end > 0 && memcmp(bytes + end - unit, feed, unit) != 0 &&
           (end + unit > length || memcmp(bytes + end - unit, carriage, unit) != 0))
        end -= unit;
    return end;
}

rxb_text io_decode_part(rxb_arena *arena, io_decoder *decoder, const char *bytes, size_t length,
                        bool last, size_t *used) {
    if (decoder->lines == 0)
        inspect_start(arena, decoder, bytes, length);
    *used = length = last ? length : whole_lines(decoder->settled, bytes, length);
    const char *const chosen = choose_encoding(decoder, bytes, length);
    if (strcasecmp(chosen, "UTF-8") != 0) {
        const rxb_text converted = convert(arena, decoder, bytes, length, chosen);
        bytes = converted.at;
        length = converted.length;
    }
    check_utf8(arena, decoder, bytes, length);
    return with_plain_lines(arena, decoder, bytes, length);
}

rxb_text io_decode(rxb_arena *arena, const char *name, const char *bytes, size_t length,
                   const char *encoding) {
    size_t used;
    return io_decode_part(arena, &(io_decoder){name, .encoding = encoding}, bytes, length, true,
                          &used);
}

rxb_text io_read_text(rxb_arena *arena, const char *path, const char *encoding) {
    const rxb_text raw = io_read_bytes(arena, path);
    const char *const name = strcmp(path, "-") == 0 ? "standard input" : path;
    return io_decode(arena, name, raw.at, raw.length, encoding);
}
