#include <inttypes.h>

#include "bench/io/escape.h"
#include "bench/table/print.h"

static void append_numbers(rxb_text *out, const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        rxb_append_char(out, ',');
        if (!isnan(numbers[i]))
            rxb_append_format(out, "%.15g", numbers[i]);
    }
}

/* Returns whether the cell has a caveat. */
static bool append_cell(rxb_text *out, table_line line, const char *algorithm, const char *measure,
                        const table_cell *cell) {
    const estimate e = cell->estimate;
    const uint32_t count = cell->values.count;
    const quantiles spread =
        count ? quantiles_of(cell->values.at, count) : (quantiles){NAN, NAN, NAN, NAN, NAN};
    const double place[] = {line.group->alphabet, line.size};
    const double figures[] = {count,        e.mean,        e.mean - e.reach, e.mean + e.reach,
                              spread.least, spread.median, spread.most,      cell->rows - count};
    io_append_csv(out, line.group->family);
    append_numbers(out, place, RXB_COUNT(place));
    rxb_append_char(out, ',');
    io_append_csv(out, algorithm);
    rxb_append_char(out, ',');
    io_append_csv(out, measure);
    append_numbers(out, figures, RXB_COUNT(figures));
    rxb_append_format(out, ",%s,%s,", cell->exact ? "yes" : "no", cell->best ? "yes" : "no");
    bool unsafe = false;
    for (table_caveat which = 0; which < CAVEATS; which++) {
        if (cell->caveats[which])
            rxb_append_format(out, "%s%s", unsafe ? " " : "", table_caveats[which].name);
        unsafe |= cell->caveats[which];
    }
    rxb_append_char(out, ',');
    io_append_csv(out, line.group->settings);
    rxb_append_char(out, '\n');
    return unsafe;
}

const char *table_write_csv(io_output *out, rxb_arena *scratch, const mean_table *table) {
    rxb_arena *const arena = out->text.arena;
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
                unsafe += append_cell(&out->text, table->lines.at[line], table->algorithms.at[who],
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
