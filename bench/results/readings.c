#include "bench/results/readings.h"

#include <math.h>
#include <strings.h>

const char *const reading_column_names[ROW_VALUES] = {
    [ROW_STATES] = "states",
    [ROW_TRANSITIONS] = "transitions",
    [ROW_TIME] = "time_ns",
    [ROW_TIME_LOW] = "time_low_ns",
    [ROW_TIME_HIGH] = "time_high_ns",
    [ROW_REPETITIONS] = "repetitions",
    [ROW_STATE_TIME] = "state_time_ns",
    [ROW_TRANSITION_TIME] = "transition_time_ns",
    [ROW_INSTRUCTIONS] = "instructions",
    [ROW_STATE_INSTRUCTIONS] = "state_instructions",
    [ROW_TRANSITION_INSTRUCTIONS] = "transition_instructions",
    [ROW_PEAK_BYTES] = "peak_bytes",
    [ROW_OUTPUT_BYTES] = "output_bytes",
    [ROW_SUPPORT_SUM] = "support_sum",
    [ROW_LONGEST_DECOMPOSITION] = "longest_decomposition",
    [ROW_SET_SUM] = "set_sum",
    [ROW_ALPHABET] = "alphabet",
};

typedef struct {
    uint32_t family, fingerprint, algorithm, message, status, verified, size, sample, nodes;
    uint32_t values[ROW_VALUES];
} layout;

static layout layout_of(const result_table *table) {
    layout at = {
        .family = table_column(table, "family"),
        .fingerprint = table_column(table, "fingerprint"),
        .algorithm = table_column(table, "algorithm"),
        .message = table_column(table, "message"),
        .status = table_column(table, "status"),
        .verified = table_column(table, "verified"),
        .size = table_column(table, "size"),
        .sample = table_column(table, "sample"),
        .nodes = table_column(table, "nodes"),
    };
    for (row_value value = 0; value < ROW_VALUES; value++)
        at.values[value] = table_column(table, reading_column_names[value]);
    return at;
}

static row_status status_of(const result_table *table, const table_row *row, uint32_t column) {
    if (!table_file_has(row->file, column))
        return ROW_OK;
    for (row_status status = 0; status < ROW_STATUSES; status++)
        if (strcasecmp(table_text(row, column), row_status_names[status]) == 0)
            return status;
    table_fail(table, row, "'%.60s' is not a status such as ok, timeout or limit",
               table_text(row, column));
}

row_assurance reading_assurance(const table_row *row, uint32_t column) {
    for (row_assurance level = ROW_UNVERIFIED; level < ROW_ASSURANCES; level++)
        if (strcasecmp(table_text(row, column), row_assurance_names[level]) == 0)
            return level;
    return ROW_UNRECORDED;
}

static double amount(const result_table *table, const table_row *row, uint32_t column) {
    const double value = table_number(table, row, column);
    if (value < 0 || value > 0x1p64)
        table_fail(table, row, "%s is %.60s, which is not between 0 and 2^64",
                   table->columns.at[column], table_text(row, column));
    return value;
}

static void require_rows(const result_table *table) {
    if (table->rows.count == 0 && table->files.count > 0)
        rxb_fail(table->arena, RXB_INVALID, "%s has a header but no rows",
                 table->files.at[0]->path);
}

readings readings_of(const result_table *table) {
    require_rows(table);
    const layout at = layout_of(table);
    readings all = {0};
    RXB_RESERVE(table->arena, all, table->rows.count);
    for (const table_row *row = table->rows.at; all.count < table->rows.count; row++) {
        reading *const read = &all.at[all.count++];
        *read = (reading){.source = row,
                          .family = table_text(row, at.family),
                          .fingerprint = table_text(row, at.fingerprint),
                          .algorithm = table_text(row, at.algorithm),
                          .message = table_text(row, at.message),
                          .status = row_true_status(status_of(table, row, at.status),
                                                    table_text(row, at.message)),
                          .verified = reading_assurance(row, at.verified),
                          .size = amount(table, row, at.size),
                          .sample = amount(table, row, at.sample),
                          .nodes = amount(table, row, at.nodes)};
        for (row_value value = 0; value < ROW_VALUES; value++)
            read->values[value] = amount(table, row, at.values[value]);
    }
    return all;
}

const char *reading_place(rxb_arena *arena, const reading *row) {
    rxb_text place = {.arena = arena};
    rxb_append(&place, *row->family ? row->family : row->fingerprint);
    if (!isnan(row->size))
        rxb_append_format(&place, " %.0f", row->size);
    if (isnan(row->size) && !isnan(row->sample))
        rxb_append_format(&place, ":%.0f", row->sample);
    else if (row->sample > 0)
        rxb_append_format(&place, " #%.0f", row->sample);
    return rxb_string(&place);
}

int reading_order(double left, double right) {
    if (isnan(left) || isnan(right))
        return !isnan(left) - !isnan(right);
    return (left > right) - (left < right);
}
