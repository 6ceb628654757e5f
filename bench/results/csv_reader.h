/* Reading a CSV file row by row, also after a spreadsheet, pandas or R has saved it. Every error
 * fails through the arena, with the file, the line and the cause. */
#ifndef BENCH_RESULTS_CSV_READER_H
#define BENCH_RESULTS_CSV_READER_H

#include "base/name_table.h"

typedef struct {
    const char *path;     /* "-" is standard input */
    const char *encoding; /* or NULL */
    const char *text;     /* NULL, or what stands for the file's content */
} csv_source;

/* It lasts only for the visitor's call. */
typedef struct {
    rxb_texts columns;  /* in lower case */
    const char **cells; /* trimmed, and without the ' that guards text from spreadsheets */
    uint32_t line;
} csv_row;

/* Is called first, without cells, for the header: the first line with a column `algorithm`. */
typedef void csv_visitor(const csv_row *row, void *context);

/* What only the whole file tells. */
typedef struct {
    char decimal_mark; /* '.', ',', or 0 if it leaves doubt */
    uint64_t hash;
} csv_summary;

csv_summary csv_read(rxb_arena *arena, csv_source source, csv_visitor *visit, void *context);

const char *csv_name(csv_source source);

/* Reads the text with '.' or ',' as its decimal mark. Digits may be grouped in threes. */
bool spelled_number_read(const char *text, char decimal_mark, double *value);

#endif
