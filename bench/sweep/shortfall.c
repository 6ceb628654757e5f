#include "bench/sweep/shortfall.h"

#include <inttypes.h>

#include "bench/sweep/identity.h"

typedef struct {
    const char *path;
    uint64_t rows;
    bool merged;
} promise;

static void read_promise(rxb_arena *arena, void *context) {
    promise *const p = context;
    const json_t *const sweep = json_object_get(sidecar_read(arena, p->path), "sweep");
    const sweep_plan *const whole =
        identity_plan(arena, json_object_get(sweep, "settings"), p->path);
    sweep_plan part = *whole;
    const char *const shard = json_string_value(json_object_get(sweep, "shard"));
    if (shard && shard_read(shard, &part.shard)) {
        part.cells = part.pairs = part.blocks.count = 0;
        plan_lay_out(arena, &part);
    }
    p->rows = part.cells;
    p->merged = json_object_get(sweep, "parts");
}

static uint64_t rows_in(const result_table *table, const table_file *file) {
    uint64_t rows = 0;
    for (uint32_t i = 0; i < table->rows.count; i++)
        rows += table->rows.at[i].file == file;
    return rows;
}

const char *shortfall_of(rxb_arena *arena, const char *path, uint64_t rows) {
    promise planned = {.path = path};
    sidecar_use_arena(arena);
    /* A JSON file that another program wrote promises nothing. */
    const bool promised = rxb_try(arena, read_promise, &planned, NULL);
    sidecar_use_arena(NULL);
    if (!promised || rows >= planned.rows)
        return NULL;
    return rxb_format(arena, "%s is unfinished, with %" PRIu64 " of %" PRIu64 " rows missing; %s",
                      path, planned.rows - rows, planned.rows,
                      planned.merged ? "finish its shards with --resume, and merge them again"
                                     : "the sweep's command with --resume adds them");
}

void shortfall_find(const result_table *table) {
    for (uint32_t i = 0; i < table->files.count; i++) {
        table_file *const file = table->files.at[i];
        if (file->provenance.known)
            file->shortfall = shortfall_of(table->arena, file->path, rows_in(table, file));
    }
}
