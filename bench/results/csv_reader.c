#include "bench/results/csv_reader.h"

#include <csv.h>
#include <ctype.h>
#include <errno.h>
#include <unistd.h>

#include "bench/io/decode.h"
#include "bench/io/files.h"
#include "bench/io/text_list.h"

enum { PART_BYTES = 1 << 18, LONGEST_LINE = 1 << 22 };

/* Every command uses this column, so it tells the header from a title above it. */
static const char key_column[] = "algorithm";

typedef struct {
    rxb_arena *arena, *part; /* for the reader's buffers, and for one part of the text */
    csv_source source;
    csv_visitor *visit;
    void *context;
    int file;
    struct csv_parser parser;
    char delimiter;  /* 0 until the header is found */
    uint32_t line;   /* the one at hand; a row may have begun on an earlier one */
    rxb_text texts;  /* of the row at hand, each ended by a zero */
    uint32_t count;  /* its cells */
    uint32_t filled; /* those up to the last that is not empty */
    rxb_texts header;
    uint32_t named; /* the header's cells up to the last that is not empty */
    csv_row row;
    bool point, comma; /* a cell has shown this decimal mark */
    uint64_t hash;
} reader;

const char *csv_name(csv_source source) {
    return strcmp(source.path, "-") == 0 ? "standard input" : source.path;
}

_Noreturn static void fail(const reader *r, const char *cause) {
    rxb_fail(r->arena, RXB_INVALID, "%s:%u: %s", csv_name(r->source), r->row.line, cause);
}

/* The delimiter beside the key column's name in this line, or 0. */
static char delimiter_of_header(const char *line) {
    for (const char *name = line; (name = strcasestr(name, key_column)) != NULL; name++) {
        const char *before = name, *after = name + strlen(key_column);
        while (before > line && strchr(" \"\xc2\xa0", before[-1]))
            before--;
        after += strspn(after, " \"\xc2\xa0");
        const char *const delimiter = before > line ? before - 1 : after;
        if (*delimiter && strchr(",;\t|", *delimiter) && (!*after || *after == *delimiter))
            return *delimiter;
    }
    return 0;
}

/* The length of the space, plain or no-break, that the bytes start (or end) with. */
static size_t space_at(const char *bytes, size_t length, bool at_end) {
    static const char *const spaces[] = {" ", "\t", "\n", "\u00a0", "\u200b", "\u202f", "\u3000"};
    const unsigned char edge = length ? (unsigned char)bytes[at_end ? length - 1 : 0] : 'x';
    for (size_t i = 0; (edge <= ' ' || edge >= 0x80) && i < RXB_COUNT(spaces); i++) {
        const size_t size = strlen(spaces[i]);
        if (size <= length && memcmp(bytes + (at_end ? length - size : 0), spaces[i], size) == 0)
            return size;
    }
    return 0;
}

static void end_cell(void *data, size_t length, void *context) {
    reader *const r = context;
    const char *bytes = length ? data : "";
    for (size_t space; (space = space_at(bytes, length, false)) > 0; bytes += space)
        length -= space;
    for (size_t space; (space = space_at(bytes, length, true)) > 0;)
        length -= space;
    rxb_append_bytes(&r->texts, bytes, length);
    rxb_append_char(&r->texts, '\0');
    r->count++;
    r->filled = length ? r->count : r->filled;
}

/* "Time ns" is time_ns. */
static void take_header(reader *r) {
    for (const char *cell = r->texts.at; r->header.count < r->count; cell += strlen(cell) + 1) {
        char *const name = rxb_format(r->arena, "%s", cell);
        for (char *at = name; *at; at++)
            *at = (char)(*at == ' ' ? '_' : tolower((unsigned char)*at));
        if (*name && texts_have(r->row.columns, name))
            fail(r, rxb_format(r->arena, "the header has two columns '%s'", name));
        RXB_PUSH(r->arena, r->row.columns, name);
        RXB_PUSH(r->arena, r->header, rxb_format(r->arena, "%s", cell));
    }
    r->row.columns.count = r->named = r->filled;
    r->visit(&r->row, r->context);
    r->row.cells = RXB_NEW(r->arena, const char *, r->named);
}

/* Cells such as 0,5 or 1.234.567 tell which mark the file uses; 1.234 does not. */
static void note_decimal_mark(reader *r, const char *cell) {
    double value;
    const bool with_point = spelled_number_read(cell, '.', &value);
    const bool with_comma = spelled_number_read(cell, ',', &value);
    r->point |= with_point && !with_comma;
    r->comma |= with_comma && !with_point;
}

static void take_row(reader *r) {
    if (r->count < r->named || r->filled > r->header.count)
        fail(r,
             rxb_format(r->arena, "this row has %u cells and the header %u; %s", r->count,
                        r->header.count,
                        r->count < r->named ? "was it cut short, or is it a note? --resume mends "
                                              "the file of a killed sweep"
                                            : "a cell that holds the delimiter needs quotes"));
    bool is_header = true; /* files joined with `cat` repeat it */
    const char *cell = r->texts.at;
    for (uint32_t place = 0; place < r->named; place++, cell++) {
        is_header = is_header && strcmp(cell, r->header.at[place]) == 0;
        r->row.cells[place] = cell + (cell[0] == '\'' && cell[1] && strchr("=+-@\t\n'", cell[1]));
        bool marked = false;
        for (; *cell; cell++)
            marked |= *cell == '.' || *cell == ',';
        if (marked && isdigit((unsigned char)*r->row.cells[place]))
            note_decimal_mark(r, r->row.cells[place]);
    }
    if (!is_header)
        r->visit(&r->row, r->context);
}

static void end_record(int terminator, void *context) {
    (void)terminator;
    reader *const r = context;
    if (r->header.count == 0)
        take_header(r);
    else if (r->filled > 1 || (r->filled == 1 && *r->texts.at != '#'))
        take_row(r);
    r->texts.length = r->count = r->filled = 0;
    r->row.line = r->line + 1;
}

/* libcsv counts no lines, so it is fed one at a time. */
static void feed_lines(reader *r, rxb_text text) {
    r->hash = rxb_hash_bytes(text.at, text.length, r->hash);
    for (size_t at = 0, length; at < text.length; at += length) {
        const char *const line = text.at + at;
        length = (size_t)((const char *)memchr(line, '\n', text.length - at) - line) + 1;
        r->line = rxb_narrow(r->arena, (uint64_t)r->line + 1, "lines");
        if (!r->delimiter) {
            r->delimiter = delimiter_of_header(rxb_copy_string(r->part, line, length - 1));
            csv_set_delim(&r->parser, (unsigned char)r->delimiter);
            r->row.line = r->line;
        }
        if (r->delimiter && csv_parse(&r->parser, line, length, end_cell, end_record, r) != length)
            fail(r, csv_error(&r->parser) == CSV_EPARSE
                        ? "a misplaced quote; a cell that holds one is quoted, with it doubled"
                        : csv_strerror(csv_error(&r->parser)));
    }
}

/* False at the end of the file. */
static bool read_more(reader *r, rxb_text *raw) {
    if (raw->length > LONGEST_LINE)
        rxb_fail(r->arena, RXB_INVALID, "%s:%u: this line is over %d MB long, and is no row",
                 csv_name(r->source), r->line + 1, LONGEST_LINE >> 20);
    rxb_text_reserve(raw, PART_BYTES);
    for (const size_t full = raw->length + PART_BYTES; raw->length < full;) {
        const ssize_t got = read(r->file, raw->at + raw->length, full - raw->length);
        if (got == 0)
            return false;
        if (got < 0 && errno != EINTR)
            rxb_fail(r->arena, RXB_INVALID, "cannot read %s: %s", csv_name(r->source),
                     strerror(errno));
        raw->length += got > 0 ? (size_t)got : 0;
    }
    return true;
}

static void read_file(rxb_arena *arena, void *context) {
    reader *const r = context;
    r->arena = r->texts.arena = rxb_arena_within(arena, SIZE_MAX);
    rxb_arena *const part = r->part = rxb_arena_within(r->arena, SIZE_MAX);
    io_decoder decoder = {csv_name(r->source), .encoding = r->source.encoding};
    rxb_text raw = {.arena = r->arena};
    rxb_append(&raw, r->source.text ? r->source.text : "");
    for (bool last = false; !last; rxb_rewind(part, 0)) {
        last = r->source.text || !read_more(r, &raw);
        size_t used;
        feed_lines(r, io_decode_part(part, &decoder, raw.at, raw.length, last, &used));
        memmove(raw.at, raw.at + used, raw.length -= used);
    }
    if (r->line == 0)
        rxb_fail(part, RXB_INVALID, "%s is empty", decoder.name);
    if (!r->delimiter)
        rxb_fail(part, RXB_INVALID,
                 "%s has no header with a column '%s', as `rexbench sweep` writes", decoder.name,
                 key_column);
    if (csv_fini(&r->parser, end_cell, end_record, r) != 0)
        fail(r, "a quote opens here and never closes");
    rxb_arena_destroy(r->arena);
}

csv_summary csv_read(rxb_arena *arena, csv_source source, csv_visitor *visit, void *context) {
    reader r = {.source = source,
                .visit = visit,
                .context = context,
                .file = io_open(arena, source.text ? "-" : source.path)};
    csv_init(&r.parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    rxb_error error;
    const bool done = rxb_try(arena, read_file, &r, &error);
    csv_free(&r.parser);
    io_close(r.file);
    if (!done)
        rxb_rethrow(arena, &error);
    /* Where no cell tells, only a file without commas between its cells leaves doubt. */
    const bool point = r.point || (r.delimiter == ',' && !r.comma);
    return (csv_summary){(char)(point == r.comma ? '\0' : point ? '.' : ','), r.hash};
}
