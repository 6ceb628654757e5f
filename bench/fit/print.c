#include "bench/fit/print.h"

#include <math.h>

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
        fit_family_of(arena, it),
        it->series.algorithm,
        fit_range_of(arena, it),
        number(arena, it->exponent.value),
        number(arena, it->exponent.low),
        number(arena, it->exponent.high),
        it->ratio.count ? rxb_format(arena, "%.4g", RXB_TOP(it->ratio).y) : "",
        fit_verdict_names[it->ruling.verdict],
        fit_reason_of(arena, it),
        known ? order_formula(arena, growth->at_least, it->series.x) : "",
        known ? order_formula(arena, growth->at_most, it->series.x) : "",
        growth->status == GROWTH_ONE_CLASS ? rxb_format(arena, "%.3g", growth->constant) : ""};
    for (uint32_t i = 0; i < shown.count; i++)
        grid_add(grid, cells[shown.at[i]]);
}

static text_grid tabulate(rxb_arena *arena, fit_kind kind, fit_style style, fit_findings findings) {
    const char *const x = findings.at[0].series.x, *const last =
                                                       kind == FIT_LIMIT ? "mean" : "ratio";
    const char *const headings[COLUMNS] = {"family", "algorithm", x,         "exponent",
                                           "low",    "high",      last,      "verdict",
                                           "note",   "at_least",  "at_most", "constant"};
    const rxb_indices shown = columns_shown(arena, kind, style);
    text_grid grid = {.arena = arena, .columns = shown.count, .first_number = shown.count};
    for (uint32_t i = 0; i < shown.count; i++)
        grid_add(&grid, headings[shown.at[i]]);
    for (uint32_t i = 0; i < findings.count; i++)
        add_finding(&grid, shown, &findings.at[i]);
    return grid;
}

static void print_csv(rxb_text *out, const text_grid *grid) {
    for (uint32_t i = 0; i < grid->cells.count; i++) {
        const char *const cell = grid->cells.at[i];
        const bool is_number = cell[strspn(cell, "-.0123456789")] == '\0';
        (is_number ? rxb_append : io_append_csv)(out, cell);
        rxb_append_char(out, (i + 1) % grid->columns ? ',' : '\n');
    }
}

void fit_append_findings(rxb_text *out, fit_kind kind, fit_style style, fit_findings findings) {
    const text_grid grid = tabulate(out->arena, kind, style, findings);
    if (style == FIT_AS_CSV)
        print_csv(out, &grid);
    else
        grid_print(out, &grid, style == FIT_AS_MARKDOWN);
}
