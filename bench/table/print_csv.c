#include <inttypes.h>
#include <math.h>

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
static bool append_cell(rxb_text *out, const digest_line *line, const char *algorithm,
                        const char *measure, const digest_cell *cell) {
    const estimate *const e = &cell->estimate;
    const double place[] = {line->alphabet, line->size};
    const double figures[] = {
        (double)e->samples, e->mean, e->mean - e->reach, e->mean + e->reach, e->least,
        e->median,          e->most, (double)e->lost};
    io_append_csv(out, line->family);
    append_numbers(out, place, RXB_COUNT(place));
    rxb_append_char(out, ',');
    io_append_csv(out, algorithm);
    rxb_append_char(out, ',');
    io_append_csv(out, measure);
    append_numbers(out, figures, RXB_COUNT(figures));
    rxb_append_format(out, ",%s,%s,", e->exact ? "yes" : "no", cell->best ? "yes" : "no");
    bool unsafe = false;
    for (caveat which = 0; which < CAVEATS; which++) {
        if (e->caveats[which])
            rxb_append_format(out, "%s%s", unsafe ? " " : "", caveat_names[which]);
        unsafe |= e->caveats[which];
    }
    rxb_append_char(out, '\n');
    return unsafe;
}

rxb_texts digest_append_csv(rxb_text *out, const digest *d) {
    rxb_arena *const arena = out->arena;
    rxb_append(out, "family,alphabet,size,algorithm,measure,samples,mean,low,high,min,median,max,"
                    "lost,exact,best,unsafe\n");
    uint64_t unsafe = 0;
    double median_error = 0;
    for (const digest_line *line = d->lines.at; line < d->lines.at + d->lines.count; line++)
        for (uint32_t algorithm = 0; algorithm < d->algorithms.count; algorithm++)
            for (uint32_t measure = 0;
                 line->cells[algorithm] && measure < d->request->measures.count; measure++) {
                const digest_cell *const cell = digest_cell_at(line, algorithm, measure);
                unsafe += append_cell(out, line, d->algorithms.at[algorithm],
                                      d->request->measures.at[measure].text, cell);
                median_error = fmax(median_error, cell->estimate.median_error);
            }
    rxb_texts warnings = {0};
    if (unsafe > 0)
        RXB_PUSH(arena, warnings,
                 rxb_format(arena, "%" PRIu64 " mean%s unsafe; the last column says why", unsafe,
                            unsafe == 1 ? " is" : "s are"));
    if (median_error > 0)
        RXB_PUSH(arena, warnings,
                 rxb_format(arena,
                            "a median of over %d different values is rounded, by at most %.2g%%",
                            HISTOGRAM_EXACT_VALUES, 100 * median_error));
    return warnings;
}
