#include "bench/report/matrix.h"

#include "bench/plot/page.h"

static const char *const headings[RANKINGS] = {[RANK_TIME] = "fastest",
                                               [RANK_INSTRUCTIONS] = "fewest instructions",
                                               [RANK_STATES] = "fewest states",
                                               [RANK_TRANSITIONS] = "fewest transitions"};

/* A smaller lead in time is not worth believing from one run. */
static const double close_times = 1.1;

typedef struct {
    rxb_text *page;
    bool shown[RANKINGS];
    uint32_t columns;
    bool met[CAVEATS];
} matrix;

/* What the winner is measured against: the next that does not tie with it. If it owes its lead to
 * empty moves or sets, that is the best without them. NULL if there is none. */
static const ranking_entry *runner_up(const ranking *order) {
    const ranking_entry *const first = order->ranked.at, *const end = first + order->ranked.count;
    for (const ranking_entry *it = first + 1; it < end && !contestant_is_plain(first->who); it++)
        if (contestant_is_plain(it->who))
            return it;
    for (const ranking_entry *it = first + 1; it < end; it++)
        if (!ranking_ties(first, it))
            return it;
    return NULL;
}

static void append_winner(matrix *out, const ranking *order) {
    rxb_text *const page = out->page;
    const ranking_entry *const first = order->ranked.at, *const next = runner_up(order);
    uint32_t ties = 0;
    for (uint32_t i = 1; i < order->ranked.count; i++)
        ties += ranking_ties(first, &first[i]);
    if (ties > 0 && ties + 1 == order->ranked.count) {
        rxb_append_format(page, "<span class=quiet>all %u tie</span>", ties + 1);
        return;
    }
    rxb_append(page, order->ranked.count > 1 ? "<strong>" : "<span>");
    contestant_append_name(page, first->who, out->met);
    rxb_append(page, order->ranked.count > 1 ? "</strong>" : "</span>");
    if (ties > 0)
        rxb_append_format(page, " <span class=quiet>and&nbsp;%u&nbsp;more</span>", ties);
    if (!next) {
        rxb_append(page, " <small>no rival</small>");
        return;
    }
    const double margin = next->mean_ratio / first->mean_ratio;
    rxb_append_format(page, " <small><span class=margin>%s%s</span> over ",
                      order->column == ROW_TIME && margin < close_times ? "≈ " : "",
                      margin > 1 && margin < 1.005 ? "&lt;1.01×"
                                                   : unit_format(page->arena, UNIT_RATIO, margin));
    contestant_append_name(page, next->who, out->met);
    rxb_append(page, "</small>");
}

static void append_line(matrix *out, const matrix_line *line) {
    rxb_text *const page = out->page;
    const ranking *narrowest = NULL;
    uint32_t unranked = 0;
    rxb_append(page, "<tr><th scope=row>");
    page_append_link(page, line->page, line->group->title);
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        const ranking *const order = &line->results->by[i];
        if (!out->shown[i] || order->expressions == 0)
            continue;
        narrowest = !narrowest || order->shared < narrowest->shared ? order : narrowest;
        unranked = order->unranked.count > unranked ? order->unranked.count : unranked;
    }
    if (narrowest)
        rxb_append_format(page, " <small>%s%u expression%s%s</small>",
                          narrowest->shared < narrowest->expressions
                              ? rxb_format(page->arena, "%u of ", narrowest->shared)
                              : "",
                          narrowest->expressions, narrowest->expressions == 1 ? "" : "s",
                          unranked ? rxb_format(page->arena, ", %u unranked", unranked) : "");
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        const ranking *const order = &line->results->by[i];
        if (!out->shown[i])
            continue;
        rxb_append_format(page, "<td data-heading=\"%s\"><div>", headings[i]);
        if (order->ranked.count > 0)
            append_winner(out, order);
        else
            rxb_append_format(page, "<span class=quiet>not %s</span>",
                              order->expressions ? "ranked" : "measured");
        rxb_append(page, "</div>");
    }
    rxb_append_char(page, '\n');
}

static void append_kind(matrix *out, matrix_lines lines, const char *kind) {
    rxb_append_format(out->page, "<tbody><tr class=kind><th colspan=%u>%s\n", out->columns + 1,
                      kind);
    for (uint32_t i = 0; i < lines.count; i++)
        if (strcmp(lines.at[i].results->among.kind, kind) == 0)
            append_line(out, &lines.at[i]);
}

void matrix_append(rxb_text *page, matrix_lines lines) {
    matrix out = {.page = page};
    rxb_texts kinds = {0};
    for (const matrix_line *line = lines.at; line < lines.at + lines.count; line++) {
        texts_add(page->arena, &kinds, line->results->among.kind);
        for (ranking_measure i = 0; i < RANKINGS; i++)
            out.shown[i] |= headings[i] && line->results->by[i].expressions > 0;
    }
    rxb_append(page, "<p class=small>Each cell has the winner, and then its margin over the next, "
                     "as a geometric mean over the expressions that all built.</p>\n"
                     "<table class=matrix>\n<thead><tr><th>family or file");
    for (ranking_measure i = 0; i < RANKINGS; i++) {
        out.columns += out.shown[i];
        if (out.shown[i])
            page_append_element(page, "th", headings[i]);
    }
    rxb_append(page, "</thead>\n");
    for (uint32_t i = 0; i < kinds.count; i++)
        append_kind(&out, lines, kinds.at[i]);
    rxb_append(page, "</table>\n");
    contest_append_legend(page, out.met);
    rxb_append(page,
               "<p class=small>A winner with empty moves or sets is set against the best "
               "without them. ≈ marks a lead in time of under 10%, which may be noise.</p>\n");
}
