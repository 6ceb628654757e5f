#include "bench/stats/ranking.h"

#include <stdlib.h>

#include "bench/stats/quantiles.h"

/* What a pattern says of each algorithm; the least of some says it of them all. */
enum { NO_COST, ZERO, POSITIVE };

typedef struct ranking_sums {
    uint64_t expressions;
    double *logs; /* by algorithm */
} ranking_sums;

static bool tie(const ranking_entry *a, const ranking_entry *b) {
    return fabs(a->score - b->score) <= 1e-12 * fabs(a->score);
}

static int by_score(const void *left, const void *right) {
    const ranking_entry *const a = left, *const b = right;
    return tie(a, b) ? number_order(a->who, b->who) : number_order(a->score, b->score);
}

void ranking_sort(ranking_order order) {
    if (order.count > 0)
        qsort(order.at, order.count, sizeof *order.at, by_score);
    for (uint32_t i = 0; i < order.count; i++)
        order.at[i].place =
            i > 0 && tie(&order.at[i - 1], &order.at[i]) ? order.at[i - 1].place : i + 1;
}

void ranking_add(ranking_tally *tally, const double *costs) {
    rxb_arena *const arena = tally->patterns.arena;
    tally->pattern.count = 0;
    for (uint32_t who = 0; who < tally->algorithms; who++)
        RXB_PUSH(arena, tally->pattern,
                 costs[who] > 0    ? POSITIVE
                 : costs[who] == 0 ? ZERO
                                   : NO_COST);
    const uint32_t number = rxb_intern_list(&tally->patterns, tally->pattern.at, tally->algorithms);
    if (number == tally->sums.count)
        RXB_PUSH(arena, tally->sums,
                 (ranking_sums){0, RXB_ZEROS(arena, double, tally->algorithms)});
    tally->sums.at[number].expressions++;
    for (uint32_t who = 0; who < tally->algorithms; who++)
        tally->sums.at[number].logs[who] += costs[who] > 0 ? log(costs[who]) : 0;
}

static uint32_t least_in(const ranking_tally *tally, uint32_t pattern, const bool *ranked) {
    const rxb_list has = rxb_list_at(&tally->patterns, pattern);
    uint32_t least = POSITIVE;
    for (uint32_t who = 0; who < has.count; who++)
        least = ranked[who] && has.at[who] < least ? has.at[who] : least;
    return least;
}

/* One that built under half as much as the most would narrow the comparison to its own few
 * expressions. If the others still share none, those that built least go too. */
static void choose_ranked(ranking *it, const ranking_tally *tally, const bool *admitted) {
    uint64_t most = 0;
    for (uint32_t who = 0; who < tally->algorithms; who++)
        most = admitted[who] && it->built[who] > most ? it->built[who] : most;
    for (uint32_t who = 0; who < tally->algorithms; who++)
        it->ranked[who] = admitted[who] && most > 0 && it->built[who] >= most - most / 2;
    while (most > 0) {
        for (uint32_t pattern = 0; pattern < tally->sums.count; pattern++) {
            const uint32_t least = least_in(tally, pattern, it->ranked);
            it->shared += least == POSITIVE ? tally->sums.at[pattern].expressions : 0;
            it->zeros += least == ZERO ? tally->sums.at[pattern].expressions : 0;
        }
        if (it->shared + it->zeros > 0)
            return;
        uint32_t last = RXB_NONE;
        for (uint32_t who = 0; who < tally->algorithms; who++)
            if (it->ranked[who] && (last == RXB_NONE || it->built[who] <= it->built[last]))
                last = who;
        it->ranked[last] = false;
    }
}

ranking ranking_of(rxb_arena *arena, const ranking_tally *tally, const bool *admitted) {
    ranking it = {.ranked = RXB_NEW(arena, bool, tally->algorithms),
                  .built = RXB_ZEROS(arena, uint64_t, tally->algorithms)};
    for (uint32_t pattern = 0; pattern < tally->sums.count; pattern++) {
        const rxb_list has = rxb_list_at(&tally->patterns, pattern);
        uint64_t any = 0;
        for (uint32_t who = 0; who < has.count; who++)
            if (has.at[who] != NO_COST)
                it.built[who] += any = tally->sums.at[pattern].expressions;
        it.expressions += any;
    }
    choose_ranked(&it, tally, admitted);
    for (uint32_t who = 0; who < tally->algorithms; who++)
        if ((it.ranked[who] &= it.shared > 0))
            RXB_PUSH(arena, it.order, (ranking_entry){.who = who});
    for (uint32_t pattern = 0; pattern < tally->sums.count; pattern++)
        for (uint32_t i = least_in(tally, pattern, it.ranked) == POSITIVE ? it.order.count : 0;
             i-- > 0;)
            it.order.at[i].score += tally->sums.at[pattern].logs[it.order.at[i].who];
    for (uint32_t i = 0; i < it.order.count; i++)
        it.order.at[i].score = exp(it.order.at[i].score / (double)it.shared);
    ranking_sort(it.order);
    return it;
}
