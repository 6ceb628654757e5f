#include "bench/table/sheet.h"

#include <inttypes.h>
#include <math.h>

enum { NAMED_LOSSES = 8 };

typedef enum { FAMILY, ALPHABET, SIZE, SAMPLES, LABELS } label;

static const char *const label_headings[LABELS] = {"family", "alphabet", "size", "samples"};

static const struct {
    const char *mark, *meaning;
} legends[CAVEATS] = {
    [CAVEAT_LOST] = {"‡", "unsafe: samples were lost, and the mean is of the others."},
    [CAVEAT_HEAVY_TAIL] =
        {"†", "unsafe: a heavy tail, so the interval may be too narrow; take more samples."},
    [CAVEAT_FEW] = {"§", "unsafe: too few samples to trust an interval."},
    [CAVEAT_PARTIAL] =
        {"¶", "unsafe: only some members of the family are there, and they are no random sample."},
};

static const char *number_label(rxb_arena *arena, double number) {
    return isnan(number) ? "" : rxb_format(arena, "%.15g", number);
}

/* With those that were lost. Where the algorithms differ in it, a range. */
static const char *samples_label(rxb_arena *arena, const digest *d, const digest_line *line) {
    uint64_t least = UINT64_MAX, most = 0;
    for (uint32_t algorithm = 0; algorithm < d->algorithms.count; algorithm++) {
        const digest_cell *const cell = digest_cell_at(line, algorithm, 0);
        if (!cell)
            continue;
        const uint64_t rows = cell->estimate.samples + cell->estimate.lost;
        least = rows < least ? rows : least;
        most = rows > most ? rows : most;
    }
    return least == most ? rxb_format(arena, "%" PRIu64, most)
                         : rxb_format(arena, "%" PRIu64 "–%" PRIu64, least, most);
}

static const char *label_of(rxb_arena *arena, const digest *d, const digest_line *line,
                            label which) {
    return which == FAMILY    ? line->family
           : which == SAMPLES ? samples_label(arena, d, line)
                              : number_label(arena, which == SIZE ? line->size : line->alphabet);
}

/* A label that no line has gets no column. */
static void add_labels(rxb_arena *arena, sheet *s, const digest *d) {
    label shown[LABELS];
    for (label which = 0; which < LABELS; which++) {
        bool used = which == FAMILY;
        for (uint32_t i = 0; !used && i < s->lines; i++)
            used = *label_of(arena, d, &d->lines.at[i], which);
        if (!used)
            continue;
        shown[s->labels++] = which;
        RXB_PUSH(arena, s->headings, label_headings[which]);
    }
    s->label_texts = rxb_alloc(arena, s->lines, s->labels * sizeof *s->label_texts);
    for (size_t i = 0; i < (size_t)s->lines * s->labels; i++)
        s->label_texts[i] = label_of(arena, d, &d->lines.at[i / s->labels], shown[i % s->labels]);
}

static void find_groups(rxb_arena *arena, sheet *s, const digest_line *lines) {
    s->starts_group = RXB_ZEROS(arena, bool, s->lines);
    for (uint32_t i = 1; i < s->lines; i++)
        s->starts_group[i] =
            lines[i].family_rank != lines[i - 1].family_rank || lines[i].size < lines[i - 1].size;
}

static const char *loss_name(const estimate *e) {
    return e->commonest_loss == ROW_OK ? "no value" : row_status_names[e->commonest_loss];
}

static sheet_cell cell_from(rxb_arena *arena, const digest_cell *cell) {
    if (!cell || cell->estimate.samples == 0)
        return (sheet_cell){.word = cell ? loss_name(&cell->estimate) : "", .marks = ""};
    const estimate *const e = &cell->estimate;
    rxb_text marks = {.arena = arena};
    for (caveat which = 0; which < CAVEATS; which++)
        rxb_append(&marks, e->caveats[which] ? legends[which].mark : "");
    const char *const marks_text = rxb_string(&marks);
    return (sheet_cell){round_to_interval(arena, e->mean, e->reach), NULL, marks_text, e->exact,
                        cell->best};
}

static const char *describe_loss(rxb_arena *arena, const digest_line *line, const char *algorithm,
                                 const estimate *e) {
    rxb_text text = {.arena = arena};
    rxb_append_format(&text, "%s %s", legends[CAVEAT_LOST].mark, line->family);
    if (!isnan(line->alphabet))
        rxb_append_format(&text, ", alphabet %.15g", line->alphabet);
    if (!isnan(line->size))
        rxb_append_format(&text, ", size %.15g", line->size);
    rxb_append_format(&text, ": %s lost %" PRIu64 " of %" PRIu64 " (%s).", algorithm, e->lost,
                      e->lost + e->samples, loss_name(e));
    return rxb_string(&text);
}

static void note_losses(rxb_arena *arena, sheet *s, const digest *d, uint32_t measure) {
    uint64_t cells = 0;
    for (const digest_line *line = d->lines.at; line < d->lines.at + s->lines; line++)
        for (uint32_t algorithm = 0; algorithm < s->algorithms; algorithm++) {
            const digest_cell *const cell = digest_cell_at(line, algorithm, measure);
            if (cell && cell->estimate.samples > 0 && cell->estimate.lost > 0 &&
                cells++ < NAMED_LOSSES)
                RXB_PUSH(arena, s->notes,
                         describe_loss(arena, line, d->algorithms.at[algorithm], &cell->estimate));
        }
    if (cells > NAMED_LOSSES)
        RXB_PUSH(arena, s->notes,
                 rxb_format(arena, "%s and %" PRIu64 " more.", legends[CAVEAT_LOST].mark,
                            cells - NAMED_LOSSES));
}

static void explain_marks(rxb_arena *arena, sheet *s, const digest *d, uint32_t measure) {
    bool exact = false, best = false, intervals = false, caveats[CAVEATS] = {0};
    for (const sheet_cell *cell = s->cells; cell < s->cells + (size_t)s->lines * s->algorithms;
         cell++) {
        exact |= cell->exact;
        best |= cell->best;
        intervals |= cell->number.reach != NULL;
        for (caveat which = 0; which < CAVEATS; which++)
            caveats[which] |= strstr(cell->marks, legends[which].mark) != NULL;
    }
    s->title = rxb_format(arena, "Mean of %s%s", d->request->measures.at[measure].text,
                          intervals ? ", with its 95% interval" : "");
    if (best)
        s->best_meaning = d->request->best == BEST_LEAST ? "the least mean in its line."
                                                         : "the greatest mean in its line.";
    if (exact)
        RXB_PUSH(arena, s->notes, "= exact: the mean over every member of the family.");
    for (caveat which = 0; which < CAVEATS; which++) {
        if (caveats[which])
            RXB_PUSH(arena, s->notes,
                     rxb_format(arena, "%s %s", legends[which].mark, legends[which].meaning));
        if (which == CAVEAT_LOST)
            note_losses(arena, s, d, measure);
    }
}

sheet sheet_of(rxb_arena *arena, const digest *d, uint32_t measure) {
    sheet s = {.lines = d->lines.count, .algorithms = d->algorithms.count};
    add_labels(arena, &s, d);
    find_groups(arena, &s, d->lines.at);
    for (uint32_t algorithm = 0; algorithm < s.algorithms; algorithm++)
        RXB_PUSH(arena, s.headings, d->algorithms.at[algorithm]);
    s.cells = rxb_alloc(arena, s.lines, s.algorithms * sizeof *s.cells);
    sheet_cell *cell = s.cells;
    for (uint32_t line = 0; line < s.lines; line++)
        for (uint32_t algorithm = 0; algorithm < s.algorithms; algorithm++)
            *cell++ = cell_from(arena, digest_cell_at(&d->lines.at[line], algorithm, measure));
    explain_marks(arena, &s, d, measure);
    return s;
}
