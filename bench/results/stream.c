#include "bench/results/stream.h"

#include <errno.h>
#include <unistd.h>

#include "bench/io/decode.h"
#include "bench/io/files.h"
#include "bench/io/memory.h"

enum { PART_BYTES = 1 << 18, LONGEST_RECORD = 1 << 22 };

typedef struct {
    int file;
    io_decoder decoder;
    rxb_arena *scratch; /* for one part */
    rxb_text raw;       /* read, and not yet decoded */
    rxb_text text;      /* the header, and then the lines that no part has had */
    size_t header_length;
    char delimiter;
    uint32_t line; /* the one before those lines */
    table_marks marks;
    uint64_t rows;
    stream_visitor *visit;
    void *context;
} stream;

/* False at the end of the file. */
static bool read_more(stream *s) {
    if (s->raw.length > LONGEST_RECORD)
        rxb_fail(s->scratch, RXB_INVALID, "%s:%zu: this line is over %d MB long, and is no row",
                 s->decoder.name, s->decoder.lines + 1, LONGEST_RECORD >> 20);
    rxb_text_reserve(&s->raw, PART_BYTES);
    for (const size_t full = s->raw.length + PART_BYTES; s->raw.length < full;) {
        const ssize_t got = read(s->file, s->raw.at + s->raw.length, full - s->raw.length);
        if (got == 0)
            return false;
        if (got < 0 && errno != EINTR)
            rxb_fail(s->scratch, RXB_INVALID, "cannot read %s: %s", s->decoder.name,
                     strerror(errno));
        s->raw.length += got > 0 ? (size_t)got : 0;
    }
    return true;
}

static void cut_out(rxb_text *text, size_t begin, size_t end) {
    memmove(text->at + begin, text->at + end, text->length - end);
    text->length -= end - begin;
}

static void find_header(stream *s) {
    const csv_source source =
        table_from_header(s->scratch, s->decoder.name, s->text.at, s->text.length);
    cut_out(&s->text, 0, s->text.length - source.length);
    s->header_length = strcspn(rxb_string(&s->text), "\n") + 1;
    s->delimiter = source.delimiter;
    s->line = source.first_line;
}

/* Where the last record ends: a line break within quotes ends none. `lines` counts up to there. */
static size_t whole_records(const stream *s, uint64_t *lines) {
    size_t end = s->header_length;
    uint64_t passed = 0;
    bool quoted = false;
    for (size_t at = end; at < s->text.length; at++) {
        quoted ^= s->text.at[at] == '"';
        passed += s->text.at[at] == '\n';
        if (s->text.at[at] == '\n' && !quoted) {
            end = at + 1;
            *lines = passed;
        }
    }
    return end;
}

static void hand_over(stream *s, bool last) {
    uint64_t lines = 0;
    size_t end = whole_records(s, &lines);
    /* The parser says what is wrong with a quote that stays open. */
    if (last || s->text.length - end > LONGEST_RECORD)
        end = s->text.length;
    result_table part = {.arena = s->scratch};
    table_add_source(&part, &(csv_source){s->decoder.name, s->text.at, end, s->line, s->delimiter},
                     &s->marks);
    if (part.rows.count > 0)
        s->visit(&part, s->context);
    s->rows += part.rows.count;
    s->line = rxb_narrow(s->scratch, s->line + lines, "lines");
    cut_out(&s->text, s->header_length, end);
}

static void read_parts(rxb_arena *scratch, void *context) {
    stream *const s = context;
    for (bool last = false; !last; rxb_rewind(scratch, 0)) {
        last = !read_more(s);
        size_t used;
        const rxb_text lines =
            io_decode_part(scratch, &s->decoder, s->raw.at, s->raw.length, last, &used);
        cut_out(&s->raw, 0, used);
        if (lines.length == 0 && !last)
            continue;
        rxb_append_bytes(&s->text, lines.at, lines.length);
        if (!s->delimiter)
            find_header(s);
        hand_over(s, last);
    }
}

/* A failure may come through either arena. */
static void read_in_scratch(rxb_arena *arena, void *context) {
    const stream *const s = context;
    rxb_error error;
    if (!rxb_try(s->scratch, read_parts, context, &error))
        rxb_rethrow(arena, &error);
}

uint64_t stream_results(rxb_arena *arena, const char *path, const char *encoding,
                        stream_visitor *visit, void *context) {
    stream s = {.file = io_open(arena, path),
                .decoder = {strcmp(path, "-") == 0 ? "standard input" : path, .encoding = encoding},
                .raw.arena = arena,
                .text.arena = arena,
                .visit = visit,
                .context = context};
    s.scratch = io_new_arena(SIZE_MAX);
    rxb_error error;
    const bool done = rxb_try(arena, read_in_scratch, &s, &error);
    rxb_arena_destroy(s.scratch);
    io_close(s.file);
    if (!done)
        rxb_rethrow(arena, &error);
    return s.rows;
}
