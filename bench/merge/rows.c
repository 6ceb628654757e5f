#include "bench/merge/rows.h"

#include <math.h>
#include <stdlib.h>

#include "base/names.h"
#include "bench/results/readings.h"

/* The places of row_column_names. */
enum { FAMILY, SIZE, SAMPLE, FINGERPRINT, NODES, WIDTH, ALGORITHM, STATUS, FIRST_VALUE };
enum { MESSAGE = FIRST_VALUE + ROW_VALUES, VERIFIED, FINGERPRINT_DIGITS = 16 };

static uint64_t count_in(const result_table *table, const table_row *row, uint32_t column) {
    const double number = table_number(table, row, column);
    if (number < 0 || number >= 0x1p63)
        table_fail(table, row, "%s is %g, which no sweep measures", table->columns.at[column],
                   number);
    return isnan(number) ? RXB_UNMEASURED : (uint64_t)llround(number);
}

static uint64_t fingerprint_in(const result_table *table, const table_row *row, uint32_t column) {
    const char *const cell = table_text(row, column);
    if (!*cell || strcmp(cell, "NA") == 0)
        return RXB_UNMEASURED;
    if (cell[0] != 'h' || strlen(cell + 1) != FINGERPRINT_DIGITS ||
        strspn(cell + 1, "0123456789abcdefABCDEF") != FINGERPRINT_DIGITS)
        table_fail(table, row, "'%.40s' is not a fingerprint: an h and 16 hex digits", cell);
    return strtoull(cell + 1, NULL, 16);
}

static result_row read_row(const result_table *table, const table_row *from,
                           const uint32_t *columns) {
    result_row row =
        row_start(table_text(from, columns[FAMILY]), count_in(table, from, columns[SIZE]),
                  count_in(table, from, columns[SAMPLE]));
    row.fingerprint = fingerprint_in(table, from, columns[FINGERPRINT]);
    row.nodes = count_in(table, from, columns[NODES]);
    row.width = count_in(table, from, columns[WIDTH]);
    row.algorithm = table_text(from, columns[ALGORITHM]);
    rxb_error error;
    const uint32_t status =
        RXB_FIND_NAME(row_status_names, "status", table_text(from, columns[STATUS]), &error);
    if (status == RXB_NONE)
        table_fail(table, from, "%s", error.message);
    row.status = (row_status)status;
    for (row_value value = 0; value < ROW_VALUES; value++)
        row.values[value] = count_in(table, from, columns[FIRST_VALUE + value]);
    row.message = table_text(from, columns[MESSAGE]);
    row.verified = reading_assurance(from, columns[VERIFIED]);
    return row;
}

result_row *merge_read_rows(const result_table *table, rxb_text *notes) {
    uint32_t columns[ROW_COLUMNS];
    for (size_t i = 0; i < ROW_COLUMNS; i++)
        columns[i] = i <= SAMPLE || i == STATUS ? table_require(table, row_column_names[i])
                                                : table_column(table, row_column_names[i]);
    for (uint32_t i = 0; i < table->columns.count; i++)
        if (RXB_FIND_NAME(row_column_names, "column", table->columns.at[i], NULL) == RXB_NONE)
            rxb_append_format(notes, "note: the column '%s' is not a sweep's, and is left out\n",
                              table->columns.at[i]);
    result_row *const rows = RXB_NEW(table->arena, result_row, table->rows.count);
    for (uint32_t i = 0; i < table->rows.count; i++)
        rows[i] = read_row(table, &table->rows.at[i], columns);
    return rows;
}
