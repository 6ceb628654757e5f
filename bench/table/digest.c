#include "bench/table/digest.h"

#include <math.h>
#include <stdlib.h>

#include "base/names.h"
#include "bench/results/readings.h"
#include "bench/table/gather.h"
#include "gen/family.h"

static uint32_t require_name(rxb_arena *arena, rxb_texts known, const char *what,
                             const char *name) {
    rxb_error error;
    const uint32_t found =
        rxb_find_name(known.at, known.count, sizeof *known.at, what, name, &error);
    if (found == RXB_NONE)
        rxb_fail(arena, RXB_INVALID, "in these results: %s", error.message);
    return found;
}

static void require_names(rxb_arena *arena, const digest_request *request, const gathered *found) {
    if (found->algorithms.count == 0)
        rxb_fail(arena, RXB_INVALID, "%s has a header but no rows", request->paths.at[0]);
    for (uint32_t i = 0; i < request->families.count; i++)
        require_name(arena, found->families, "family", request->families.at[i]);
    for (uint32_t i = 0; i < request->algorithms.count; i++)
        require_name(arena, found->algorithms, "algorithm", request->algorithms.at[i]);
    for (const formula *f = request->measures.at;
         f < request->measures.at + request->measures.count; f++)
        for (uint32_t i = 0; i < f->variables.count; i++)
            if (f->variables.at[i].algorithm)
                require_name(arena, found->algorithms, "algorithm", f->variables.at[i].algorithm);
}

static void require_values(rxb_arena *arena, const digest_request *request, const gathered *found) {
    for (uint32_t measure = 0; measure < request->measures.count; measure++) {
        uint64_t values = 0;
        for (uint32_t i = 0; i < found->cells.count; i++)
            values += found->cells.at[i].sums[measure].count;
        if (values == 0)
            rxb_fail(
                arena, RXB_INVALID,
                "no ok row gives a finite value to '%.80s'; did the sweep's --metric measure it?",
                request->measures.at[measure].text);
    }
}

typedef struct {
    const gen_family *family;
    gen_request request;
    uint32_t members;
} census;

static void count_members(rxb_arena *arena, void *context) {
    census *const c = context;
    c->members = c->family->count(arena, &c->request);
}

/* No sample is counted twice, so the right number of them, none too high, are all. */
static bool has_every_member(rxb_arena *arena, const gen_family *family, const digest_line *line,
                             const gathered_cell *cell) {
    if (!(line->alphabet >= 1 && line->alphabet <= GEN_LARGEST_ALPHABET && line->size >= 1 &&
          line->size < RXB_NONE))
        return false;
    census c = {family, {.size = (uint32_t)line->size, .alphabet = (uint32_t)line->alphabet}, 0};
    return rxb_try(arena, count_members, &c, NULL) && cell->rows == c.members &&
           cell->last_sample < c.members;
}

static bool is_timed(const formula *f) {
    for (uint32_t i = 0; i < f->variables.count; i++)
        if (row_metric_of(f->variables.at[i].column) == METRIC_TIME ||
            strcmp(f->variables.at[i].column, "repetitions") == 0)
            return true;
    return false;
}

static estimate_source source_of(rxb_arena *arena, const digest_line *line,
                                 const gathered_cell *cell, const formula *measure) {
    if (isnan(line->size))
        return DRAWN;
    const gen_family *const family = gen_find_family(line->family, NULL);
    if (family && family->count)
        return !has_every_member(arena, family, line, cell) ? SOME_OF_ALL
               : is_timed(measure)                          ? DRAWN
                                                            : EVERY;
    return (family && family->random) || cell->rows > 1 ? DRAWN : FIXED;
}

/* A mean that lacks its hardest samples would win unfairly. */
static bool competes(const digest_cell *cell) {
    return cell && cell->estimate.samples > 0 && !cell->estimate.caveats[CAVEAT_LOST] &&
           !cell->estimate.caveats[CAVEAT_PARTIAL];
}

static void mark_best(const digest *d, const digest_line *line, uint32_t measure) {
    double least = INFINITY, most = -INFINITY;
    for (uint32_t algorithm = 0; algorithm < d->algorithms.count; algorithm++) {
        const digest_cell *const cell = digest_cell_at(line, algorithm, measure);
        least = competes(cell) ? fmin(least, cell->estimate.mean) : least;
        most = competes(cell) ? fmax(most, cell->estimate.mean) : most;
    }
    for (uint32_t algorithm = 0; least < most && algorithm < d->algorithms.count; algorithm++) {
        digest_cell *const cell = digest_cell_at(line, algorithm, measure);
        if (competes(cell))
            cell->best = cell->estimate.mean == (d->request->best == BEST_LEAST ? least : most);
    }
}

static void place_cell(rxb_arena *arena, digest *d, const gathered *found,
                       const gathered_cell *cell) {
    digest_line *const line = &found->lines.at[cell->line];
    const uint32_t measures = d->request->measures.count;
    if (!line->cells) {
        line->cells = RXB_ZEROS(arena, digest_cell *, d->algorithms.count);
        RXB_PUSH(arena, d->lines, *line);
    }
    digest_cell *const cells = RXB_ZEROS(arena, digest_cell, measures);
    for (uint32_t i = 0; i < measures; i++)
        cells[i].estimate =
            estimate_of(&cell->sums[i], source_of(arena, line, cell, &d->request->measures.at[i]));
    line->cells[require_name(arena, d->algorithms, "algorithm",
                             found->algorithms.at[cell->algorithm])] = cells;
}

static int by_place(const void *left, const void *right) {
    const digest_line *const a = left, *const b = right;
    if (a->family_rank != b->family_rank)
        return a->family_rank < b->family_rank ? -1 : 1;
    const int order = reading_order(a->alphabet, b->alphabet);
    return order ? order : reading_order(a->size, b->size);
}

digest digest_of(rxb_arena *arena, const digest_request *request) {
    const gathered found = gather(arena, request);
    require_names(arena, request, &found);
    require_values(arena, request, &found);
    digest d = {.request = request, .warnings = found.warnings};
    for (uint32_t i = 0; i < request->algorithms.count; i++)
        texts_add(arena, &d.algorithms, request->algorithms.at[i]);
    for (uint32_t i = 0; i < found.cells.count; i++)
        texts_add(arena, &d.algorithms, found.algorithms.at[found.cells.at[i].algorithm]);
    for (uint32_t i = 0; i < found.cells.count; i++)
        place_cell(arena, &d, &found, &found.cells.at[i]);
    qsort(d.lines.at, d.lines.count, sizeof *d.lines.at, by_place);
    for (uint32_t i = 0; request->best != BEST_NONE && i < d.lines.count; i++)
        for (uint32_t measure = 0; measure < request->measures.count; measure++)
            mark_best(&d, &d.lines.at[i], measure);
    return d;
}
