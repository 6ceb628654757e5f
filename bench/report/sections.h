/* The parts of the report's pages. Each is one file, and appends nothing if it has no rows. */
#ifndef BENCH_REPORT_SECTIONS_H
#define BENCH_REPORT_SECTIONS_H

#include "bench/report/charts.h"
#include "bench/report/margins.h"

/* The page that section_failures fills. */
#define FAILURES_PAGE "failed.html"

/* As in "12 verified exactly". */
extern const char *const section_assurances[ROW_ASSURANCES];

/* The page of one family or file: its rankings, what was verified, and its plots. */
void section_family(report *out, const report_group *group, const kind_margins_list *kinds);

/* A table for each kind of automaton and each measure. */
void section_rankings(report *out, const kind_margins_list *kinds);

typedef void section_writer(report *out, const report_groups *groups);

/* Where cfp overtakes weighted-position. */
section_writer section_crossover;

/* Coupet-Grimal's table, and the DFA builders on the exponential families. */
section_writer section_dfa;

/* Follow against equation against their join, for trees. */
section_writer section_tree_quotients;

/* What compressing a bottom-up tree automaton saves. */
section_writer section_compression;

/* The cells that are not ok: all of them, and a line for each status. */
section_writer section_failures, section_failures_in_brief;

/* How much was verified, and on which machines and builds it was measured. */
void section_settings(report *out, const result_set *set);

/* The command behind each file. */
void section_commands(report *out, const result_set *set);

/* The table that opens the report: who is fastest and smallest on each family and file. */
typedef struct {
    rxb_arena *arena;
    bool shown[RANKINGS], met[FLAGS];
    rxb_texts kinds;
    RXB_VECTOR(rxb_text) lines; /* by kind of automaton, as HTML */
} report_matrix;

report_matrix matrix_start(const result_set *set);

/* `page` is the file with the group's details. */
void matrix_add(report_matrix *matrix, rxb_arena *scratch, const report_group *group,
                const char *page, const kind_margins *results);

void matrix_append(rxb_text *page, const report_matrix *matrix);

#endif
