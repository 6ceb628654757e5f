#include "bench/io/escape.h"

#include "bench/table/layout.h"

typedef struct {
    table_layout layout;
    bool markdown;
} printing;

/* Tails of one width put the ends of the means under each other. */
static void fill_line(text_grid *grid, uint32_t number, void *context) {
    const printing *const p = context;
    rxb_arena *const arena = grid->arena;
    if (number == 0) {
        grid->cells = p->layout.headings;
        return;
    }
    const layout_line line = layout_line_at(arena, &p->layout, number - 1);
    grid->cells = line.labels;
    for (uint32_t i = 0; i < p->layout.table->algorithms.count; i++) {
        const layout_cell *const cell = &line.cells[i];
        const char *const tail = layout_tail(arena, cell, !p->markdown);
        const int pad = p->markdown ? 0 : p->layout.tail_widths[i] - grid_width_of(arena, tail);
        if (cell->best)
            RXB_PUSH(arena, grid->bold, grid->cells.count);
        GRID_ADD(grid, cell->word ? cell->word
                                  : rxb_format(arena, "%s%s%s%*s", cell->exact ? "= " : "",
                                               cell->number.mean, tail, pad, ""));
    }
}

void table_write_text(io_output *out, const mean_table *table, bool markdown) {
    io_escape *const escape = markdown ? io_append_markdown : io_append_printable;
    rxb_text *const text = &out->text;
    for (uint32_t measure = 0; measure < table->request->formulas.count; measure++) {
        printing p = {layout_of(text->arena, out->scratch, table, measure), markdown};
        const table_layout *const s = &p.layout;
        rxb_append(text, measure ? "\n" : "");
        escape(text, s->title);
        rxb_append(text, "\n\n");
        const text_grid empty = {out->scratch, s->headings.count,
                                 .first_number = texts_have(s->headings, "settings") ? 2 : 1};
        grid_write(out, empty, table->lines.count, fill_line, &p,
                   markdown ? GRID_MARKDOWN : GRID_ALIGNED);
        rxb_append(text, s->best_meaning || s->notes.count > 0 ? "\n" : "");
        if (s->best_meaning)
            rxb_append_format(text, "%s %s\n", markdown ? "- **Bold**:" : "*", s->best_meaning);
        for (uint32_t i = 0; i < s->notes.count; i++) {
            rxb_append(text, markdown ? "- " : "");
            escape(text, s->notes.at[i]);
            rxb_append_char(text, '\n');
        }
    }
}
