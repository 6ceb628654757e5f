#include "bench/plot/figure.h"

#include <math.h>

#include "bench/io/escape.h"
#include "bench/plot/panels.h"

/* In characters, of which a figure's width holds about 60. */
enum { LONGEST_TITLE = 60, LONGEST_LABEL = 54, LONGEST_HALF_LABEL = 24, LONGEST_BOX_LABEL = 34 };

typedef struct {
    double least, most;
} extent;

typedef struct {
    plot_folder *folder;
    rxb_text script, data;
    uint32_t panels, blocks; /* so far; a block of data is a curve or a box */
    uint32_t rows;           /* of boxes, or of the longest legend */
} drawing;

/* A gnuplot string of at most `longest` characters. A long text loses its middle. */
static const char *quoted(rxb_arena *arena, const char *text, size_t longest) {
    RXB_VECTOR(const char *) starts = {0};
    for (const char *at = text; *at; at++)
        if ((*at & 0xc0) != 0x80)
            RXB_PUSH(arena, starts, at);
    if (starts.count > longest)
        text = rxb_format(arena, "%.*s…%s", (int)(starts.at[longest / 2] - text), text,
                          starts.at[starts.count - (longest - 1) / 2]);
    return io_escaped(arena, io_append_gnuplot, text);
}

static drawing start_drawing(plot_folder *folder) {
    const rxb_text empty = {.arena = folder->arena};
    return (drawing){.folder = folder, .script = empty, .data = empty};
}

static void start_panel(drawing *draw, const char *subheading, uint32_t count) {
    rxb_append_format(&draw->script,
                      "\nthis_panel = %u\nfirst_block = %u\nsubheading = %s\n"
                      "array labels[%u]\narray styles[%u]\narray dotted[%u]\n",
                      ++draw->panels, draw->blocks,
                      quoted(draw->script.arena, subheading, LONGEST_TITLE), count, count, count);
}

static void start_block(drawing *draw, const char *label, const char *columns) {
    rxb_append_format(&draw->data, "%s# %s: %s\n", draw->blocks++ ? "\n\n" : "",
                      io_escaped(draw->data.arena, io_append_printable, label), columns);
}

static const char *finish(drawing *draw, const char *wanted, const char *title, bool boxes) {
    rxb_arena *const arena = draw->folder->arena;
    const char *const name = plot_unique_name(draw->folder, wanted);
    rxb_text script = {.arena = arena};
    rxb_append_format(&script,
                      "# In this folder: gnuplot %s.gp\nset encoding utf8\nname = \"%s\"\n"
                      "heading = %s\npanels = %u\nbox_rows = %u\nlegend_rows = %u\n"
                      "load \"style.gp\"\n%s",
                      name, name, quoted(arena, title, LONGEST_TITLE), draw->panels,
                      boxes ? draw->rows : 0, boxes ? 0 : draw->rows, rxb_string(&draw->script));
    plot_render(draw->folder, name, rxb_string(&draw->data), rxb_string(&script));
    return name;
}

static void widen(extent *range, double value) {
    *range = (extent){fmin(range->least, value), fmax(range->most, value)};
}

static void add_points(drawing *draw, const plot_series *series, extent *y) {
    start_block(draw, series->label, "x, y, low, high, and what the plot divides these three by");
    for (uint32_t i = 0; i < series->points.count; i++) {
        const plot_point at = series->points.at[i];
        rxb_append_format(&draw->data, "%.15g %.15g %.15g %.15g %.15g\n", at.x, at.y, at.low,
                          at.high, at.per);
        widen(y, fmin(at.low, at.y) / at.per);
        widen(y, fmax(at.high, at.y) / at.per);
    }
}

/* The label goes on the side of the ring that has more room. */
static void add_mark(drawing *draw, const plot_mark *mark, extent x) {
    const bool left = mark->x * mark->x > x.least * x.most;
    rxb_append_format(&draw->script,
                      "set label %s at %.15g, %.15g %s offset %s front "
                      "point pointtype 6 pointsize 3.2 * point_size linecolor \"black\"\n",
                      quoted(draw->script.arena, mark->label, LONGEST_TITLE), mark->x, mark->y,
                      left ? "right" : "left", left ? "-2, 0.8" : "2, -0.3");
}

static void add_legend(drawing *draw, const plot_panel *panel) {
    plot_styles taken = {0};
    uint32_t columns = 2;
    for (uint32_t i = 0; i < panel->series.count; i++) {
        const plot_series *const series = &panel->series.at[i];
        rxb_append_format(&draw->script, "labels[%u] = %s; styles[%u] = %d; dotted[%u] = %d\n",
                          i + 1, quoted(draw->script.arena, series->label, LONGEST_LABEL), i + 1,
                          plot_take_style(draw->folder, &taken, series), i + 1, series->dotted);
        columns = strlen(series->label) > LONGEST_HALF_LABEL ? 1 : columns;
    }
    const uint32_t rows = (panel->series.count + columns - 1) / columns;
    draw->rows = rows > draw->rows ? rows : draw->rows;
    rxb_append_format(&draw->script, "legend_columns = %u\n", columns);
}

static void add_panel(drawing *draw, const plot_curves *figure, const plot_panel *panel) {
    extent x = {INFINITY, -INFINITY}, y = x;
    start_panel(draw, panel->title, panel->series.count);
    add_legend(draw, panel);
    for (uint32_t i = 0; i < panel->series.count; i++) {
        const plot_series *const series = &panel->series.at[i];
        add_points(draw, series, &y);
        widen(&x, series->points.at[0].x);
        widen(&x, RXB_TOP(series->points).x);
    }
    plot_append_axis(&draw->script, 'x', &figure->x, x.least, x.most);
    plot_append_axis(&draw->script, 'y', &panel->y, y.least, y.most);
    for (uint32_t i = 0; i < figure->marks.count; i++)
        if (plot_can_show(&figure->x, figure->marks.at[i].x) &&
            plot_can_show(&figure->y, figure->marks.at[i].y))
            add_mark(draw, &figure->marks.at[i], x);
    rxb_append(&draw->script, "load \"curves.gp\"\n");
}

const char *plot_draw_curves(plot_folder *folder, const plot_curves *figure) {
    drawing draw = start_drawing(folder);
    const plot_panels panels = plot_panels_of(folder->arena, figure);
    for (uint32_t i = 0; i < panels.count; i++)
        add_panel(&draw, figure, &panels.at[i]);
    return panels.count ? finish(&draw, figure->name, figure->title, false) : NULL;
}

const char *plot_draw_ratios(plot_folder *folder, const plot_ratios *figure) {
    const plot_axis axis = {figure->x_label, UNIT_RATIO, false};
    RXB_VECTOR(plot_box) boxes = {0};
    for (uint32_t i = 0; i < figure->boxes.count; i++)
        if (plot_can_show(&axis, figure->boxes.at[i].ratios.least) &&
            plot_can_show(&axis, figure->boxes.at[i].ratios.most))
            RXB_PUSH(folder->arena, boxes, figure->boxes.at[i]);
    if (boxes.count == 0)
        return NULL;
    drawing draw = start_drawing(folder);
    extent x = {1, 1};
    start_panel(&draw, "", boxes.count);
    for (const plot_box *box = boxes.at; box < boxes.at + boxes.count; box++) {
        const quantiles *const q = &box->ratios;
        start_block(&draw, box->label, "least, low quartile, median, high quartile, most");
        rxb_append_format(&draw.data, "%.6g %.6g %.6g %.6g %.6g\n", q->least, q->low, q->median,
                          q->high, q->most);
        rxb_append_format(&draw.script, "labels[%u] = %s; styles[%u] = %d\n", draw.blocks,
                          quoted(folder->arena, box->label, LONGEST_BOX_LABEL), draw.blocks,
                          plot_style_of(folder, box->algorithm));
        widen(&x, q->least);
        widen(&x, q->most);
    }
    draw.rows = boxes.count;
    plot_append_axis(&draw.script, 'x', &axis, x.least, x.most);
    rxb_append(&draw.script, "load \"ratios.gp\"\n");
    return finish(&draw, figure->name, figure->title, true);
}
