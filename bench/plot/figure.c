#include "bench/plot/figure.h"

#include <ctype.h>
#include <math.h>

#include "bench/io/escape.h"
#include "bench/io/files.h"
#include "bench/io/program.h"
#include "bench/io/shipped.h"
#include "builders.h"

enum { LONGEST_NAME = 72, LONGEST_LABEL = 36, LONGEST_TITLE = 84 };

typedef struct {
    double least, most;
} extent;

typedef struct {
    plot_folder *folder;
    rxb_text script, data;
    uint32_t count; /* of curves or boxes */
    rxb_text labels, styles;
} drawing;

static void write_into(const plot_folder *folder, const char *name, const char *suffix,
                       const rxb_text *text) {
    io_write_file(folder->arena, rxb_format(folder->arena, "%s/%s.%s", folder->path, name, suffix),
                  text->at, text->length);
}

plot_folder plot_open(rxb_arena *arena, const char *path) {
    static const char *const scripts[] = {"style", "curves", "ratios"};
    const char *const shipped = io_shipped(arena, "plots", "plots");
    plot_folder folder = {.arena = arena, .path = path};
    io_make_directory(arena, path);
    for (size_t i = 0; i < RXB_COUNT(scripts); i++) {
        const rxb_text text =
            io_read_bytes(arena, rxb_format(arena, "%s/%s.gp", shipped, scripts[i]));
        write_into(&folder, scripts[i], "gp", &text);
        RXB_PUSH(arena, folder.names, scripts[i]);
    }
    return folder;
}

static uint32_t place_among(const char *const *names, uint32_t count, const char *name) {
    uint32_t place = 0;
    while (place < count && strcmp(names[place], name) != 0)
        place++;
    return place;
}

const char *plot_unique_name(plot_folder *folder, const char *text) {
    rxb_text safe = {.arena = folder->arena};
    for (; *text && safe.length < LONGEST_NAME; text++) {
        if (isalnum((unsigned char)*text))
            rxb_append_char(&safe, (char)tolower(*text));
        else if (safe.length > 0 && safe.at[safe.length - 1] != '-')
            rxb_append_char(&safe, '-');
    }
    const char *const stem = safe.length ? rxb_string(&safe) : "plot";
    const char *name = stem;
    for (uint32_t copy = 2;
         place_among(folder->names.at, folder->names.count, name) < folder->names.count; copy++)
        name = rxb_format(folder->arena, "%s-%u", stem, copy);
    RXB_PUSH(folder->arena, folder->names, name);
    return name;
}

static uint32_t place_or_add(rxb_arena *arena, plot_names *names, const char *name) {
    const uint32_t place = place_among(names->at, names->count, name);
    if (place == names->count)
        RXB_PUSH(arena, *names, name);
    return place;
}

/* A builder's style is its row in the table, so it is the same in every run. Those of runners count
 * down from -1. A style that a series borrows by any other name comes after the builders'. */
static long style_of(plot_folder *folder, const char *label, const char *borrowed) {
    const rxb_builder *const builder = rxb_find_builder(borrowed ? borrowed : label, NULL);
    if (builder)
        return builder - rxb_builders;
    if (borrowed)
        return (long)rxb_builder_count + place_or_add(folder->arena, &folder->borrowed, borrowed);
    return -1L - place_or_add(folder->arena, &folder->runners, label);
}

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
    return (drawing){folder, empty, empty, 0, empty, empty};
}

static void add_legend(drawing *draw, const char *label, const char *borrowed) {
    rxb_append_format(&draw->labels, "labels[%u] = %s\n", ++draw->count,
                      quoted(draw->folder->arena, label, LONGEST_LABEL));
    rxb_append_format(&draw->styles, "%s%ld", draw->count > 1 ? ", " : "",
                      style_of(draw->folder, label, borrowed));
}

/* gnuplot echoes the command at fault, and then gives the cause. */
static const char *last_line(rxb_text output) {
    while (output.length > 0 && output.at[output.length - 1] == '\n')
        output.length--;
    const char *const text = rxb_string(&output), *const newline = strrchr(text, '\n');
    return newline ? newline + 1 : text;
}

static void run_gnuplot(const plot_folder *folder, const char *name) {
    const char *const script = rxb_format(folder->arena, "%s.gp", name);
    /* The picture comes back through us, since gnuplot reports no write error. */
    const char *const words[] = {"gnuplot", "--default-settings", "-e", "to_stdout = 1", script,
                                 NULL};
    const io_outcome outcome =
        io_run(folder->arena,
               &(io_program){.words = words, .package = "gnuplot-nox", .directory = folder->path});
    static const char closing[] = "</svg>";
    const char *const begin = strstr(outcome.output.at, "<?xml");
    const char *const end = begin ? strstr(begin, closing) : NULL;
    if (outcome.status != 0 || !end)
        rxb_fail(folder->arena, RXB_INVALID, "gnuplot failed on %s/%s with status %d: %s",
                 folder->path, script, outcome.status, last_line(outcome.output));
    const rxb_text picture = {.at = (char *)begin,
                              .length = (size_t)(end - begin) + strlen(closing)};
    write_into(folder, name, "svg", &picture);
}

static const char *finish(drawing *draw, const char *wanted, const char *title, const char *kind) {
    rxb_arena *const arena = draw->folder->arena;
    const char *const name = plot_unique_name(draw->folder, wanted);
    rxb_text script = {.arena = arena};
    rxb_append_format(&script,
                      "# In this folder: gnuplot %s.gp\nset encoding utf8\nname = \"%s\"\n"
                      "heading = %s\narray styles[%u] = [%s]\narray labels[%u]\n%s%s"
                      "load \"%s.gp\"\n",
                      name, name, quoted(arena, title, LONGEST_TITLE), draw->count,
                      rxb_string(&draw->styles), draw->count, rxb_string(&draw->labels),
                      rxb_string(&draw->script), kind);
    write_into(draw->folder, name, "dat", &draw->data);
    write_into(draw->folder, name, "gp", &script);
    run_gnuplot(draw->folder, name);
    draw->folder->figures++;
    return name;
}

static void widen(extent *range, double value) {
    *range = (extent){fmin(range->least, value), fmax(range->most, value)};
}

static bool can_show(const plot_axis *axis, double value) {
    return value < 1e100 && (axis->linear ? value >= 0 : value > 1e-100);
}

/* Returns whether any point can be shown. */
static bool add_points(drawing *draw, const plot_curves *figure, const plot_series *series,
                       extent *x, extent *y) {
    bool any = false;
    for (uint32_t i = 0; i < series->points.count; i++) {
        const plot_point *const point = &series->points.at[i];
        if (!can_show(&figure->x, point->x) || !can_show(&figure->y, point->y))
            continue;
        if (!any)
            rxb_append_format(&draw->data, "%s# %s: x, y, low, high\n", draw->count ? "\n\n" : "",
                              io_escaped(draw->data.arena, io_append_printable, series->label));
        any = true;
        const double low = can_show(&figure->y, point->low) ? point->low : point->y;
        const double high = can_show(&figure->y, point->high) ? point->high : point->y;
        rxb_append_format(&draw->data, "%.15g %.15g %.15g %.15g\n", point->x, point->y, low, high);
        widen(x, point->x);
        widen(y, fmin(low, point->y));
        widen(y, fmax(high, point->y));
    }
    return any;
}

/* The label goes on the side of the ring that has more room. */
static void add_mark(drawing *draw, const plot_mark *mark, extent x) {
    const bool left = mark->x * mark->x > x.least * x.most;
    rxb_append_format(&draw->script,
                      "set label %s at %.15g, %.15g %s offset %s front "
                      "point pointtype 6 pointsize 2.4 linecolor \"black\"\n",
                      quoted(draw->script.arena, mark->label, LONGEST_TITLE), mark->x, mark->y,
                      left ? "right" : "left", left ? "-2, 0.8" : "2, -0.3");
}

const char *plot_draw_curves(plot_folder *folder, const plot_curves *figure) {
    drawing draw = start_drawing(folder);
    extent x = {INFINITY, -INFINITY}, y = x;
    rxb_text dotted = {.arena = folder->arena};
    for (uint32_t i = 0; i < figure->series.count; i++) {
        const plot_series *const series = &figure->series.at[i];
        if (!add_points(&draw, figure, series, &x, &y))
            continue;
        add_legend(&draw, series->label, series->algorithm);
        rxb_append_format(&dotted, "%s%d", draw.count > 1 ? ", " : "", series->dotted);
    }
    if (draw.count == 0)
        return NULL;
    rxb_append_format(&draw.script, "array dotted[%u] = [%s]\n", draw.count, rxb_string(&dotted));
    plot_append_axis(&draw.script, 'x', &figure->x, x.least, x.most);
    plot_append_axis(&draw.script, 'y', &figure->y, y.least, y.most);
    for (uint32_t i = 0; i < figure->marks.count; i++)
        if (can_show(&figure->x, figure->marks.at[i].x) &&
            can_show(&figure->y, figure->marks.at[i].y))
            add_mark(&draw, &figure->marks.at[i], x);
    return finish(&draw, figure->name, figure->title, "curves");
}

const char *plot_draw_ratios(plot_folder *folder, const plot_ratios *figure) {
    const plot_axis axis = {figure->x_label, UNIT_RATIO, false};
    drawing draw = start_drawing(folder);
    extent x = {1, 1};
    for (uint32_t i = 0; i < figure->boxes.count; i++) {
        const plot_box *const box = &figure->boxes.at[i];
        const quantiles *const q = &box->ratios;
        if (!can_show(&axis, q->least) || !can_show(&axis, q->most))
            continue;
        rxb_append_format(&draw.data,
                          "%s# %s: least, low quartile, median, high quartile, most\n"
                          "%.6g %.6g %.6g %.6g %.6g\n",
                          draw.count ? "\n\n" : "",
                          io_escaped(folder->arena, io_append_printable, box->algorithm), q->least,
                          q->low, q->median, q->high, q->most);
        add_legend(&draw, box->algorithm, NULL);
        widen(&x, q->least);
        widen(&x, q->most);
    }
    if (draw.count == 0)
        return NULL;
    plot_append_axis(&draw.script, 'x', &axis, x.least, x.most);
    return finish(&draw, figure->name, figure->title, "ratios");
}
