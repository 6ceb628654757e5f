/* Who may be compared with whom, and what a reader must know before comparing. */
#ifndef BENCH_REPORT_RIVALS_H
#define BENCH_REPORT_RIVALS_H

#include "bench/report/groups.h"

typedef enum {
    FLAG_EMPTY_MOVES,
    FLAG_STATE_SETS,
    FLAG_RUNNER,
    FLAG_UNVERIFIED,
    FLAGS
} entrant_flag;

typedef struct {
    const result_series *series;
    bool flags[FLAGS];
} entrant;

/* The algorithms that built one kind of automaton on one family or file. */
typedef struct {
    const char *kind; /* as in "word NFAs" */
    RXB_VECTOR(entrant) entrants;
} rivals;

typedef RXB_VECTOR(rivals) rivals_list;

/* The rows do not say what kind a runner builds. Runners join the builders if those are all of one
 * kind, and otherwise are ranked among themselves. */
rivals_list rivals_by_kind(rxb_arena *arena, const report_group *group);

const char *rivals_kind_name(rxb_builder_kind kind);

/* Its automaton has no empty moves and no sets in its rules, as far as is known. */
bool entrant_is_plain(const entrant *who);

/* The name and its flags, as HTML. They are noted in `met`, which has FLAGS entries. */
void entrant_append_name(rxb_text *page, const entrant *who, bool *met);

/* A paragraph that explains the flags that were met. */
void rivals_append_legend(rxb_text *page, const bool *met);

#endif
