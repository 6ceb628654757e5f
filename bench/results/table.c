#include "bench/results/table.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include "bench/io/files.h"
#include "bench/results/spelled_number.h"

/* Every reader uses this column, so it tells the header from a title above it. */
static const char key_column[] = "algorithm";

static const char delimiters[] = ",;\t|";

/* The delimiter beside the key column's name in this line, or 0. */
static char delimiter_of_header(const char *line) {
    for (const char *name = line; (name = strcasestr(name, key_column)) != NULL; name++) {
        const char *before = name, *after = name + strlen(key_column);
        while (before > line && strchr(" \"\xc2\xa0", before[-1]))
            before--;
        after += strspn(after, " \"\xc2\xa0");
        const char *const delimiter = before > line ? before - 1 : after;
        if (*delimiter && strchr(delimiters, *delimiter) && (!*after || *after == *delimiter))
            return *delimiter;
    }
    return 0;
}

csv_source table_from_header(rxb_arena *arena, const char *path, const char *text, size_t length) {
    const char *const end = text + length;
    for (uint32_t line = 1; text < end; line++) {
        const char *const newline = memchr(text, '\n', (size_t)(end - text));
        const char *const stop = newline ? newline : end;
        const size_t mark = rxb_mark(arena);
        const char delimiter =
            delimiter_of_header(rxb_copy_string(arena, text, (size_t)(stop - text)));
        rxb_rewind(arena, mark);
        if (delimiter)
            return (csv_source){path, text, (size_t)(end - text), line, delimiter};
        text = newline ? newline + 1 : end;
    }
    if (length == 0)
        rxb_fail(arena, RXB_INVALID, "%s is empty", path);
    rxb_fail(arena, RXB_INVALID, "%s has no header with a column '%s', as `rexbench sweep` writes",
             path, key_column);
}

/* "Time ns" is time_ns. */
static const char *plain_name(rxb_arena *arena, const char *cell) {
    char *const name = rxb_copy_string(arena, cell, strlen(cell));
    for (char *at = name; *at; at++)
        *at = (char)(*at == ' ' ? '_' : tolower((unsigned char)*at));
    return name;
}

/* Returns the number of cells up to the last named one. */
static uint32_t place_columns(result_table *table, table_file *file, const csv_record *header) {
    uint32_t width = 0;
    for (uint32_t place = 0; place < header->count; place++) {
        const char *const name = plain_name(table->arena, header->cells[place]);
        if (!*name)
            continue;
        if (table_column(table, name) == RXB_NONE)
            RXB_PUSH(table->arena, table->columns, name);
        while (file->places.count < table->columns.count)
            RXB_PUSH(table->arena, file->places, RXB_NONE);
        const uint32_t column = table_column(table, name);
        if (table_file_has(file, column))
            rxb_fail(table->arena, RXB_INVALID, "%s:%u: the header has two columns '%s'",
                     file->path, header->line, name);
        file->places.at[column] = place;
        width = place + 1;
    }
    return width;
}

static bool is_blank_from(const csv_record *record, uint32_t place) {
    while (place < record->count && !*record->cells[place])
        place++;
    return place >= record->count;
}

/* Files joined with `cat` repeat their header. */
static bool repeats_header(const csv_record *record, const csv_record *header) {
    for (uint32_t place = 0; place < header->count; place++)
        if (place >= record->count || strcmp(record->cells[place], header->cells[place]) != 0)
            return false;
    return true;
}

static bool is_comment(const csv_record *record) {
    return record->cells[0][0] == '#' && is_blank_from(record, 1);
}

static bool is_one_of(const char *text, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(text, words[i]) == 0)
            return true;
    return false;
}

static void remove_guards(const csv_record *record) {
    for (uint32_t place = 0; place < record->count; place++) {
        const char *const cell = record->cells[place];
        if (cell[0] == '\'' && cell[1] && strchr("=+-@\t\n'", cell[1]))
            record->cells[place]++;
    }
}

/* Cells such as 0,5 or 1.234.567 tell which mark the file uses; 1.234 does not. Without any, only
 * a file with semicolons leaves doubt. */
static char find_decimal_mark(const csv_records *records, char delimiter, table_marks *seen) {
    for (uint32_t i = 1; i < records->count; i++)
        for (uint32_t place = 0; place < records->at[i].count; place++) {
            const char *const cell = records->at[i].cells[place];
            if (!isdigit((unsigned char)*cell) || !strpbrk(cell, ".,"))
                continue;
            double value;
            const bool with_point = spelled_number_read(cell, '.', &value);
            const bool with_comma = spelled_number_read(cell, ',', &value);
            seen->point |= with_point && !with_comma;
            seen->comma |= with_comma && !with_point;
        }
    if (seen->point != seen->comma)
        return seen->point ? '.' : ',';
    return delimiter == ',' && !seen->comma ? '.' : 0;
}

table_file *table_add_text(result_table *table, const char *path, const char *text, size_t length) {
    const csv_source source = table_from_header(table->arena, path, text, length);
    return table_add_source(table, &source, &(table_marks){0});
}

table_file *table_add_source(result_table *table, const csv_source *source, table_marks *seen) {
    const csv_records records = records_split(table->arena, source);
    const csv_record *const header = &records.at[0];
    table_file *const file = RXB_NEW(table->arena, table_file, 1);
    *file = (table_file){.path = source->path,
                         .decimal_mark = find_decimal_mark(&records, source->delimiter, seen),
                         .provenance = provenance_unknown()};
    RXB_PUSH(table->arena, table->files, file);
    const uint32_t width = place_columns(table, file, header);
    const uint32_t key = table_require(table, key_column);
    for (const csv_record *record = header + 1; record < records.at + records.count; record++) {
        if (repeats_header(record, header) || is_comment(record))
            continue;
        const table_row row = {file, record->cells, record->line};
        if (record->count < width || !is_blank_from(record, header->count))
            table_fail(
                table, &row, "this row has %u cells and the header %u; %s", record->count,
                header->count,
                record->count < width
                    ? "was it cut short, or is it a note? --resume mends the file of a killed sweep"
                    : "a cell that holds the delimiter needs quotes");
        if (!*table_text(&row, key))
            table_fail(table, &row, "this row names no algorithm; if it is a note, remove it");
        remove_guards(record);
        RXB_PUSH(table->arena, table->rows, row);
    }
    return file;
}

result_table table_read(rxb_arena *arena, const char *const *paths, size_t count,
                        const char *encoding) {
    result_table table = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        const bool named = strcmp(paths[i], "-") != 0;
        const provenance beside =
            named ? provenance_beside(arena, paths[i], encoding) : provenance_unknown();
        const rxb_text text = io_read_text(arena, paths[i], encoding);
        table_add_text(&table, named ? paths[i] : "standard input", text.at, text.length)
            ->provenance = beside;
    }
    return table;
}

uint32_t table_column(const result_table *table, const char *name) {
    for (uint32_t column = 0; column < table->columns.count; column++)
        if (strcmp(table->columns.at[column], name) == 0)
            return column;
    return RXB_NONE;
}

uint32_t table_require(const result_table *table, const char *name) {
    const uint32_t column = table_column(table, name);
    for (uint32_t i = 0; i < table->files.count; i++)
        if (!table_file_has(table->files.at[i], column))
            rxb_fail(table->arena, RXB_INVALID, "%s has no column '%s'", table->files.at[i]->path,
                     name);
    return column;
}

double table_number(const result_table *table, const table_row *row, uint32_t column) {
    static const char *const absent[] = {"", "NA", "N/A", "#N/A", "NaN", "null", "None", "-"};
    const char *const cell = table_text(row, column);
    if (!isdigit((unsigned char)*cell) && is_one_of(cell, absent, RXB_COUNT(absent)))
        return NAN;
    const char mark = row->file->decimal_mark;
    double value, with_comma;
    const bool read = spelled_number_read(cell, (char)(mark ? mark : '.'), &value);
    const bool also = !mark && spelled_number_read(cell, ',', &with_comma);
    if (!read && !also)
        table_fail(table, row, "%s is '%.60s', which is not a number", table->columns.at[column],
                   cell);
    if (read && also && value != with_comma)
        table_fail(table, row,
                   "%s is '%s', which could be %g or %g; save the file without thousands "
                   "separators, or with commas between cells",
                   table->columns.at[column], cell, value, with_comma);
    return read ? value : with_comma;
}

void table_fail(const result_table *table, const table_row *row, const char *format, ...) {
    rxb_error cause;
    va_list values;
    va_start(values, format);
    vsnprintf(cause.message, sizeof cause.message, format, values);
    va_end(values);
    rxb_fail(table->arena, RXB_INVALID, "%s:%u: %s", row->file->path, row->line, cause.message);
}
