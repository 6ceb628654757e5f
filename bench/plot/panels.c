#include "bench/plot/panels.h"

#include <math.h>

/* So many rivals get a panel to themselves, in a figure that needs several. */
enum { FEWEST_ALONE = 3 };

/* Curves that all rise by this factor even per node would still lie on top of each other. */
static const double steep = 5;

/* Copies of the series, with only the points that the axes can show. */
static plot_series_list visible_series(rxb_arena *arena, const plot_curves *figure) {
    plot_series_list visible = {0};
    for (uint32_t i = 0; i < figure->series.count; i++) {
        plot_series series = figure->series.at[i];
        const plot_points all = series.points;
        series.points = (plot_points){0};
        for (uint32_t j = 0; j < all.count; j++) {
            plot_point at = all.at[j];
            at.low = plot_can_show(&figure->y, at.low) ? at.low : at.y;
            at.high = plot_can_show(&figure->y, at.high) ? at.high : at.y;
            if (plot_can_show(&figure->x, at.x) && plot_can_show(&figure->y, at.y))
                RXB_PUSH(arena, series.points, at);
        }
        if (series.points.count > 0)
            RXB_PUSH(arena, visible, series);
    }
    return visible;
}

static bool are_rivals(const plot_series *a, const plot_series *b) {
    return a->rivalry && b->rivalry && strcmp(a->rivalry, b->rivalry) == 0;
}

/* Into as few panels as hold them, of about equal size, and where there is room without parting
 * neighbours that are rivals. */
static void deal(rxb_arena *arena, plot_series_list series, plot_panels *panels) {
    for (uint32_t next = 0; next < series.count;) {
        const uint32_t left = series.count - next;
        const uint32_t needed = (left + PLOT_MOST_CURVES - 1) / PLOT_MOST_CURVES;
        uint32_t count = (left + needed - 1) / needed;
        const plot_series *const first = &series.at[next];
        if (count < left && are_rivals(&first[count - 1], &first[count]) &&
            !are_rivals(first, &first[count]))
            count = count < PLOT_MOST_CURVES ? count + 1 : count - 1;
        plot_panel panel = {.title = count > 1 && first->rivalry ? first->rivalry : ""};
        for (uint32_t i = 0; i < count; i++) {
            RXB_PUSH(arena, panel.series, first[i]);
            panel.title = are_rivals(first, &first[i]) ? panel.title : "";
        }
        RXB_PUSH(arena, *panels, panel);
        next += count;
    }
}

static plot_panels split(rxb_arena *arena, plot_series_list series) {
    plot_panels panels = {0};
    plot_series_list rest = {0};
    bool *const placed = RXB_ZEROS(arena, bool, series.count);
    for (uint32_t first = 0; first < series.count; first++) {
        plot_series_list rivals = {0};
        for (uint32_t i = first; i < series.count; i++)
            if (!placed[i] && (i == first || are_rivals(&series.at[first], &series.at[i]))) {
                RXB_PUSH(arena, rivals, series.at[i]);
                placed[i] = true;
            }
        if (series.count > PLOT_MOST_CURVES && rivals.count >= FEWEST_ALONE)
            deal(arena, rivals, &panels);
        else
            for (uint32_t i = 0; i < rivals.count; i++)
                RXB_PUSH(arena, rest, rivals.at[i]);
    }
    deal(arena, rest, &panels);
    return panels;
}

static double height_at(const plot_series *series, double x) {
    for (uint32_t i = 0; i < series->points.count; i++)
        if (series->points.at[i].x == x)
            return series->points.at[i].y;
    return NAN;
}

static bool covers(const plot_series *reference, const plot_panel *panel) {
    for (const plot_series *it = panel->series.at; it <= &RXB_TOP(panel->series); it++)
        for (uint32_t i = 0; i < it->points.count; i++)
            if (!(height_at(reference, it->points.at[i].x) > 0))
                return false;
    return true;
}

static bool has_nodes(const plot_panel *panel) {
    for (const plot_series *it = panel->series.at; it <= &RXB_TOP(panel->series); it++)
        for (uint32_t i = 0; i < it->points.count; i++)
            if (!(it->points.at[i].per >= 1))
                return false;
    return true;
}

static bool all_are_steep(const plot_panel *panel) {
    for (const plot_series *it = panel->series.at; it <= &RXB_TOP(panel->series); it++) {
        double least = INFINITY;
        for (uint32_t i = 0; i < it->points.count; i++)
            least = fmin(least, it->points.at[i].y / it->points.at[i].per);
        if (RXB_TOP(it->points).y / RXB_TOP(it->points).per < steep * least)
            return false;
    }
    return true;
}

/* The curve that the panel is relative to, or NULL. It has every size, so no point is lost. */
static const plot_series *reference_of(const plot_panel *panel, const plot_series *baseline) {
    if (baseline && covers(baseline, panel))
        return baseline;
    if (panel->series.count < 2 || !has_nodes(panel) || !all_are_steep(panel))
        return NULL;
    for (const plot_series *it = panel->series.at; it <= &RXB_TOP(panel->series); it++)
        if (covers(it, panel))
            return it;
    return NULL;
}

static void divide(rxb_arena *arena, const plot_curves *figure, const plot_series *baseline,
                   plot_panel *panel) {
    const plot_series *const reference = figure->noun ? reference_of(panel, baseline) : NULL;
    const bool per_node = figure->noun && has_nodes(panel);
    panel->y = figure->y;
    if (reference)
        panel->y =
            (plot_axis){rxb_format(arena, "relative to %s", reference->label), UNIT_RATIO, false};
    else if (per_node)
        panel->y.label = rxb_format(arena, "%s per node", figure->noun);
    for (const plot_series *it = panel->series.at; it <= &RXB_TOP(panel->series); it++)
        for (plot_point *at = it->points.at; at <= &RXB_TOP(it->points); at++)
            at->per = reference ? height_at(reference, at->x) : per_node ? at->per : 1;
}

plot_panels plot_panels_of(rxb_arena *arena, const plot_curves *figure) {
    const plot_series_list series = visible_series(arena, figure);
    const plot_series *baseline = NULL;
    for (uint32_t i = 0; figure->baseline && i < series.count; i++)
        if (series.at[i].algorithm && strcmp(series.at[i].algorithm, figure->baseline) == 0)
            baseline = &series.at[i];
    const plot_panels panels = split(arena, series);
    for (uint32_t i = 0; i < panels.count; i++)
        divide(arena, figure, baseline, &panels.at[i]);
    return panels;
}
