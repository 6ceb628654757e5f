/* Two algorithms are compared by the geometric mean of their ratio, over the expressions that both
 * built. So one that gave up early gains nothing from the large sizes that it missed. */
#include "bench/sweep/standings.h"

#include <math.h>

#include "bench/io/grid.h"

typedef struct {
    double log_ratios;
    uint64_t expressions;
} duel;

typedef struct standing {
    double log_cost; /* on the expression at hand; NAN if it was not built */
    uint64_t built;
    duel *duels; /* against the earlier columns */
} standing;

static const struct {
    const char *title;
    row_value cost;
} contests[METRICS] = {
    [METRIC_TIME] = {"fastest", ROW_TIME},
    [METRIC_SIZE] = {"fewest transitions", ROW_TRANSITIONS},
    [METRIC_INSTRUCTIONS] = {"fewest instructions", ROW_INSTRUCTIONS},
};

sweep_standings standings_open(rxb_arena *arena, const sweep_plan *plan) {
    standing *const pairs = RXB_ZEROS(arena, standing, plan->pairs);
    for (uint32_t i = 0; i < plan->sources.count; i++)
        for (uint32_t column = 0; column < plan->sources.at[i].algorithms.count; column++)
            pairs[plan->sources.at[i].first_pair + column].duels = RXB_ZEROS(arena, duel, column);
    return (sweep_standings){plan, pairs};
}

void standings_add(sweep_standings *standings, plan_cell cell, const result_row *row) {
    standing *const field = standings->pairs + cell.block->source->first_pair;
    standing *const own = field + cell.column;
    own->log_cost = NAN;
    const uint64_t cost = row->values[contests[standings->plan->measure.metric].cost];
    if (row->status != ROW_OK || cost == RXB_UNMEASURED ||
        cell.block->source->algorithms.count == 1)
        return;
    own->log_cost = cost > 0 ? log((double)cost) : 0;
    own->built++;
    for (uint32_t other = 0; other < cell.column; other++) {
        if (!isnan(field[other].log_cost)) {
            own->duels[other].log_ratios += own->log_cost - field[other].log_cost;
            own->duels[other].expressions++;
        }
    }
}

/* Of a's cost to b's; NAN if they never met. */
static double ratio(const standing *field, uint32_t a, uint32_t b) {
    const duel met = a > b ? field[a].duels[b] : field[b].duels[a];
    return met.expressions ? exp((a > b ? 1 : -1) * met.log_ratios / (double)met.expressions) : NAN;
}

/* Among the rivals of `leader`, or among all if that is RXB_NONE. */
static uint32_t best_but(const standing *field, const plan_source *source, uint32_t leader,
                         uint32_t excluded) {
    uint32_t best = RXB_NONE;
    for (uint32_t column = 0; column < source->algorithms.count; column++) {
        if (column == excluded || field[column].built == 0 ||
            (leader != RXB_NONE && plan_first_rival(source, column) != leader))
            continue;
        if (best == RXB_NONE || ratio(field, column, best) < 1)
            best = column;
    }
    return best;
}

enum { COLUMNS = 4 };

static void add_line(text_grid *board, const char *const cells[COLUMNS]) {
    for (size_t column = 0; column < COLUMNS; column++)
        grid_add(board, cells[column]);
}

static void add_contest(text_grid *board, const standing *field, const plan_source *source,
                        uint32_t leader) {
    const uint32_t best = best_but(field, source, leader, RXB_NONE);
    const uint32_t second = best_but(field, source, leader, best);
    if (second == RXB_NONE || isnan(ratio(field, second, best)))
        return;
    const measure_algorithm *const algorithms = source->algorithms.at;
    const char *const automaton = leader == RXB_NONE ? "any" : algorithms[leader].builder->yields;
    const char *const next =
        rxb_format(board->arena, "%s, %.2fx", algorithms[second].name, ratio(field, second, best));
    const char *const family = source->alphabet ? rxb_format(board->arena, "%s, alphabet %u",
                                                             source->name, source->alphabet)
                                                : source->name;
    add_line(board, (const char *[]){family, automaton, algorithms[best].name, next});
}

static void add_source(text_grid *board, const sweep_standings *standings,
                       const plan_source *source) {
    const standing *const field = standings->pairs + source->first_pair;
    /* Rivals for one automaton cannot differ in its size. */
    const bool by_automaton = standings->plan->measure.metric != METRIC_SIZE;
    uint32_t automata = 0;
    for (uint32_t column = 0; column < source->algorithms.count; column++) {
        if (plan_first_rival(source, column) != column)
            continue;
        automata++;
        if (by_automaton)
            add_contest(board, field, source, column);
    }
    if (automata > 1)
        add_contest(board, field, source, RXB_NONE);
}

void standings_append(rxb_text *out, const sweep_standings *standings) {
    const sweep_plan *const plan = standings->plan;
    text_grid board = {.arena = out->arena, .columns = COLUMNS, .first_number = COLUMNS};
    add_line(&board,
             (const char *[]){"family", "automaton", contests[plan->measure.metric].title, "next"});
    for (uint32_t i = 0; i < plan->sources.count; i++)
        add_source(&board, standings, &plan->sources.at[i]);
    if (board.cells.count > COLUMNS)
        grid_print(out, &board, false);
}
