#include "bench/sweep/ledger.h"

#include <stdio.h>

#include "bench/measure/cell.h"

static const char *cause_to_stop(const result_row *row) {
    switch (row->status) {
    case ROW_OK:
        return *row->message && strstr(row->message, CELL_TOO_SLOW) ? CELL_TOO_SLOW : NULL;
    case ROW_TIMEOUT:
    case ROW_LIMIT:
    case ROW_CRASHED:
    case ROW_WRONG:
        return row_status_names[row->status];
    default:
        return NULL;
    }
}

void stops_note(sweep_stop *stops, plan_cell cell, const result_row *row) {
    sweep_stop *const stop = &stops[cell.pair];
    const char *const cause = cause_to_stop(row);
    if (!cause || stop->size != 0)
        return;
    snprintf(stop->message, sizeof stop->message, "%s at size %u", cause, cell.block->size);
    stop->size = cell.block->size;
}
