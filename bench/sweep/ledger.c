#include "bench/sweep/ledger.h"

#include "bench/io/memory.h"
#include "bench/rows/row.h"

sweep_ledger ledger_open(rxb_arena *arena, const sweep_plan *plan) {
    return (sweep_ledger){.plan = plan,
                          .stops = io_shared_memory(arena, plan->pairs * sizeof(sweep_stop)),
                          .tally = tally_open(arena, plan),
                          .unwritten.arena = arena,
                          .texts.arena = arena};
}

void ledger_close(const sweep_ledger *ledger) {
    io_release_shared(ledger->stops, ledger->plan->pairs * sizeof(sweep_stop));
}

static size_t line_length(const char *at, const char *end) {
    return (size_t)((const char *)memchr(at, '\n', (size_t)(end - at)) - at) + 1;
}

static void enter(sweep_ledger *ledger, plan_cell cell, const result_row *row) {
    stops_note(ledger->stops, cell, row);
    tally_add(&ledger->tally, cell, row);
    ledger->cells++;
}

void ledger_take(sweep_ledger *ledger, const char *lines, size_t length) {
    for (size_t at = 0, bytes; at < length; at += bytes) {
        bytes = line_length(lines + at, lines + length);
        const plan_cell cell = plan_cell_at(ledger->plan, ledger->cells);
        result_row row;
        if (stops_skip(ledger->stops, cell)) {
            row = plan_row(ledger->plan, cell);
            row.status = ROW_SKIPPED;
            row.message = ledger->stops[cell.pair].message;
            row_append(&ledger->unwritten, &row);
        } else if (row_read(&ledger->texts, lines + at, bytes, &row)) {
            rxb_append_bytes(&ledger->unwritten, lines + at, bytes);
        } else {
            rxb_fail(ledger->texts.arena, RXB_INVALID, "a worker's row for %s is garbled",
                     cell.algorithm->name);
        }
        enter(ledger, cell, &row);
    }
}

bool ledger_replay(sweep_ledger *ledger, const char *lines, size_t length) {
    for (size_t at = 0, bytes; at < length; at += bytes) {
        bytes = line_length(lines + at, lines + length);
        result_row row;
        if (ledger->cells == ledger->plan->cells ||
            !row_read(&ledger->texts, lines + at, bytes, &row))
            return false;
        const plan_cell cell = plan_cell_at(ledger->plan, ledger->cells);
        const result_row due = plan_row(ledger->plan, cell);
        /* A file's name may have been respelled to fit its cell. */
        if ((cell.block->source->family && strcmp(row.family, due.family) != 0) ||
            row.size != due.size || row.sample != due.sample ||
            (cell.block->source->alphabet &&
             row.values[ROW_ALPHABET] != due.values[ROW_ALPHABET]) ||
            strcmp(row.algorithm, due.algorithm) != 0)
            return false;
        enter(ledger, cell, &row);
    }
    return true;
}
