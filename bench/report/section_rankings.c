#include <math.h>

#include "bench/plot/page.h"
#include "bench/report/sections.h"

static void append_number(rxb_text *page, unit kind, double value) {
    page_append_element(page, "td class=number", unit_format(page->arena, kind, value));
}

static void append_ranked(report *out, const ranking *order, bool *met) {
    rxb_text *const page = &out->page;
    const unit kind = chart_measure_of(order->column)->unit;
    page_open_table(
        page, (const char *const[]){">", "algorithm", ">mean", ">ratio", ">worst", "on", NULL});
    for (uint32_t i = 0, place = 0; i < order->ranked.count; i++) {
        const ranking_entry *const entry = &order->ranked.at[i];
        place = i > 0 && ranking_ties(entry - 1, entry) ? place : i + 1;
        rxb_append_format(page, "<tr%s><td class=number>%u<td>", place == 1 ? " class=best" : "",
                          place);
        contestant_append_name(page, entry->who, met);
        append_number(page, kind, entry->mean);
        append_number(page, UNIT_RATIO, entry->mean_ratio);
        append_number(page, UNIT_RATIO, entry->worst_ratio);
        const reading *const worst = entry->worst;
        const char *const place_name = reading_place(out->arena, worst);
        /* The page is about one family, so its name is dropped. */
        const size_t family = strlen(worst->family);
        const char *const within =
            strncmp(place_name, worst->family, family) == 0 ? place_name + family : place_name;
        page_append_element(page, "td class=place",
                            entry->worst_ratio == 1 ? ""
                            : *within == ':'        ? rxb_format(out->arena, "line %s", within + 1)
                                                    : within);
        rxb_append_char(page, '\n');
    }
    page_close_table(page);
}

static void append_coverage(rxb_text *page, const ranking *order) {
    rxb_arena *const arena = page->arena;
    const uint32_t unshared = order->expressions - order->shared - order->zeros;
    rxb_append_format(page, "Over %s expression%s", unit_format(arena, UNIT_COUNT, order->shared),
                      order->shared == 1 ? "" : "s");
    if (order->least_nodes < order->most_nodes)
        rxb_append_format(page, " of %s to %s nodes",
                          unit_format(arena, UNIT_COUNT, order->least_nodes),
                          unit_format(arena, UNIT_COUNT, order->most_nodes));
    rxb_append(page, ".");
    if (unshared > 0)
        rxb_append_format(page, " Left out: %s that not all of these built.",
                          unit_format(arena, UNIT_COUNT, unshared));
    if (order->zeros > 0)
        rxb_append_format(page, " Left out: %s with a zero, which has no ratio.",
                          unit_format(arena, UNIT_COUNT, order->zeros));
}

static void append_unranked(rxb_text *page, const ranking *order, bool *met) {
    for (uint32_t i = 0; i < order->unranked.count; i++) {
        const ranking_entry *const entry = &order->unranked.at[i];
        rxb_append(page, i == 0 ? " Not ranked: " : "; ");
        contestant_append_name(page, entry->who, met);
        if (entry->who->wrong) {
            rxb_append(page, ", which built a <span class=bad>wrong</span> automaton");
            continue;
        }
        rxb_append_format(page, ", measured on %u of %u", entry->built, order->expressions);
        if (entry->compared > 0)
            rxb_append_format(page, " (%s on %u of the shared)",
                              unit_format(page->arena, UNIT_RATIO, entry->mean_ratio),
                              entry->compared);
    }
    rxb_append(page, order->unranked.count > 0 ? "." : "");
}

void section_rankings(report *out, const leagues *kinds) {
    rxb_text *const page = &out->page;
    bool met[CAVEATS] = {0};
    for (const league *it = kinds->at; it < kinds->at + kinds->count; it++) {
        rxb_append_format(page, "<h2>Ranking of %s</h2>\n<div class=rankings>\n", it->among.kind);
        for (const ranking *order = it->by; order < it->by + RANKINGS; order++) {
            if (order->expressions == 0)
                continue;
            rxb_append_format(page, "<section><h3>By %s</h3>\n",
                              chart_measure_of(order->column)->noun);
            if (order->ranked.count > 0)
                append_ranked(out, order, met);
            rxb_append(page, "<p class=small>");
            append_coverage(page, order);
            append_unranked(page, order, met);
            rxb_append(page, "</p></section>\n");
        }
        rxb_append(page, "</div>\n");
    }
    rxb_append(page, "<p class=small>Means are geometric, over the expressions that all ranked "
                     "algorithms built. A ratio is to the best of them on the same expression: its "
                     "mean, and the worst, with its size and sample or its line.</p>\n");
    contest_append_legend(page, met);
}
