/* One measure's table, laid out for reading with its texts not yet escaped, and the formats. */
#ifndef BENCH_TABLE_LAYOUT_H
#define BENCH_TABLE_LAYOUT_H

#include "bench/io/grid.h"
#include "bench/table/estimate.h"
#include "bench/table/means.h"

typedef struct {
    rounded number;   /* its mean is NULL if there is none */
    const char *word; /* in place of a mean: the cause, or "" for no rows */
    const char *marks;
    bool exact, best;
} layout_cell;

typedef struct {
    rxb_texts labels;
    layout_cell *cells; /* by algorithm */
    bool starts_group;  /* its family, or its run of sizes, is a new one */
} layout_line;

typedef struct {
    const mean_table *table;
    uint32_t measure;
    const char *title;
    rxb_indices labels;       /* those that are shown */
    rxb_texts headings;       /* of those, and then the algorithms */
    int *tail_widths;         /* by algorithm: the widest layout_tail */
    const char *best_meaning; /* NULL if no cell is marked as the best */
    rxb_texts notes;
} table_layout;

/* It rewinds `scratch`. */
table_layout layout_of(rxb_arena *arena, rxb_arena *scratch, const mean_table *table,
                       uint32_t measure);

layout_line layout_line_at(rxb_arena *arena, const table_layout *layout, uint32_t number);

/* What follows the mean in plain text: its interval and its marks. */
const char *layout_tail(rxb_arena *arena, const layout_cell *cell, bool with_star);

void table_write_text(io_output *out, const mean_table *table, bool markdown);

/* Floats for a paper that loads booktabs, or else a whole document. */
void table_write_latex(io_output *out, const mean_table *table, bool standalone);

/* Returns a warning or NULL, since it has no place for notes. */
const char *table_write_csv(io_output *out, const mean_table *table);

#endif
