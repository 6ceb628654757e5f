#include "bench/table/layout.h"

#include <inttypes.h>

#include "bench/io/grid.h"

enum { NAMED_DOUBTS = 8 };

typedef enum { FAMILY, SETTINGS, ALPHABET, SIZE, SAMPLES, LABELS } label;

static const char *const label_headings[LABELS] = {"family", "settings", "alphabet", "size",
                                                   "samples"};

static const char *number_label(rxb_arena *arena, const char *before, double number) {
    return isnan(number) ? "" : rxb_format(arena, "%s%.15g", before, number);
}

/* With those that were lost. Where the algorithms differ in it, a range. */
static const char *samples_label(rxb_arena *arena, const table_cell *cells, uint32_t count) {
    uint32_t least = UINT32_MAX, most = 0;
    for (uint32_t i = 0; i < count; i++) {
        least = cells[i].rows > 0 && cells[i].rows < least ? cells[i].rows : least;
        most = cells[i].rows > most ? cells[i].rows : most;
    }
    return least == most ? rxb_format(arena, "%u", most) : rxb_format(arena, "%u–%u", least, most);
}

static layout_cell cell_from(rxb_arena *arena, const table_cell *cell, const char *algorithm) {
    if (cell->values.count == 0)
        return (layout_cell){.word = doubts_causes(arena, cell->doubts, algorithm), .marks = ""};
    rxb_text marks = {.arena = arena};
    for (table_caveat which = 0; which < CAVEATS; which++)
        rxb_append(&marks, cell->caveats[which] ? table_caveats[which].mark : "");
    const char *const text = rxb_string(&marks);
    return (layout_cell){round_to_interval(arena, cell->estimate.mean, cell->estimate.reach), NULL,
                         text, cell->exact, cell->best};
}

layout_line layout_line_at(rxb_arena *arena, const table_layout *layout, uint32_t number) {
    const rxb_texts algorithms = layout->table->algorithms;
    const table_line *const line = &layout->table->lines.at[number];
    const table_cell *const cells = means_in_line(arena, layout->table, number, layout->measure);
    const char *const labels[LABELS] = {
        line->group->family, line->group->settings, number_label(arena, "", line->group->alphabet),
        number_label(arena, "", line->size), samples_label(arena, cells, algorithms.count)};
    layout_line out = {.cells = RXB_NEW(arena, layout_cell, algorithms.count),
                       .starts_group = number > 0 && (line->group->first_sibling !=
                                                          line[-1].group->first_sibling ||
                                                      line->size < line[-1].size)};
    for (uint32_t i = 0; i < layout->labels.count; i++)
        RXB_PUSH(arena, out.labels, labels[layout->labels.at[i]]);
    for (uint32_t i = 0; i < algorithms.count; i++)
        out.cells[i] = cell_from(arena, &cells[i], algorithms.at[i]);
    return out;
}

const char *layout_tail(rxb_arena *arena, const layout_cell *cell, bool with_star) {
    const char *const star = cell->best && with_star ? "*" : "";
    return rxb_format(arena, "%s%s%s%s%s", cell->number.reach ? " ± " : "",
                      cell->number.reach ? cell->number.reach : "",
                      *star || *cell->marks ? " " : "", star, cell->marks);
}

/* A label that no line has gets no column. Nor do settings that all have: the title names those. */
static void choose_labels(rxb_arena *arena, table_layout *layout) {
    const mean_table *const table = layout->table;
    bool used[LABELS] = {[FAMILY] = true, [SAMPLES] = true};
    for (const table_line *line = table->lines.at; line <= &RXB_TOP(table->lines); line++) {
        used[SETTINGS] |= strcmp(line->group->settings, table->lines.at->group->settings) != 0;
        used[ALPHABET] |= !isnan(line->group->alphabet);
        used[SIZE] |= !isnan(line->size);
    }
    for (label which = 0; which < LABELS; which++)
        if (used[which]) {
            RXB_PUSH(arena, layout->labels, which);
            RXB_PUSH(arena, layout->headings, label_headings[which]);
        }
    for (uint32_t i = 0; i < table->algorithms.count; i++)
        RXB_PUSH(arena, layout->headings, table->algorithms.at[i]);
    const char *const settings = used[SETTINGS] ? "" : table->lines.at->group->settings;
    layout->title =
        rxb_format(arena, "Mean of %s%s%s", table->request->formulas.at[layout->measure].text,
                   *settings ? " under " : "", settings);
}

/* What the cells of a table have among them. */
typedef struct {
    bool exact, best, intervals, caveats[CAVEATS];
    rxb_texts losses;
    uint64_t lossy_cells;
    doubts unverified;
} marks_met;

static void note_cell(rxb_arena *arena, rxb_arena *scratch, marks_met *met, table_line line,
                      const char *algorithm, const table_cell *cell) {
    met->exact |= cell->exact;
    met->best |= cell->best;
    for (table_caveat which = 0; which < CAVEATS; which++)
        met->caveats[which] |= cell->caveats[which];
    for (uint32_t i = 0; i < cell->doubts.count; i++)
        if (cell->doubts.at[i].cause == DOUBT_UNVERIFIED)
            doubts_add(arena, &met->unverified, cell->doubts.at[i]);
    if (cell->caveats[CAVEAT_LOST] && met->lossy_cells++ < NAMED_DOUBTS)
        RXB_PUSH(arena, met->losses,
                 rxb_format(arena, "%s%s%s%s%s: %s lost %u of %u (%s)", line.group->family,
                            *line.group->differing ? ", " : "", line.group->differing,
                            number_label(scratch, ", alphabet ", line.group->alphabet),
                            number_label(scratch, ", size ", line.size), algorithm,
                            cell->rows - cell->values.count, cell->rows,
                            doubts_causes(scratch, cell->doubts, algorithm)));
}

static void explain_marks(rxb_arena *arena, table_layout *layout, marks_met *met) {
    if (met->intervals)
        layout->title = rxb_format(arena, "%s, with its 95%% interval", layout->title);
    if (met->best)
        layout->best_meaning = layout->table->best == BEST_LEAST ? "the least mean in its line."
                                                                 : "the greatest mean in its line.";
    if (met->exact)
        RXB_PUSH(arena, layout->notes, "= exact: the mean over every member of the family.");
    if (met->lossy_cells > NAMED_DOUBTS)
        RXB_PUSH(arena, met->losses,
                 rxb_format(arena, "and %" PRIu64 " more", met->lossy_cells - NAMED_DOUBTS));
    for (table_caveat which = 0; which < CAVEATS; which++) {
        const char *const mark = table_caveats[which].mark;
        if (met->caveats[which])
            RXB_PUSH(arena, layout->notes,
                     rxb_format(arena, "%s unsafe: %s", mark, table_caveats[which].meaning));
        for (uint32_t i = 0; which == CAVEAT_LOST && i < met->losses.count; i++)
            RXB_PUSH(arena, layout->notes, rxb_format(arena, "%s %s.", mark, met->losses.at[i]));
        if (which == CAVEAT_UNVERIFIED && met->unverified.count > 0)
            RXB_PUSH(arena, layout->notes,
                     rxb_format(arena, "%s %s.", mark,
                                doubts_text(arena, met->unverified, "", "value")));
    }
}

table_layout layout_of(rxb_arena *arena, rxb_arena *scratch, const mean_table *table,
                       uint32_t measure) {
    table_layout layout = {table, measure,
                           .tail_widths = RXB_ZEROS(arena, int, table->algorithms.count)};
    marks_met met = {0};
    choose_labels(arena, &layout);
    for (uint32_t line = 0; line < table->lines.count; line++, rxb_rewind(scratch, 0)) {
        const table_cell *const cells = means_in_line(scratch, table, line, measure);
        for (uint32_t i = 0; i < table->algorithms.count; i++) {
            const layout_cell cell = cell_from(scratch, &cells[i], table->algorithms.at[i]);
            const int width = grid_width_of(scratch, layout_tail(scratch, &cell, true));
            layout.tail_widths[i] = width > layout.tail_widths[i] ? width : layout.tail_widths[i];
            met.intervals |= cell.number.reach != NULL;
            if (cells[i].rows > 0)
                note_cell(arena, scratch, &met, table->lines.at[line], table->algorithms.at[i],
                          &cells[i]);
        }
    }
    explain_marks(arena, &layout, &met);
    return layout;
}
