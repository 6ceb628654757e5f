/* Which algorithm is best on one family or file, and by how much. */
#ifndef BENCH_REPORT_RANKING_H
#define BENCH_REPORT_RANKING_H

#include "bench/report/contest.h"

/* A ratio is to the least value that a ranked algorithm has on the same expression. */
typedef struct {
    const contestant *who;
    uint32_t built;          /* expressions on which it has this measure */
    uint32_t compared;       /* those of them that are shared; if 0, the rest is not set */
    double mean, mean_ratio; /* geometric */
    double worst_ratio;
    const reading *worst;
} ranking_entry;

typedef RXB_VECTOR(ranking_entry) ranking_entries;

typedef struct {
    row_value column;
    ranking_entries ranked;         /* the best first */
    ranking_entries unranked;       /* they built too little to compare, or a wrong automaton */
    uint32_t expressions;           /* that any algorithm has this measure on */
    uint32_t shared;                /* that every ranked one has it on, above zero */
    uint32_t zeros;                 /* that all of them have it on, but one as zero */
    double least_nodes, most_nodes; /* of the shared; NAN if the rows do not say */
} ranking;

ranking ranking_of(rxb_arena *arena, const contest *among, row_value column);

/* Whether two means are the same, but for rounding. */
bool ranking_ties(const ranking_entry *a, const ranking_entry *b);

/* All that the report ranks of one contest. A ranking without `expressions` was not measured. */
typedef enum {
    RANK_TIME,
    RANK_INSTRUCTIONS,
    RANK_STATES,
    RANK_TRANSITIONS,
    RANK_MEMORY,
    RANKINGS
} ranking_measure;

typedef struct {
    contest among;
    ranking by[RANKINGS];
} league;

typedef RXB_VECTOR(league) leagues;

/* One for each kind of automaton in the group. */
leagues leagues_of(rxb_arena *arena, const survey_group *group);

#endif
