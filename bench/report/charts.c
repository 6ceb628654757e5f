#include "bench/report/charts.h"

#include <stdlib.h>

#include "bench/plot/page.h"
#include "bench/report/rivals.h"

static const chart_measure measures[] = {
    {ROW_TIME, "time", "time per construction", UNIT_NANOSECONDS},
    {ROW_INSTRUCTIONS, "instructions", "instructions per construction", UNIT_ROUGH_COUNT},
    {ROW_PEAK_BYTES, "memory", "peak memory", UNIT_BYTES},
    {ROW_STATES, "states", "states", UNIT_COUNT},
    {ROW_TRANSITIONS, "transitions", "transitions", UNIT_COUNT},
    {ROW_STATE_TIME, "state phase", "time to find the states", UNIT_NANOSECONDS},
    {ROW_TRANSITION_TIME, "transition phase", "time to write the transitions", UNIT_NANOSECONDS},
    {ROW_STATE_INSTRUCTIONS, "state phase instructions", "instructions to find the states",
     UNIT_ROUGH_COUNT},
    {ROW_TRANSITION_INSTRUCTIONS, "transition phase instructions",
     "instructions to write the transitions", UNIT_ROUGH_COUNT},
};

const chart_measure *chart_measure_of(row_value column) {
    for (size_t i = 0; i < RXB_COUNT(measures); i++)
        if (measures[i].column == column)
            return &measures[i];
    return NULL;
}

report_group chart_subset(rxb_arena *arena, const report_group *group, const char *topic,
                          const char *const *algorithms) {
    report_group subset = *group;
    subset.stem = rxb_format(arena, "%s %s", topic, group->stem);
    subset.series.count = subset.series.capacity = 0;
    subset.series.at = NULL;
    for (; *algorithms; algorithms++) {
        const result_series *const series = results_find(group->rows, *algorithms);
        if (series)
            RXB_PUSH(arena, subset.series, series);
    }
    return subset;
}

plot_curves chart_curves(rxb_arena *arena, const report_group *group, row_value column) {
    const chart_measure *const measure = chart_measure_of(column);
    plot_curves curves = {.name = rxb_format(arena, "%s %s", group->stem, measure->noun),
                          .title = rxb_format(arena, "%s: %s", group->title, measure->noun),
                          .x = groups_size_axis(group),
                          .y = {measure->axis_label, measure->unit, false}};
    for (uint32_t i = 0; i < group->series.count; i++) {
        const result_series *const series = group->series.at[i];
        const plot_points points =
            groups_curve(arena, group, groups_column(arena, series, column), column);
        if (points.count > 0)
            RXB_PUSH(
                arena, curves.series,
                (plot_series){.label = series->unverified
                                           ? rxb_format(arena, "%s (unverified)", series->label)
                                           : series->label,
                              .algorithm = series->label,
                              .rivalry = series->builder ? series->builder->yields : NULL,
                              .points = points});
    }
    return curves;
}

/* Whether the shorter curve is the start of the longer. */
static bool coincide(const plot_points *a, const plot_points *b) {
    for (uint32_t i = 0; i < a->count && i < b->count; i++)
        if (a->at[i].x != b->at[i].x || a->at[i].y != b->at[i].y)
            return false;
    return true;
}

/* Names the curves that coincide, and returns the longest of each such set. */
static plot_series_list without_doubles(rxb_text *caption, plot_series_list all) {
    plot_series_list kept = {0};
    bool *const named = RXB_ZEROS(caption->arena, bool, all.count);
    bool any = false;
    for (uint32_t first = 0; first < all.count; first++) {
        const plot_series *longest = &all.at[first];
        for (uint32_t i = first + 1, alike = 0; i < all.count && !named[first]; i++) {
            if (named[i] || !coincide(&longest->points, &all.at[i].points))
                continue;
            if (alike++ == 0)
                rxb_append_format(caption, "%s %s",
                                  any ? ";" : " These coincide:", all.at[first].label);
            rxb_append_format(caption, " = %s", all.at[i].label);
            named[i] = any = true;
            longest = all.at[i].points.count > longest->points.count ? &all.at[i] : longest;
        }
        if (!named[first])
            RXB_PUSH(caption->arena, kept, *longest);
    }
    rxb_append(caption, any ? "." : "");
    return kept;
}

static void show(report *out, const report_group *group, const char *name, const char *title,
                 const char *caption) {
    const char *const settings = group->rows->settings;
    page_append_figure(&out->page, out->folder.format, name, title,
                       *settings ? rxb_format(out->scratch, "%s With %s.", caption, settings)
                                 : caption);
    rxb_rewind(out->scratch, 0);
}

void chart_show(report *out, const report_group *group, const plot_curves *curves,
                const char *caption) {
    rxb_text text = {.arena = out->scratch};
    rxb_append(&text, caption);
    plot_curves figure = *curves;
    const plot_series_list distinct = without_doubles(&text, curves->series);
    if (curves->series.count > PLOT_MOST_CURVES && distinct.count < curves->series.count) {
        figure.series = distinct;
        rxb_append(&text, " Of each such set, one is drawn.");
    }
    show(out, group, plot_draw_curves(&out->folder, &figure), figure.title, rxb_string(&text));
}

/* Over the expressions on which both are above zero. */
static number_list ratios_of(rxb_arena *arena, const result_series *series,
                             const result_series *baseline, row_value column) {
    row_values above = groups_column(arena, series, column);
    row_values below = groups_column(arena, baseline, column);
    groups_align(&above, &below);
    number_list ratios = {0};
    for (uint32_t i = 0; i < above.count; i++)
        if (above.at[i].value > 0 && below.at[i].value > 0)
            RXB_PUSH(arena, ratios, above.at[i].value / below.at[i].value);
    return ratios;
}

static const char *box_label(rxb_arena *arena, const result_series *series,
                             const result_series *baseline) {
    if (series->unverified)
        return rxb_format(arena, "%s (unverified)", series->label);
    if (!series->builder || !baseline->builder || series->builder->kind == baseline->builder->kind)
        return series->label;
    return rxb_format(arena, "%s (%s)", series->label, rivals_kind_name(series->builder->kind));
}

static int by_median(const void *left, const void *right) {
    const plot_box *const a = left, *const b = right;
    const int order = number_order(a->ratios.median, b->ratios.median);
    return order ? order : strcmp(a->algorithm, b->algorithm);
}

void chart_show_ratios(report *out, const report_group *group, const result_series *baseline,
                       row_value column) {
    rxb_arena *const arena = out->scratch;
    const char *const noun = chart_measure_of(column)->noun;
    plot_ratios figure = {.name = rxb_format(arena, "%s %s ratios", group->stem, noun),
                          .title = rxb_format(arena, "%s: %s", group->title, noun),
                          .x_label =
                              rxb_format(arena, "%s, relative to %.40s", noun, baseline->label)};
    uint32_t fewest = UINT32_MAX, most = 0;
    for (uint32_t i = 0; i < group->series.count; i++) {
        const result_series *const series = group->series.at[i];
        const size_t mark = rxb_mark(arena);
        const number_list ratios = ratios_of(arena, series, baseline, column);
        const quantiles spread = quantiles_of(ratios.at, ratios.count);
        rxb_rewind(arena, mark);
        if (series == baseline || ratios.count == 0)
            continue;
        RXB_PUSH(arena, figure.boxes,
                 (plot_box){box_label(arena, series, baseline), series->label, spread});
        fewest = ratios.count < fewest ? ratios.count : fewest;
        most = ratios.count > most ? ratios.count : most;
    }
    if (figure.boxes.count > 0)
        qsort(figure.boxes.at, figure.boxes.count, sizeof *figure.boxes.at, by_median);
    const char *const caption = rxb_format(
        arena, "Median, quartiles and extremes over %s%u expression%s.",
        fewest < most ? rxb_format(arena, "%u to ", fewest) : "", most, most == 1 ? "" : "s");
    show(out, group, plot_draw_ratios(&out->folder, &figure), figure.title, caption);
}
