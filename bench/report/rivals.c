#include "bench/report/rivals.h"

#include <rexbench/walk.h>

#include "bench/io/escape.h"
#include "expr/parse.h"

static const struct {
    const char *flag, *meaning;
} flags[FLAGS] = {
    [FLAG_EMPTY_MOVES] = {"ε", "has empty moves, which count as transitions"},
    [FLAG_STATE_SETS] = {"sets", "has sets of states in its rules, which are not counted"},
    [FLAG_RUNNER] = {"runner", "is a program of its own, and may build any kind of automaton"},
    [FLAG_UNVERIFIED] = {"unverified", "has automata here whose language was not checked"},
};

const char *rivals_kind_name(rxb_builder_kind kind) {
    switch (kind) {
    case RXB_WORD_BUILDER:
        return "word NFAs";
    case RXB_WEIGHTED_BUILDER:
        return "weighted automata";
    case RXB_DFA_BUILDER:
        return "DFAs";
    case RXB_TREE_BUILDER:
        break;
    }
    return "tree automata";
}

/* No result row tells, so the builder is asked for an automaton in which they would show. */
static bool makes_empty_moves(rxb_arena *arena, const rxb_builder *builder) {
    static const char text[] = "a*b*(c+d*e)(f+g*)h";
    if (builder->kind != RXB_WORD_BUILDER)
        return false;
    const rxb_options options = {0};
    const rxb_expr *const expr = rxb_parse_expr(rxb_cursor_on(arena, text, strlen(text)), &options);
    const rxb_automaton *const automaton = rxb_construct(arena, builder, expr, &options);
    for (uint64_t i = 0; i < rxb_automaton_transitions(automaton); i++)
        if (rxb_transition_label(automaton, i) == RXB_NO_INDEX)
            return true;
    return false;
}

static entrant entrant_of(rxb_arena *arena, const result_series *series) {
    entrant who = {.series = series};
    who.flags[FLAG_RUNNER] = !series->builder;
    who.flags[FLAG_EMPTY_MOVES] = series->builder && makes_empty_moves(arena, series->builder);
    who.flags[FLAG_UNVERIFIED] = series->unverified || series->assurances[ROW_UNVERIFIED];
    for (uint32_t i = 0; i < series->rows.count; i++)
        who.flags[FLAG_STATE_SETS] |= !isnan(measurement_value(series->rows.at[i], ROW_SET_SUM));
    return who;
}

rivals_list rivals_by_kind(rxb_arena *arena, const report_group *group) {
    rivals_list all = {0};
    const char *runners = NULL;
    for (uint32_t i = 0; i < group->series.count; i++) {
        const result_series *const series = group->series.at[i];
        /* Runners come last, so the builders' kinds are known by then. */
        if (!series->builder && !runners)
            runners = all.count == 1 ? all.at[0].kind : "runners";
        const char *const kind =
            series->builder ? rivals_kind_name(series->builder->kind) : runners;
        uint32_t place = 0;
        while (place < all.count && strcmp(all.at[place].kind, kind) != 0)
            place++;
        if (place == all.count)
            RXB_PUSH(arena, all, (rivals){.kind = kind});
        RXB_PUSH(arena, all.at[place].entrants, entrant_of(arena, series));
    }
    return all;
}

bool entrant_is_plain(const entrant *who) {
    return !who->flags[FLAG_EMPTY_MOVES] && !who->flags[FLAG_STATE_SETS];
}

void entrant_append_name(rxb_text *page, const entrant *who, bool *met) {
    io_append_html(page, who->series->label);
    for (entrant_flag i = 0; i < FLAGS; i++) {
        if (who->flags[i])
            rxb_append_format(page, "&nbsp;<span class=flag>%s</span>", flags[i].flag);
        met[i] |= who->flags[i];
    }
}

void rivals_append_legend(rxb_text *page, const bool *met) {
    rxb_text text = {.arena = page->arena};
    for (entrant_flag i = 0; i < FLAGS; i++)
        if (met[i])
            rxb_append_format(&text, "<span class=flag>%s</span> %s. ", flags[i].flag,
                              flags[i].meaning);
    if (text.length > 0)
        rxb_append_format(page, "<p class=small>%s</p>\n", rxb_string(&text));
}
