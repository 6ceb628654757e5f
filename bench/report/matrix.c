#include "bench/report/sections.h"

#include <inttypes.h>

#include "bench/plot/page.h"

static const char *const headings[RANKINGS] = {[RANK_TIME] = "fastest",
                                               [RANK_INSTRUCTIONS] = "fewest instructions",
                                               [RANK_STATES] = "fewest states",
                                               [RANK_TRANSITIONS] = "fewest transitions"};

/* A smaller lead in time is not worth believing from one run. */
static const double close_times = 1.1;

report_matrix matrix_start(const result_set *set) {
    report_matrix matrix = {.arena = set->arena};
    for (uint32_t i = 0; i < set->rows.count; i++)
        for (ranking_measure measure = 0; measure < RANKINGS; measure++)
            matrix.shown[measure] |=
                headings[measure] && set->rows.at[i]->status == ROW_OK &&
                !isnan(measurement_value(set->rows.at[i], margins_columns[measure]));
    return matrix;
}

/* What the winner is measured against: the next that does not tie with it. If it owes its lead to
 * empty moves or sets, that is the best without them. NULL if there is none. */
static const ranking_entry *runner_up(const column_margins *by) {
    const ranking_entry *const first = by->ranking.order.at, *const end =
                                                                 first + by->ranking.order.count;
    for (const ranking_entry *it = first + 1;
         it < end && !entrant_is_plain(&by->entrants[first->who]); it++)
        if (entrant_is_plain(&by->entrants[it->who]))
            return it;
    for (const ranking_entry *it = first + 1; it < end; it++)
        if (it->place > 1)
            return it;
    return NULL;
}

static void append_winner(rxb_text *page, const column_margins *by, bool *met) {
    const ranking_order order = by->ranking.order;
    const ranking_entry *const next = runner_up(by);
    uint32_t ties = 0;
    for (uint32_t i = 1; i < order.count; i++)
        ties += order.at[i].place == 1;
    if (ties > 0 && ties + 1 == order.count) {
        rxb_append_format(page, "<span class=quiet>all %u tie</span>", ties + 1);
        return;
    }
    rxb_append(page, order.count > 1 ? "<strong>" : "<span>");
    entrant_append_name(page, &by->entrants[order.at->who], met);
    rxb_append(page, order.count > 1 ? "</strong>" : "</span>");
    if (ties > 0)
        rxb_append_format(page, " <span class=quiet>and&nbsp;%u&nbsp;more</span>", ties);
    if (!next) {
        rxb_append(page, " <small>no rival</small>");
        return;
    }
    const double lead = next->score / order.at->score;
    rxb_append_format(page, " <small><span class=margin>%s%s</span> over ",
                      by->column == ROW_TIME && lead < close_times ? "≈ " : "",
                      lead > 1 && lead < 1.005 ? "&lt;1.01×"
                                               : unit_format(page->arena, UNIT_RATIO, lead));
    entrant_append_name(page, &by->entrants[next->who], met);
    rxb_append(page, "</small>");
}

static void append_extent(rxb_text *page, const bool *shown, const kind_margins *results) {
    const ranking *narrowest = NULL;
    uint32_t unranked = 0;
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        const ranking *const it = &results->by[i].ranking;
        if (!shown[i] || it->expressions == 0)
            continue;
        narrowest = !narrowest || it->shared < narrowest->shared ? it : narrowest;
        unranked = rxb_clamp(results->among.entrants.count - it->order.count, unranked, RXB_NONE);
    }
    if (narrowest)
        rxb_append_format(page, " <small>%s%" PRIu64 " expression%s%s</small>",
                          narrowest->shared < narrowest->expressions
                              ? rxb_format(page->arena, "%" PRIu64 " of ", narrowest->shared)
                              : "",
                          narrowest->expressions, narrowest->expressions == 1 ? "" : "s",
                          unranked ? rxb_format(page->arena, ", %u unranked", unranked) : "");
}

void matrix_add(report_matrix *matrix, rxb_arena *scratch, const report_group *group,
                const char *page, const kind_margins *results) {
    rxb_text line = {.arena = scratch};
    rxb_append(&line, "<tr><th scope=row>");
    page_append_link(&line, page, group->title);
    append_extent(&line, matrix->shown, results);
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        const column_margins *const by = &results->by[i];
        if (!matrix->shown[i])
            continue;
        rxb_append_format(&line, "<td data-heading=\"%s\"><div>", headings[i]);
        if (by->ranking.order.count > 0)
            append_winner(&line, by, matrix->met);
        else
            rxb_append_format(&line, "<span class=quiet>not %s</span>",
                              by->ranking.expressions ? "ranked" : "measured");
        rxb_append(&line, "</div>");
    }
    const uint32_t kind = texts_add(matrix->arena, &matrix->kinds, results->among.kind);
    if (kind == matrix->lines.count)
        RXB_PUSH(matrix->arena, matrix->lines, (rxb_text){.arena = matrix->arena});
    rxb_append_format(&matrix->lines.at[kind], "%s\n", rxb_string(&line));
}

void matrix_append(rxb_text *page, const report_matrix *matrix) {
    uint32_t columns = 1;
    rxb_append(page, "<p class=small>Each cell has the winner, and then its margin over the next, "
                     "as a geometric mean over the expressions that all built.</p>\n"
                     "<table class=matrix>\n<thead><tr><th>family or file");
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        columns += matrix->shown[i];
        if (matrix->shown[i])
            page_append_element(page, "th", headings[i]);
    }
    rxb_append(page, "</thead>\n");
    for (uint32_t i = 0; i < matrix->kinds.count; i++)
        rxb_append_format(page, "<tbody><tr class=kind><th colspan=%u>%s\n%s", columns,
                          matrix->kinds.at[i], rxb_string(&matrix->lines.at[i]));
    rxb_append(page, "</table>\n");
    rivals_append_legend(page, matrix->met);
    rxb_append(page,
               "<p class=small>A winner with empty moves or sets is set against the best "
               "without them. ≈ marks a lead in time of under 10%, which may be noise.</p>\n");
}
