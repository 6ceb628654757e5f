/* A table of text, printed in aligned columns or as Markdown. */
#ifndef BENCH_IO_GRID_H
#define BENCH_IO_GRID_H

#include "base/name_table.h"
#include "bench/io/files.h"

typedef struct {
    rxb_arena *arena;
    uint32_t columns;
    uint32_t first_number; /* the columns from here on are set to the right */
    rxb_texts cells;       /* row by row, the headings first */
    rxb_indices bold;      /* the cells that Markdown sets in bold, ascending */
} text_grid;

static inline void grid_add(text_grid *grid, const char *cell) {
    RXB_PUSH(grid->arena, grid->cells, cell);
}

/* The columns that printable text takes on a terminal. */
int grid_width_of(rxb_arena *arena, const char *text);

/* Escapes the cells. */
void grid_print(rxb_text *out, const text_grid *grid, bool markdown);

/* The same for a table that is too long to keep. `fill` adds one line's cells to an empty grid, and
 * is asked twice for each; line 0 is the headings. */
typedef void grid_filler(text_grid *grid, uint32_t line, void *context);
void grid_write(io_output *out, text_grid empty, uint32_t lines, grid_filler *fill, void *context,
                bool markdown);

#endif
