/* Which algorithm is best on one family or file, and by how much. */
#ifndef BENCH_REPORT_MARGINS_H
#define BENCH_REPORT_MARGINS_H

#include "bench/report/rivals.h"
#include "bench/stats/ranking.h"

/* A ratio is to the least value that a ranked algorithm has on the same expression. */
typedef struct {
    uint32_t compared; /* shared expressions that it built; if 0, the rest is not set */
    double mean_ratio; /* geometric */
    double worst_ratio;
    const measurement *worst;
} margin;

typedef struct {
    row_value column;
    const entrant *entrants;
    ranking ranking;
    margin *margins;                /* by entrant */
    double least_nodes, most_nodes; /* of the shared expressions; NAN if the rows do not say */
} column_margins;

/* All that the report ranks among some rivals. A ranking without `expressions` was not measured. */
typedef enum {
    RANK_TIME,
    RANK_INSTRUCTIONS,
    RANK_STATES,
    RANK_TRANSITIONS,
    RANK_MEMORY,
    RANKINGS
} ranking_measure;

extern const row_value margins_columns[RANKINGS];

typedef struct {
    rivals among;
    column_margins by[RANKINGS];
} kind_margins;

typedef RXB_VECTOR(kind_margins) kind_margins_list;

/* One for each kind of automaton in the group. */
kind_margins_list margins_of(rxb_arena *arena, const report_group *group);

#endif
