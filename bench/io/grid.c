#include "bench/io/grid.h"

#include <math.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "base/utf8.h"
#include "bench/io/escape.h"

const char *grid_number(rxb_arena *arena, double number) {
    return isnan(number) ? "" : rxb_format(arena, "%.15g", number);
}

int grid_width_of(rxb_arena *arena, const char *text) {
    rxb_cursor cursor = rxb_cursor_on(arena, text, strlen(text));
    int width = 0;
    for (uint32_t code; (code = rxb_take(&cursor)) != RXB_NONE;)
        width += utf8proc_charwidth((utf8proc_int32_t)code);
    return width;
}

static const int *widen(const text_grid *grid, int *widths) {
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const int width = grid_width_of(
            grid->arena, io_escaped(grid->arena, io_append_printable, grid->cells.at[i]));
        if (width > widths[i % grid->columns])
            widths[i % grid->columns] = width;
    }
    return widths;
}

static void print_markdown(rxb_text *out, const text_grid *grid) {
    for (uint32_t i = 0, next_bold = 0; i < grid->cells.count; i++) {
        const bool bold = next_bold < grid->bold.count && grid->bold.at[next_bold] == i;
        next_bold += bold;
        rxb_append(out, bold ? "| **" : "| ");
        io_append_markdown(out, grid->cells.at[i]);
        rxb_append(out, bold ? "**" : "");
        rxb_append(out, (i + 1) % grid->columns ? " " : " |\n");
        if (i + 1 != grid->columns || grid->headless)
            continue;
        for (uint32_t column = 0; column < grid->columns; column++)
            rxb_append(out, column < grid->first_number ? "|---" : "|--:");
        rxb_append(out, "|\n");
    }
}

static void print_aligned(rxb_text *out, const text_grid *grid, const int *widths) {
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const char *const cell = io_escaped(grid->arena, io_append_printable, grid->cells.at[i]);
        const uint32_t column = i % grid->columns;
        const int pad = widths[column] - grid_width_of(grid->arena, cell);
        const int before = column < grid->first_number ? 0 : pad;
        rxb_append_format(out, "%*s%s%*s  ", before, "", cell, pad - before, "");
        if (column + 1 < grid->columns)
            continue;
        while (out->length > 0 && out->at[out->length - 1] == ' ')
            out->length--;
        rxb_append_char(out, '\n');
    }
}

/* A negative number needs no guard against being taken for a formula. */
void grid_append_csv(rxb_text *out, const char *const *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char *end;
        const bool negative = *cells[i] == '-' && isfinite(strtod(cells[i], &end)) && !*end;
        (negative ? rxb_append : io_append_csv)(out, cells[i]);
        rxb_append_char(out, i + 1 < count ? ',' : '\n');
    }
}

void grid_print(rxb_text *out, const text_grid *grid, grid_style style) {
    if (style == GRID_ALIGNED)
        print_aligned(out, grid, widen(grid, RXB_ZEROS(grid->arena, int, grid->columns)));
    else if (style == GRID_MARKDOWN)
        print_markdown(out, grid);
    else
        for (uint32_t i = 0; i < grid->cells.count; i += grid->columns)
            grid_append_csv(out, grid->cells.at + i, grid->columns);
}

void grid_write(io_output *out, text_grid empty, uint32_t lines, grid_filler *fill, void *context,
                grid_style style) {
    int *const widths = RXB_ZEROS(empty.arena, int, empty.columns);
    const size_t mark = rxb_mark(empty.arena);
    for (int printing = style != GRID_ALIGNED; printing < 2; printing++)
        for (uint32_t line = 0; line <= lines; line++, rxb_rewind(empty.arena, mark)) {
            text_grid grid = empty;
            grid.headless = line > 0;
            fill(&grid, line, context);
            if (!printing)
                widen(&grid, widths);
            else if (style == GRID_ALIGNED)
                print_aligned(&out->text, &grid, widths);
            else
                grid_print(&out->text, &grid, style);
            io_spill(out);
        }
}
