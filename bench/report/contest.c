#include "bench/report/contest.h"

#include <math.h>
#include <rexbench/walk.h>

#include "bench/io/escape.h"

static const struct {
    const char *flag, *meaning;
} caveats[CAVEATS] = {
    [CAVEAT_EMPTY_MOVES] = {"ε", "has empty moves, which count as transitions"},
    [CAVEAT_STATE_SETS] = {"sets", "has sets of states in its rules, which are not counted"},
    [CAVEAT_RUNNER] = {"runner", "is a program of its own, and may build any kind of automaton"},
    [CAVEAT_UNVERIFIED] = {"unverified", "has automata here whose language was not checked"},
};

const char *contest_kind_name(rxb_builder_kind kind) {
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
    rxb_error error;
    const rxb_expr *const expr = rxb_parse(arena, text, strlen(text), &options, &error);
    if (!expr)
        rxb_rethrow(arena, &error);
    const rxb_automaton *const automaton = rxb_construct(arena, builder, expr, &options);
    for (uint64_t i = 0; i < rxb_automaton_transitions(automaton); i++)
        if (rxb_transition_label(automaton, i) == RXB_NO_INDEX)
            return true;
    return false;
}

static contestant contestant_of(rxb_arena *arena, const survey_track *track) {
    contestant who = {.track = track};
    who.caveats[CAVEAT_RUNNER] = !track->builder;
    who.caveats[CAVEAT_EMPTY_MOVES] = track->builder && makes_empty_moves(arena, track->builder);
    for (const reading *row = track->rows; row < track->rows + track->count; row++) {
        who.wrong |= row->status == ROW_WRONG;
        who.caveats[CAVEAT_STATE_SETS] |= !isnan(row->values[ROW_SET_SUM]);
        who.caveats[CAVEAT_UNVERIFIED] |=
            row->status == ROW_OK &&
            (row->verified == ROW_UNVERIFIED || row->verified == ROW_SAME_SIZES);
    }
    return who;
}

contests contests_of(rxb_arena *arena, const survey_group *group) {
    contests all = {0};
    const char *runners = NULL;
    for (uint32_t i = 0; i < group->tracks.count; i++) {
        const survey_track *const track = &group->tracks.at[i];
        /* Runners come last, so the builders' kinds are known by then. */
        if (!track->builder && !runners)
            runners = all.count == 1 ? all.at[0].kind : "runners";
        const char *const kind = track->builder ? contest_kind_name(track->builder->kind) : runners;
        uint32_t place = 0;
        while (place < all.count && strcmp(all.at[place].kind, kind) != 0)
            place++;
        if (place == all.count)
            RXB_PUSH(arena, all, (contest){.kind = kind});
        RXB_PUSH(arena, all.at[place].entrants, contestant_of(arena, track));
    }
    return all;
}

bool contestant_is_plain(const contestant *who) {
    return !who->caveats[CAVEAT_EMPTY_MOVES] && !who->caveats[CAVEAT_STATE_SETS];
}

void contestant_append_name(rxb_text *page, const contestant *who, bool *met) {
    io_append_html(page, who->track->algorithm);
    for (caveat i = 0; i < CAVEATS; i++) {
        if (who->caveats[i])
            rxb_append_format(page, "&nbsp;<span class=flag>%s</span>", caveats[i].flag);
        met[i] |= who->caveats[i];
    }
}

void contest_append_legend(rxb_text *page, const bool *met) {
    rxb_text text = {.arena = page->arena};
    for (caveat i = 0; i < CAVEATS; i++)
        if (met[i])
            rxb_append_format(&text, "<span class=flag>%s</span> %s. ", caveats[i].flag,
                              caveats[i].meaning);
    if (text.length > 0)
        rxb_append_format(page, "<p class=small>%s</p>\n", rxb_string(&text));
}
