#include "bench/table/means.h"

#include "bench/stats/ranking.h"

const struct caveat_words table_caveats[CAVEATS] = {
    [CAVEAT_LOST] = {"lost", "‡", "samples were lost, and the mean is of the others."},
    [CAVEAT_PARTIAL] =
        {"partial", "¶",
         "only some members of the family are there, and they are no random sample."},
    [CAVEAT_UNVERIFIED] = {"unverified", "?", "it rests on a runner's unverified rows."},
    [CAVEAT_WRONG] = {"wrong", "!", "this algorithm built a wrong automaton on this family."},
    [CAVEAT_HEAVY_TAIL] = {"heavy-tail", "†",
                           "a heavy tail, so the interval may be too narrow; take more samples."},
    [CAVEAT_FEW] = {"few", "§", "too few samples to trust an interval."},
};

/* The first row of at least this size; with `past`, of more. */
static uint32_t first_of_size(measurements rows, double size, bool past) {
    uint32_t begin = 0;
    for (uint32_t end = rows.count; begin < end;) {
        const uint32_t middle = begin + (end - begin) / 2;
        if (number_order(measurement_value(rows.at[middle], ROW_SIZE), size) < past)
            begin = middle + 1;
        else
            end = middle;
    }
    return begin;
}

typedef struct {
    const gen_family *family;
    gen_request request;
    uint32_t members;
} member_count;

static void count_members(rxb_arena *arena, void *context) {
    member_count *const c = context;
    c->members = c->family->count(arena, &c->request);
}

/* The right number of rows, whose samples are 0, 1, 2.., are all. */
static bool has_every_member(rxb_arena *arena, const gen_family *family, table_line line,
                             measurements rows) {
    const double alphabet = line.group->alphabet;
    if (!(alphabet >= 1 && alphabet <= GEN_LARGEST_ALPHABET && line.size >= 1 &&
          line.size < RXB_NONE))
        return false;
    for (uint32_t i = 0; i < rows.count; i++)
        if (measurement_value(rows.at[i], ROW_SAMPLE) != i)
            return false;
    member_count c = {family, {.size = (uint32_t)line.size, .alphabet = (uint32_t)alphabet}, 0};
    return rxb_try(arena, count_members, &c, NULL) && rows.count == c.members;
}

static bool varies_by_run(const formula *f) {
    bool varies = evaluate_is_timed(f);
    for (uint32_t i = 0; i < f->variables.count; i++)
        varies |= strcmp(f->variables.at[i].column, row_number_names[ROW_REPETITIONS]) == 0;
    return varies;
}

static table_cell cell_of(rxb_arena *arena, table_line line, const result_series *series,
                          const formula *measure) {
    const uint32_t first = first_of_size(series->rows, line.size, false);
    const measurements rows = {series->rows.at + first,
                               first_of_size(series->rows, line.size, true) - first, 0};
    const series_formula f = evaluate_on(arena, measure, series);
    table_cell cell = {.rows = rows.count};
    RXB_RESERVE(arena, cell.values, rows.count);
    for (uint32_t i = 0; i < rows.count; i++) {
        doubt against = {0};
        const double value = evaluate_at(&f, rows.at[i], &against);
        if (fabs(value) > ESTIMATE_LARGEST_VALUE)
            against = (doubt){series->label, DOUBT_NO_VALUE, 1, ""};
        doubts_add(arena, &cell.doubts, against);
        if (!doubt_is_loss(against))
            cell.values.at[cell.values.count++] = value;
    }
    const gen_family *const family =
        line.group->sized ? gen_find_family(line.group->family, NULL) : NULL;
    const bool listed = family && family->count,
               all = listed && has_every_member(arena, family, line, rows);
    const bool drawn = listed ? all && varies_by_run(measure)
                              : !line.group->sized || (family && family->random) || rows.count > 1;
    cell.estimate = estimate_of(cell.values, drawn);
    cell.exact = all && !drawn && cell.values.count == rows.count;
    cell.estimate.reach = cell.exact ? 0 : cell.estimate.reach;
    cell.caveats[CAVEAT_LOST] = cell.values.count < rows.count;
    cell.caveats[CAVEAT_PARTIAL] = listed && !all && cell.values.count > 0;
    cell.caveats[CAVEAT_UNVERIFIED] = doubts_count(cell.doubts, DOUBT_BIT(DOUBT_UNVERIFIED));
    cell.caveats[CAVEAT_WRONG] = series->statuses[ROW_WRONG] > 0;
    cell.caveats[CAVEAT_HEAVY_TAIL] = cell.estimate.heavy_tail;
    cell.caveats[CAVEAT_FEW] = cell.estimate.few;
    return cell;
}

table_cell *means_in_line(rxb_arena *arena, const mean_table *table, uint32_t number,
                          uint32_t measure) {
    const table_line line = table->lines.at[number];
    table_cell *const cells = RXB_ZEROS(arena, table_cell, table->algorithms.count);
    ranking_order order = {0};
    for (uint32_t i = 0; i < line.group->series.count; i++) {
        const result_series *const series = line.group->series.at[i];
        const uint32_t who = texts_place(table->algorithms, series->label);
        if (who == table->algorithms.count)
            continue;
        cells[who] = cell_of(arena, line, series, &table->request->formulas.at[measure]);
        if (table->best != BEST_NONE && cells[who].values.count > 0 &&
            !memchr(cells[who].caveats, true, CAVEAT_HEAVY_TAIL))
            RXB_PUSH(arena, order,
                     (ranking_entry){
                         who, 0, (table->best == BEST_MOST ? -1 : 1) * cells[who].estimate.mean});
    }
    ranking_sort(order);
    for (uint32_t i = 0; i < order.count; i++)
        cells[order.at[i].who].best = order.at[i].place == 1 && RXB_TOP(order).place > 1;
    return cells;
}

static void add_lines(rxb_arena *arena, mean_table *table, const result_group *group) {
    for (double size = -1;;) {
        double next = INFINITY;
        for (uint32_t i = 0; i < group->series.count; i++) {
            const measurements rows = group->series.at[i]->rows;
            const uint32_t first = group->sized ? first_of_size(rows, size, true) : 0;
            if (first < rows.count && texts_have(table->algorithms, group->series.at[i]->label))
                next = group->sized ? fmin(next, measurement_value(rows.at[first], ROW_SIZE)) : NAN;
        }
        if (!isinf(next))
            RXB_PUSH(arena, table->lines, (table_line){group, size = next});
        if (!isfinite(next))
            return;
    }
}

static void require_value(rxb_arena *arena, const mean_table *table, uint32_t measure) {
    for (uint32_t line = 0; line < table->lines.count; line++) {
        const size_t mark = rxb_mark(arena);
        const table_cell *const cells = means_in_line(arena, table, line, measure);
        bool found = false;
        for (uint32_t i = 0; i < table->algorithms.count; i++)
            found |= cells[i].values.count > 0;
        rxb_rewind(arena, mark);
        if (found)
            return;
    }
    rxb_fail(arena, RXB_INVALID,
             "no ok row gives a finite value to '%.80s'; did the sweep's --metric measure it?",
             table->request->formulas.at[measure].text);
}

mean_table means_table(const result_set *set, const results_request *request, table_best best) {
    mean_table table = {request, .best = best};
    const rxb_texts chosen = request->algorithms;
    for (uint32_t k = 0; k == 0 || k < chosen.count; k++)
        for (uint32_t i = 0; i < set->series.count; i++)
            if (chosen.count == 0 || strcmp(set->series.at[i]->algorithm, chosen.at[k]) == 0)
                texts_add(set->arena, &table.algorithms, set->series.at[i]->label);
    for (uint32_t i = 0; i < set->groups.count; i++)
        add_lines(set->arena, &table, set->groups.at[i]);
    for (uint32_t measure = 0; measure < request->formulas.count; measure++)
        require_value(set->arena, &table, measure);
    return table;
}
