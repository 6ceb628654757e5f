/* Who may be compared with whom, and what a reader must know before comparing. */
#ifndef BENCH_REPORT_CONTEST_H
#define BENCH_REPORT_CONTEST_H

#include "bench/report/survey.h"

typedef enum {
    CAVEAT_EMPTY_MOVES,
    CAVEAT_STATE_SETS,
    CAVEAT_RUNNER,
    CAVEAT_UNVERIFIED,
    CAVEATS
} caveat;

typedef struct {
    const survey_track *track;
    bool caveats[CAVEATS];
    bool wrong; /* on some expression of the group */
} contestant;

/* The algorithms that built one kind of automaton on one family or file. */
typedef struct {
    const char *kind; /* as in "word NFAs" */
    RXB_VECTOR(contestant) entrants;
} contest;

typedef RXB_VECTOR(contest) contests;

/* The rows do not say what kind a runner builds. Runners join the builders if those are all of one
 * kind, and otherwise have a contest of their own. */
contests contests_of(rxb_arena *arena, const survey_group *group);

const char *contest_kind_name(rxb_builder_kind kind);

/* Its automaton has no empty moves and no sets in its rules, as far as is known. */
bool contestant_is_plain(const contestant *who);

/* The name and its caveats' flags, as HTML. They are noted in `met`, which has CAVEATS entries. */
void contestant_append_name(rxb_text *page, const contestant *who, bool *met);

/* A paragraph that explains the flags that were met. */
void contest_append_legend(rxb_text *page, const bool *met);

#endif
