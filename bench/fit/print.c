#include "bench/fit/print.h"

#include "bench/io/escape.h"
#include "bench/io/grid.h"

static const char *number(rxb_arena *arena, double value) {
    /* Adding 0 turns -0 into 0. */
    return isnan(value) ? "" : rxb_format(arena, "%.3f", round(value * 1000) / 1000 + 0.0);
}

typedef enum {
    FAMILY,
    ALGORITHM,
    RANGE,
    EXPONENT,
    LOW,
    HIGH,
    LAST,
    VERDICT,
    NOTE,
    AT_LEAST,
    AT_MOST,
    CONSTANT,
    COLUMNS
} column;

/* People want the long note last. Scripts want each column where it has always been. */
static rxb_indices columns_shown(rxb_arena *arena, fit_kind kind, fit_style style) {
    rxb_indices shown = {0};
    for (column it = 0; it < COLUMNS; it++) {
        const bool absent = kind == FIT_EXPONENT && (it == LAST || it == VERDICT);
        if (!absent && (it != NOTE || style == FIT_AS_CSV))
            RXB_PUSH(arena, shown, it);
    }
    if (style != FIT_AS_CSV)
        RXB_PUSH(arena, shown, NOTE);
    return shown;
}

static void add_finding(text_grid *grid, rxb_indices shown, const fit_finding *it) {
    rxb_arena *const arena = grid->arena;
    const fit_growth *const growth = &it->ruling.growth;
    const bool known = growth->status >= GROWTH_RANGE;
    const char *const cells[COLUMNS] = {
        it->series->group->label,
        it->series->label,
        fit_range_of(arena, it),
        number(arena, it->exponent.value),
        number(arena, it->exponent.low),
        number(arena, it->exponent.high),
        it->ratio.count ? rxb_format(arena, "%.4g", RXB_TOP(it->ratio).y) : "",
        fit_verdict_names[it->ruling.verdict],
        fit_reason_of(arena, it),
        known ? order_formula(arena, growth->at_least, it->x) : "",
        known ? order_formula(arena, growth->at_most, it->x) : "",
        growth->status == GROWTH_ONE_CLASS ? rxb_format(arena, "%.3g", growth->constant) : ""};
    for (uint32_t i = 0; i < shown.count; i++)
        grid_add(grid, cells[shown.at[i]]);
}

typedef struct {
    fit_kind kind;
    fit_style style;
    fit_findings findings;
    rxb_indices shown;
} listing;

static void fill_line(text_grid *grid, uint32_t line, void *context) {
    const listing *const l = context;
    const char *const last = l->kind == FIT_LIMIT ? "mean" : "ratio";
    const char *const headings[COLUMNS] = {
        "family",  "algorithm", l->findings.at[0].x, "exponent", "low",     "high", last,
        "verdict", "note",      "at_least",          "at_most",  "constant"};
    for (uint32_t i = 0; line == 0 && i < l->shown.count; i++)
        grid_add(grid, headings[l->shown.at[i]]);
    if (line > 0)
        add_finding(grid, l->shown, &l->findings.at[line - 1]);
}

static void print_csv(rxb_text *out, const text_grid *grid) {
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const char *const cell = grid->cells.at[i];
        const bool is_number = cell[strspn(cell, "-.0123456789")] == '\0';
        (is_number ? rxb_append : io_append_csv)(out, cell);
        rxb_append_char(out, (i + 1) % grid->columns ? ',' : '\n');
    }
}

static void write_lines(io_output *out, rxb_arena *scratch, void *context) {
    const listing *const l = context;
    const text_grid empty = {scratch, l->shown.count, .first_number = l->shown.count};
    if (l->style != FIT_AS_CSV)
        grid_write(out, empty, l->findings.count, fill_line, context, l->style == FIT_AS_MARKDOWN);
    for (uint32_t line = 0; l->style == FIT_AS_CSV && line <= l->findings.count;
         line++, rxb_rewind(scratch, 0)) {
        text_grid grid = empty;
        fill_line(&grid, line, context);
        print_csv(&out->text, &grid);
        io_spill(out);
    }
}

void fit_print(rxb_arena *arena, fit_kind kind, fit_style style, fit_findings findings) {
    io_write_in_parts(arena, "-", write_lines,
                      &(listing){kind, style, findings, columns_shown(arena, kind, style)});
}
