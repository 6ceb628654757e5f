#include <inttypes.h>

#include "bench/table/layout.h"

/* Returns whether the cell has a caveat. */
static bool append_cell(io_output *out, table_line line, const char *algorithm, const char *measure,
                        const table_cell *cell) {
    const estimate e = cell->estimate;
    const uint32_t count = cell->values.count;
    const quantiles spread = quantiles_of(cell->values.at, count);
    const double figures[] = {count,        e.mean,        e.mean - e.reach, e.mean + e.reach,
                              spread.least, spread.median, spread.most,      cell->rows - count};
    rxb_arena *const arena = out->scratch;
    rxb_texts cells = {0}, caveats = {0};
    TEXTS_APPEND(arena, &cells, line.group->family, grid_number(arena, line.group->alphabet),
                 grid_number(arena, line.size), algorithm, measure);
    for (size_t i = 0; i < RXB_COUNT(figures); i++)
        RXB_PUSH(arena, cells, grid_number(arena, figures[i]));
    for (table_caveat which = 0; which < CAVEATS; which++)
        if (cell->caveats[which])
            RXB_PUSH(arena, caveats, table_caveats[which].name);
    TEXTS_APPEND(arena, &cells, cell->exact ? "yes" : "no", cell->best ? "yes" : "no",
                 texts_joined(arena, caveats, " "), line.group->settings);
    grid_append_csv(&out->text, cells.at, cells.count);
    return caveats.count > 0;
}

const char *table_write_csv(io_output *out, const mean_table *table) {
    rxb_arena *const arena = out->text.arena, *const scratch = out->scratch;
    const uint32_t measures = table->request->formulas.count;
    rxb_append(&out->text,
               "family,alphabet,size,algorithm,measure,samples,mean,low,high,min,median,max,"
               "lost,exact,best,unsafe,settings\n");
    uint64_t unsafe = 0;
    doubts all = {0};
    for (uint32_t line = 0; line < table->lines.count; line++, rxb_rewind(scratch, 0)) {
        const table_cell **const cells = RXB_NEW(scratch, const table_cell *, measures);
        for (uint32_t measure = 0; measure < measures; measure++)
            cells[measure] = means_in_line(scratch, table, line, measure);
        for (uint32_t who = 0; who < table->algorithms.count; who++)
            for (uint32_t measure = 0; measure < measures && cells[measure][who].rows > 0;
                 measure++) {
                const table_cell *const cell = &cells[measure][who];
                unsafe += append_cell(out, table->lines.at[line], table->algorithms.at[who],
                                      table->request->formulas.at[measure].text, cell);
                for (uint32_t i = 0; i < cell->doubts.count; i++)
                    doubts_add(arena, &all, cell->doubts.at[i]);
            }
        io_spill(out);
    }
    return unsafe == 0
               ? NULL
               : rxb_format(arena,
                            "%" PRIu64 " mean%s unsafe, and the column of that name says why%s%s",
                            unsafe, unsafe == 1 ? " is" : "s are", all.count ? "; " : "",
                            doubts_text(arena, all, "", "value"));
}
