/* The sections of the report. Each is one file, and appends nothing if it finds no rows for it. */
#ifndef BENCH_REPORT_SECTIONS_H
#define BENCH_REPORT_SECTIONS_H

#include "bench/report/charts.h"

/* As in "12 verified exactly". */
extern const char *const section_assurances[ROW_ASSURANCES];

/* Below its heading: a table and the plots of one family or file. */
void section_family(report *out, const survey_group *group);

typedef void section_writer(report *out, const survey *groups);

/* Where cfp overtakes weighted-position. */
section_writer section_crossover;

/* Coupet-Grimal's table, and the DFA builders on the exponential families. */
section_writer section_dfa;

/* Follow against equation against their join, for trees. */
section_writer section_tree_quotients;

/* What compressing a bottom-up tree automaton saves. */
section_writer section_compression;

/* The cells that are not ok. */
section_writer section_failures;

#endif
