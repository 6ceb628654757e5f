#include "bench/io/escape.h"
#include "bench/io/grid.h"
#include "bench/table/print.h"
#include "bench/table/sheet.h"

/* What follows the mean. */
static const char *tail_of(rxb_arena *arena, const sheet_cell *cell, bool markdown) {
    const char *const star = cell->best && !markdown ? "*" : "";
    return rxb_format(arena, "%s%s%s%s%s", cell->number.reach ? " ± " : "",
                      cell->number.reach ? cell->number.reach : "",
                      *star || *cell->marks ? " " : "", star, cell->marks);
}

/* Tails of one width put the ends of the means under each other. */
static int *tail_widths(rxb_arena *arena, const sheet *s) {
    int *const widths = RXB_ZEROS(arena, int, s->algorithms);
    for (size_t i = 0; i < (size_t)s->lines * s->algorithms; i++) {
        const int width = grid_width_of(arena, tail_of(arena, &s->cells[i], false));
        if (width > widths[i % s->algorithms])
            widths[i % s->algorithms] = width;
    }
    return widths;
}

static void add_cell(text_grid *grid, const sheet_cell *cell, int tail_width, bool markdown) {
    rxb_arena *const arena = grid->arena;
    if (cell->best)
        RXB_PUSH(arena, grid->bold, grid->cells.count);
    if (cell->word) {
        grid_add(grid, cell->word);
        return;
    }
    const char *const tail = tail_of(arena, cell, markdown);
    const int pad = markdown ? 0 : tail_width - grid_width_of(arena, tail);
    grid_add(grid, rxb_format(arena, "%s%s%s%*s", cell->exact ? "= " : "", cell->number.mean, tail,
                              pad, ""));
}

static void append_grid(rxb_text *out, const sheet *s, bool markdown) {
    text_grid grid = {.arena = out->arena, .columns = s->headings.count, .first_number = 1};
    const int *const widths = tail_widths(out->arena, s);
    for (uint32_t i = 0; i < s->headings.count; i++)
        grid_add(&grid, s->headings.at[i]);
    for (size_t line = 0; line < s->lines; line++) {
        for (uint32_t i = 0; i < s->labels; i++)
            grid_add(&grid, s->label_texts[line * s->labels + i]);
        for (uint32_t i = 0; i < s->algorithms; i++)
            add_cell(&grid, &s->cells[line * s->algorithms + i], widths[i], markdown);
    }
    grid_print(out, &grid, markdown);
}

static void append_sheet(rxb_text *out, const sheet *s, bool markdown) {
    io_escape *const escape = markdown ? io_append_markdown : io_append_printable;
    escape(out, s->title);
    rxb_append(out, "\n\n");
    append_grid(out, s, markdown);
    if (s->best_meaning || s->notes.count > 0)
        rxb_append_char(out, '\n');
    if (s->best_meaning)
        rxb_append_format(out, "%s %s\n", markdown ? "- **Bold**:" : "*", s->best_meaning);
    for (uint32_t i = 0; i < s->notes.count; i++) {
        rxb_append(out, markdown ? "- " : "");
        escape(out, s->notes.at[i]);
        rxb_append_char(out, '\n');
    }
}

void digest_append_text(rxb_text *out, const digest *d, bool markdown) {
    for (uint32_t measure = 0; measure < d->request->measures.count; measure++) {
        const sheet s = sheet_of(out->arena, d, measure);
        rxb_append(out, measure ? "\n" : "");
        append_sheet(out, &s, markdown);
    }
}
