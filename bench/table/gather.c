#include "bench/table/gather.h"

#include <inttypes.h>
#include <math.h>

#include "base/key_table.h"
#include "bench/results/stream.h"
#include "bench/sweep/shortfall.h"
#include "bench/table/joiner.h"
#include "gen/family.h"

typedef struct {
    rxb_arena *arena;
    const digest_request *request;
    gathered out;
    joiner joiner;
    rxb_list_table line_keys;
    rxb_key_table cell_keys;
    RXB_VECTOR(bool) random; /* by family */
    rxb_texts seeds;
    uint32_t seed; /* of the file at hand */
    uint64_t repeats;
    const char *first_repeat;
} gatherer;

/* A row's texts do not outlive its part. */
static uint32_t number_of(rxb_arena *arena, rxb_texts *names, const char *name) {
    const uint32_t known = names->count, number = texts_add(arena, names, name);
    if (number == known)
        names->at[number] = rxb_copy_string(arena, name, strlen(name));
    return number;
}

static uint32_t family_of(gatherer *g, const reading *row) {
    const uint32_t family = number_of(g->arena, &g->out.families, row->family);
    if (family == g->random.count) {
        const gen_family *const ours = gen_find_family(row->family, NULL);
        RXB_PUSH(g->arena, g->random, ours && ours->random);
    }
    return family;
}

static uint32_t line_of(gatherer *g, uint32_t family, const reading *row) {
    const double place[] = {row->values[ROW_ALPHABET], row->size};
    uint32_t items[1 + 2 * RXB_COUNT(place)] = {family};
    memcpy(items + 1, place, sizeof place);
    const uint32_t line = rxb_intern_list(&g->line_keys, items, RXB_COUNT(items));
    if (line == g->out.lines.count)
        RXB_PUSH(g->arena, g->out.lines,
                 (digest_line){g->out.families.at[family], family, place[0], place[1], NULL});
    return line;
}

static gathered_cell *cell_of(gatherer *g, roll_key key) {
    const uint32_t cell = rxb_intern_key(&g->cell_keys, rxb_pair(key.line, key.algorithm));
    if (cell == g->out.cells.count) {
        estimate_sums *const sums = RXB_ZEROS(g->arena, estimate_sums, g->request->measures.count);
        RXB_PUSH(g->arena, g->out.cells, (gathered_cell){key.line, key.algorithm, .sums = sums});
    }
    return &g->out.cells.at[cell];
}

static bool is_wanted(rxb_texts wanted, const char *name) {
    return wanted.count == 0 || texts_have(wanted, name);
}

static uint64_t sample_of(const result_table *part, const reading *row) {
    if (isnan(row->sample))
        return 0;
    if (row->sample != floor(row->sample) || row->sample > 0x1p53)
        table_fail(part, row->source, "sample is %g, which numbers no expression", row->sample);
    return (uint64_t)row->sample;
}

static void take_row(gatherer *g, const result_table *part, const reading *row) {
    const uint32_t family = family_of(g, row);
    const uint32_t algorithm = number_of(g->arena, &g->out.algorithms, row->algorithm);
    if (!is_wanted(g->request->families, row->family))
        return;
    const roll_key key = {line_of(g, family, row), algorithm, g->random.at[family] ? g->seed : 0,
                          sample_of(part, row)};
    gathered_cell *const cell =
        is_wanted(g->request->algorithms, row->algorithm) ? cell_of(g, key) : NULL;
    if (!joiner_take(&g->joiner, part, row, key, cell ? cell->sums : NULL)) {
        if (g->repeats++ == 0)
            g->first_repeat =
                rxb_format(g->arena, "%s:%u", row->source->file->path, row->source->line);
    } else if (cell) {
        cell->rows++;
        if (isnan(row->sample) || row->sample > cell->last_sample)
            cell->last_sample = row->sample;
    }
}

static void take_part(const result_table *part, void *context) {
    gatherer *const g = context;
    joiner_begin_part(&g->joiner, part);
    const readings rows = readings_of(part);
    for (uint32_t i = 0; i < rows.count; i++)
        take_row(g, part, &rows.at[i]);
}

/* Other seeds draw other expressions under the same sample numbers. */
static void take_file(gatherer *g, const char *path) {
    const bool named = strcmp(path, "-") != 0;
    const provenance beside =
        named ? provenance_beside(g->arena, path, g->request->encoding) : provenance_unknown();
    const char *const seed =
        *beside.seed ? beside.seed : rxb_format(g->arena, "%d", GEN_DEFAULT_SEED);
    g->seed = texts_add(g->arena, &g->seeds, seed);
    const uint64_t rows = stream_results(g->arena, path, g->request->encoding, take_part, g);
    const char *const shortfall = beside.known ? shortfall_of(g->arena, path, rows) : NULL;
    if (shortfall)
        RXB_PUSH(g->arena, g->out.warnings, shortfall);
}

gathered gather(rxb_arena *arena, const digest_request *request) {
    gatherer g = {arena, request, .joiner = joiner_start(arena, request), .line_keys.arena = arena,
                  .cell_keys = rxb_key_table_for(arena, 16)};
    for (uint32_t i = 0; i < request->paths.count; i++)
        take_file(&g, request->paths.at[i]);
    joiner_finish(&g.joiner);
    if (g.repeats > 0)
        RXB_PUSH(arena, g.out.warnings,
                 rxb_format(arena,
                            "%s repeats an earlier row's sample; such rows, %" PRIu64
                            " in all, are left out. "
                            "A sweep with another --seed needs its JSON file beside it",
                            g.first_repeat, g.repeats));
    return g.out;
}
