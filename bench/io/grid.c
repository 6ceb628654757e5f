#include "bench/io/grid.h"

#include <utf8proc.h>

#include "base/utf8.h"
#include "bench/io/escape.h"

int grid_width_of(rxb_arena *arena, const char *text) {
    rxb_cursor cursor = rxb_cursor_on(arena, text, strlen(text));
    int width = 0;
    for (uint32_t code; (code = rxb_take(&cursor)) != RXB_NONE;)
        width += utf8proc_charwidth((utf8proc_int32_t)code);
    return width;
}

static void print_markdown(rxb_text *out, const text_grid *grid) {
    for (uint32_t i = 0, next_bold = 0; i < grid->cells.count; i++) {
        const bool bold = next_bold < grid->bold.count && grid->bold.at[next_bold] == i;
        next_bold += bold;
        rxb_append(out, bold ? "| **" : "| ");
        io_append_markdown(out, grid->cells.at[i]);
        rxb_append(out, bold ? "**" : "");
        rxb_append(out, (i + 1) % grid->columns ? " " : " |\n");
        if (i + 1 != grid->columns)
            continue;
        for (uint32_t column = 0; column < grid->columns; column++)
            rxb_append(out, column < grid->first_number ? "|---" : "|--:");
        rxb_append(out, "|\n");
    }
}

static void print_aligned(rxb_text *out, const text_grid *grid) {
    rxb_arena *const arena = grid->arena;
    const char **const cells = RXB_NEW(arena, const char *, grid->cells.count);
    int *const widths = RXB_ZEROS(arena, int, grid->columns);
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        cells[i] = io_escaped(arena, io_append_printable, grid->cells.at[i]);
        if (grid_width_of(arena, cells[i]) > widths[i % grid->columns])
            widths[i % grid->columns] = grid_width_of(arena, cells[i]);
    }
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const uint32_t column = i % grid->columns;
        const int pad = widths[column] - grid_width_of(arena, cells[i]);
        const int before = column < grid->first_number ? 0 : pad;
        rxb_append_format(out, "%*s%s%*s  ", before, "", cells[i], pad - before, "");
        if (column + 1 < grid->columns)
            continue;
        while (out->length > 0 && out->at[out->length - 1] == ' ')
            out->length--;
        rxb_append_char(out, '\n');
    }
}

void grid_print(rxb_text *out, const text_grid *grid, bool markdown) {
    (markdown ? print_markdown : print_aligned)(out, grid);
}
