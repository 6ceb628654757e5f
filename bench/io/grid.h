/* A table of text, printed in aligned columns, as Markdown or as CSV. */
#ifndef BENCH_IO_GRID_H
#define BENCH_IO_GRID_H

#include "bench/io/files.h"
#include "bench/io/text_list.h"

typedef enum { GRID_ALIGNED, GRID_MARKDOWN, GRID_CSV } grid_style;

typedef struct {
    rxb_arena *arena;
    uint32_t columns;
    uint32_t first_number; /* the columns from here on are set to the right */
    rxb_texts cells;       /* row by row, the headings first */
    rxb_indices bold;      /* the cells that Markdown sets in bold, ascending */
    bool headless;         /* its headings were printed before */
} text_grid;

#define GRID_ADD(grid, ...) TEXTS_APPEND((grid)->arena, &(grid)->cells, __VA_ARGS__)

/* "" for NAN. */
const char *grid_number(rxb_arena *arena, double number);

/* The columns that printable text takes on a terminal. */
int grid_width_of(rxb_arena *arena, const char *text);

/* Each of these escapes the cells. */
void grid_append_csv(rxb_text *out, const char *const *cells, size_t count);
void grid_print(rxb_text *out, const text_grid *grid, grid_style style);

/* The same for a table that is too long to keep. `fill` adds one line's cells to an empty grid, and
 * is asked twice for each; line 0 is the headings. */
typedef void grid_filler(text_grid *grid, uint32_t line, void *context);
void grid_write(io_output *out, text_grid empty, uint32_t lines, grid_filler *fill, void *context,
                grid_style style);

#endif
