#include "bench/report/ranking.h"

#include <math.h>
#include <stdlib.h>

/* The values of a contest: a line for each expression and a cell for each algorithm. */
typedef struct {
    uint32_t lines, width;
    const survey_value **cells; /* NULL where an algorithm has none */
    uint32_t *built;
    bool *ranked;
} scores;

typedef struct {
    const survey_value *value;
    uint32_t who;
} score;

static int by_expression(const void *a, const void *b) {
    return survey_order(((const score *)a)->value->row, ((const score *)b)->value->row);
}

static const survey_value **line_of(const scores *table, uint32_t line) {
    return table->cells + (size_t)line * table->width;
}

static scores scores_of(rxb_arena *arena, const contest *among, row_value column) {
    const uint32_t width = among->entrants.count;
    scores table = {.width = width,
                    .built = RXB_NEW(arena, uint32_t, width),
                    .ranked = RXB_NEW(arena, bool, width)};
    RXB_VECTOR(score) all = {0};
    for (uint32_t who = 0; who < width; who++) {
        const survey_values values = survey_column(arena, among->entrants.at[who].track, column);
        table.built[who] = values.count;
        for (uint32_t i = 0; i < values.count; i++)
            RXB_PUSH(arena, all, (score){&values.at[i], who});
    }
    if (all.count == 0)
        return table;
    qsort(all.at, all.count, sizeof *all.at, by_expression);
    for (uint32_t i = 0; i < all.count; i++)
        table.lines += i == 0 || by_expression(&all.at[i - 1], &all.at[i]) != 0;
    table.cells = RXB_ZEROS(arena, const survey_value *, (uint64_t)table.lines *width);
    for (uint32_t i = 0, line = 0; i < all.count; i++) {
        line += i > 0 && by_expression(&all.at[i - 1], &all.at[i]) != 0;
        line_of(&table, line)[all.at[i].who] = all.at[i].value;
    }
    return table;
}

/* NULL unless every ranked algorithm has a value on this line. */
static const survey_value *least_of(const scores *table, uint32_t line) {
    const survey_value *least = NULL;
    for (uint32_t who = 0; who < table->width; who++) {
        const survey_value *const cell = line_of(table, line)[who];
        if (table->ranked[who] && !cell)
            return NULL;
        if (table->ranked[who] && (!least || cell->value < least->value))
            least = cell;
    }
    return least;
}

static bool shares_a_line(const scores *table) {
    for (uint32_t line = 0; line < table->lines; line++)
        if (least_of(table, line))
            return true;
    return false;
}

/* One that built under half as much as the most would narrow the comparison to its own few
 * expressions. If the others still share none, those that built least go too. */
static void choose_ranked(scores *table, const contest *among) {
    uint32_t most = 0;
    for (uint32_t who = 0; who < table->width; who++)
        if (!among->entrants.at[who].wrong && table->built[who] > most)
            most = table->built[who];
    for (uint32_t who = 0; who < table->width; who++)
        table->ranked[who] = !among->entrants.at[who].wrong && table->built[who] > 0 &&
                             table->built[who] >= most - most / 2;
    while (most > 0 && !shares_a_line(table)) {
        uint32_t last = RXB_NONE;
        for (uint32_t who = 0; who < table->width; who++)
            if (table->ranked[who] && (last == RXB_NONE || table->built[who] <= table->built[last]))
                last = who;
        table->ranked[last] = false;
    }
}

/* Until `finish_entry`, the means hold sums of logarithms. */
static void add_to_entry(ranking_entry *entry, const survey_value *cell, double least) {
    const double ratio = cell->value / least;
    entry->compared++;
    entry->mean += log(cell->value);
    entry->mean_ratio += log(ratio);
    if (ratio >= entry->worst_ratio) {
        entry->worst_ratio = ratio;
        entry->worst = cell->row;
    }
}

static void finish_entry(ranking_entry *entry) {
    if (entry->compared == 0)
        return;
    entry->mean = exp(entry->mean / entry->compared);
    entry->mean_ratio = exp(entry->mean_ratio / entry->compared);
}

bool ranking_ties(const ranking_entry *a, const ranking_entry *b) {
    return fabs(a->mean_ratio - b->mean_ratio) <= 1e-12 * a->mean_ratio;
}

static int by_mean(const void *left, const void *right) {
    const ranking_entry *const a = left, *const b = right;
    return ranking_ties(a, b) ? (a->who > b->who) - (a->who < b->who)
                              : reading_order(a->mean_ratio, b->mean_ratio);
}

ranking ranking_of(rxb_arena *arena, const contest *among, row_value column) {
    scores table = scores_of(arena, among, column);
    choose_ranked(&table, among);
    ranking result = {
        .column = column, .expressions = table.lines, .least_nodes = NAN, .most_nodes = NAN};
    ranking_entry *const entries = RXB_ZEROS(arena, ranking_entry, table.width);
    for (uint32_t line = 0; line < table.lines; line++) {
        const survey_value *const least = least_of(&table, line);
        result.zeros += least && least->value == 0;
        if (!least || least->value == 0)
            continue;
        result.shared++;
        result.least_nodes = fmin(result.least_nodes, least->row->nodes);
        result.most_nodes = fmax(result.most_nodes, least->row->nodes);
        for (uint32_t who = 0; who < table.width; who++) {
            const survey_value *const cell = line_of(&table, line)[who];
            if (cell && cell->value > 0)
                add_to_entry(&entries[who], cell, least->value);
        }
    }
    for (uint32_t who = 0; who < table.width; who++) {
        entries[who].who = &among->entrants.at[who];
        entries[who].built = table.built[who];
        finish_entry(&entries[who]);
        ranking_entries *const list =
            table.ranked[who] && result.shared > 0 ? &result.ranked : &result.unranked;
        RXB_PUSH(arena, *list, entries[who]);
    }
    if (result.ranked.count > 0)
        qsort(result.ranked.at, result.ranked.count, sizeof *result.ranked.at, by_mean);
    return result;
}

leagues leagues_of(rxb_arena *arena, const survey_group *group) {
    static const row_value columns[RANKINGS] = {[RANK_TIME] = ROW_TIME,
                                                [RANK_INSTRUCTIONS] = ROW_INSTRUCTIONS,
                                                [RANK_STATES] = ROW_STATES,
                                                [RANK_TRANSITIONS] = ROW_TRANSITIONS,
                                                [RANK_MEMORY] = ROW_PEAK_BYTES};
    const contests kinds = contests_of(arena, group);
    leagues all = {0};
    for (uint32_t i = 0; i < kinds.count; i++) {
        league next = {.among = kinds.at[i]};
        for (ranking_measure measure = 0; measure < RANKINGS; measure++)
            next.by[measure] = ranking_of(arena, &next.among, columns[measure]);
        RXB_PUSH(arena, all, next);
    }
    return all;
}
