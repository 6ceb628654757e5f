/* Reading result files by column name, also after a spreadsheet, pandas or R has saved them.
 * Every error fails through the arena, with the file, the line and the cause. */
#ifndef BENCH_RESULTS_TABLE_H
#define BENCH_RESULTS_TABLE_H

#include "base/vector.h"
#include "bench/results/provenance.h"
#include "bench/results/records.h"

typedef struct {
    const char *path;
    rxb_indices places; /* of each of the table's columns in this file's rows, or RXB_NONE */
    char decimal_mark;  /* '.', ',', or 0 if nothing in the file tells */
    provenance provenance;
    const char *shortfall; /* a sentence, if its sweep is known to have more rows; or NULL */
} table_file;

typedef struct {
    const table_file *file;
    const char **cells; /* in the file's order: read them through table_text */
    uint32_t line;
} table_row;

/* The rows of one or more files. Start one as {.arena = arena}. */
typedef struct {
    rxb_arena *arena;
    RXB_VECTOR(const char *) columns; /* of all the files, in lower case */
    RXB_VECTOR(table_file *) files;
    RXB_VECTOR(table_row) rows;
} result_table;

/* Reads the files ("-" is standard input) and the JSON beside each. `encoding` may be NULL. */
result_table table_read(rxb_arena *arena, const char *const *paths, size_t count,
                        const char *encoding);

/* Adds the rows of one file's text, as io_read_text gives it. The header is the first line that
 * has a column `algorithm`. */
table_file *table_add_text(result_table *table, const char *path, const char *text, size_t length);

/* The decimal marks that a file's cells have shown so far. Start as {0}. */
typedef struct {
    bool point, comma;
} table_marks;

/* The two steps of table_add_text, for a file that is read in parts. A source starts with the
 * header. */
csv_source table_from_header(rxb_arena *arena, const char *path, const char *text, size_t length);
table_file *table_add_source(result_table *table, const csv_source *source, table_marks *seen);

/* RXB_NONE if no file has it. Such a column reads as empty cells. */
uint32_t table_column(const result_table *table, const char *name);

/* Fails unless every file has it. */
uint32_t table_require(const result_table *table, const char *name);

static inline bool table_file_has(const table_file *file, uint32_t column) {
    return column < file->places.count && file->places.at[column] != RXB_NONE;
}

/* Trimmed, and without the ' that guards text from spreadsheets. */
static inline const char *table_text(const table_row *row, uint32_t column) {
    return table_file_has(row->file, column) ? row->cells[row->file->places.at[column]] : "";
}

/* NAN for an empty cell. Fails on what is not a finite number, or could be two. */
double table_number(const result_table *table, const table_row *row, uint32_t column);

/* Fails with "FILE:LINE: " before the message. */
_Noreturn void table_fail(const result_table *table, const table_row *row, const char *format, ...)
    RXB_PRINTF(3);

#endif
