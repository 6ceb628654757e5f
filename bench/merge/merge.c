#include "bench/merge/merge.h"

#include <inttypes.h>
#include <stdlib.h>

#include "bench/io/files.h"
#include "bench/merge/parts.h"
#include "bench/merge/rows.h"

enum { NAMED_CELLS = 5, KEYS = 5 };

typedef RXB_VECTOR(const char *) names;

/* A cell's place in a sweep's order: its family, alphabet, size, sample and algorithm. */
typedef struct {
    uint64_t key[KEYS];
    uint32_t row;
} place;

typedef struct {
    rxb_text *notes;
    result_table table;
    const result_row *rows;
    merge_parts parts;
    names families, algorithms; /* in the plan's order, then as they are met */
    bool several_alphabets;
    uint64_t next_cell, kept, missing, doubled;
    uint8_t *lacking; /* by shard */
    rxb_text csv;
} merger;

static uint32_t rank_of(rxb_arena *arena, names *known, const char *name) {
    for (uint32_t rank = 0; rank < known->count; rank++)
        if (strcmp(known->at[rank], name) == 0)
            return rank;
    RXB_PUSH(arena, *known, name);
    return known->count - 1;
}

static place place_of(merger *m, const result_row *row, uint32_t index) {
    const sweep_plan *const plan = m->parts.plan;
    /* A file's name may have been respelled to fit its cell, and a sweep has only one file. */
    const bool from_file = plan && plan->file.lines.count > 0 && row->size == RXB_UNMEASURED;
    return (place){{from_file ? 0 : rank_of(m->table.arena, &m->families, row->family),
                    m->several_alphabets ? row->values[ROW_ALPHABET] : 0, row->size, row->sample,
                    rank_of(m->table.arena, &m->algorithms, row->algorithm)},
                   index};
}

/* Two families have the same algorithms or none in common, so one ranking serves for all. */
static void rank_as_planned(merger *m, const sweep_plan *plan) {
    for (uint32_t i = 0; i < plan->sources.count; i++) {
        const plan_source *const source = &plan->sources.at[i];
        rank_of(m->table.arena, &m->families, source->name);
        for (uint32_t column = 0; column < source->algorithms.count; column++)
            rank_of(m->table.arena, &m->algorithms, source->algorithms.at[column].name);
    }
}

static int compare_cells(const place *a, const place *b) {
    for (size_t i = 0; i < KEYS; i++)
        if (a->key[i] != b->key[i])
            return a->key[i] < b->key[i] ? -1 : 1;
    return 0;
}

static int compare_places(const void *left, const void *right) {
    const place *const a = left, *const b = right;
    const int order = compare_cells(a, b);
    return order ? order : (a->row > b->row) - (a->row < b->row);
}

static void note_missing(merger *m, plan_cell cell, const result_row *row) {
    m->lacking[plan_shard_of(cell, m->parts.shards) - 1] = true;
    if (m->missing++ >= NAMED_CELLS)
        return;
    rxb_append(m->notes, "missing: ");
    row_append_cell_name_among(m->notes, row, m->several_alphabets);
    rxb_append_char(m->notes, '\n');
}

/* Notes as missing the planned cells before `found`, or all that are left if that is NULL. Returns
 * whether `found` is the next one. */
static bool pass_cells_before(merger *m, const place *found) {
    const sweep_plan *const plan = m->parts.plan;
    for (; m->next_cell < plan->cells; m->next_cell++) {
        const plan_cell cell = plan_cell_at(plan, m->next_cell);
        const result_row due = plan_row(plan, cell);
        const place planned = place_of(m, &due, 0);
        const int order = found ? compare_cells(&planned, found) : -1;
        if (order >= 0) {
            m->next_cell++;
            return order == 0;
        }
        note_missing(m, cell, &due);
    }
    return false;
}

static void note_doubled(merger *m, uint32_t first, uint32_t again) {
    const table_row *const there = &m->table.rows.at[first], *const here = &m->table.rows.at[again];
    const uint64_t one = m->rows[first].fingerprint, other = m->rows[again].fingerprint;
    if (one != other && one != RXB_UNMEASURED && other != RXB_UNMEASURED)
        table_fail(&m->table, here,
                   "%s:%u has this cell with another expression, so they are from different sweeps",
                   there->file->path, there->line);
    if (m->doubled++ >= NAMED_CELLS)
        return;
    rxb_append(m->notes, "doubled: ");
    row_append_cell_name_among(m->notes, &m->rows[again], m->several_alphabets);
    rxb_append_format(m->notes, ": %s:%u is kept, and %s:%u is not\n", there->file->path,
                      there->line, here->file->path, here->line);
}

static void join(merger *m) {
    const uint32_t count = m->table.rows.count;
    place *const places = RXB_NEW(m->table.arena, place, count);
    for (uint32_t i = 0; i < count; i++)
        places[i] = place_of(m, &m->rows[i], i);
    qsort(places, count, sizeof *places, compare_places);
    row_append_header(&m->csv);
    for (uint32_t i = 0, first = 0; i < count; i++) {
        if (i > 0 && compare_cells(&places[first], &places[i]) == 0) {
            note_doubled(m, places[first].row, places[i].row);
            continue;
        }
        first = i;
        if (m->parts.plan && !pass_cells_before(m, &places[i]))
            table_fail(&m->table, &m->table.rows.at[places[i].row], "the sweep has no such cell");
        row_append(&m->csv, &m->rows[places[i].row]);
        m->kept++;
    }
    if (m->parts.plan)
        pass_cells_before(m, NULL);
}

static void summarise(const merger *m, const merge_job *job) {
    rxb_append_format(m->notes, "%s: %" PRIu64 " rows from %zu file%s", job->output, m->kept,
                      job->count, job->count == 1 ? "" : "s");
    if (m->doubled > 0)
        rxb_append_format(m->notes, "; %" PRIu64 " doubled", m->doubled);
    if (m->missing > 0)
        rxb_append_format(m->notes, "; %" PRIu64 " missing", m->missing);
    for (uint32_t shard = 0, named = 0; m->parts.shards > 1 && shard < m->parts.shards; shard++)
        if (m->lacking[shard])
            rxb_append_format(m->notes, "%s %u/%u", named++ ? "," : ", from --shard", shard + 1,
                              m->parts.shards);
    rxb_append_char(m->notes, '\n');
}

static void write_output(merger *m, const merge_job *job) {
    rxb_arena *const arena = m->table.arena;
    if (strcmp(job->output, "-") == 0) {
        io_print(&m->csv);
        return;
    }
    io_write_file(arena, job->output, m->csv.at, m->csv.length);
    if (sidecar_has_place(job->output))
        sidecar_write(arena, job->output, m->parts.document);
}

/* Without a plan, only a file that itself holds two alphabets shows that the sweep had a list. */
static bool has_several_alphabets(const merger *m) {
    if (m->parts.plan)
        return m->parts.plan->alphabets.count > 0;
    uint64_t last = RXB_UNMEASURED;
    for (uint32_t i = 0; i < m->table.rows.count; i++) {
        const uint64_t alphabet = m->rows[i].values[ROW_ALPHABET];
        if (i > 0 && m->table.rows.at[i].file != m->table.rows.at[i - 1].file)
            last = RXB_UNMEASURED;
        if (alphabet == RXB_UNMEASURED)
            continue;
        if (last != RXB_UNMEASURED && alphabet != last)
            return true;
        last = alphabet;
    }
    return false;
}

bool merge_run(rxb_text *notes, const merge_job *job) {
    rxb_arena *const arena = notes->arena;
    sidecar_use_arena(arena);
    if (sidecar_has_place(job->output))
        sidecar_make_room(arena, job->output, job->force, "--force overwrites it");
    merger m = {notes, table_read(arena, job->paths, job->count, job->encoding),
                .csv.arena = arena};
    m.parts = parts_of(notes, job->paths, job->count, job->words);
    m.rows = merge_read_rows(&m.table, notes);
    m.several_alphabets = has_several_alphabets(&m);
    if (m.several_alphabets)
        table_require(&m.table, "alphabet");
    m.lacking = RXB_ZEROS(arena, uint8_t, m.parts.shards);
    if (m.parts.plan)
        rank_as_planned(&m, m.parts.plan);
    join(&m);
    write_output(&m, job);
    summarise(&m, job);
    return m.missing == 0 && m.doubled == 0;
}
