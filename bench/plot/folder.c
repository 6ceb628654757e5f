#include "bench/plot/folder.h"

#include <ctype.h>

#include "bench/io/files.h"
#include "bench/io/program.h"

enum { LONGEST_NAME = 72 };

const char *const plot_format_names[PLOT_FORMATS] = {"svg", "pdf", "png"};

void plot_write(const plot_folder *folder, const char *file, const char *text) {
    io_write_file(folder->arena, rxb_format(folder->arena, "%s/%s", folder->path, file), text,
                  strlen(text));
}

plot_folder plot_open(rxb_arena *arena, const char *path, plot_format format) {
    static const char *const scripts[] = {"style", "curves", "ratios"};
    const char *const shipped = io_shipped(arena, "plots", "plots");
    plot_folder folder = {.arena = arena,
                          .path = path,
                          .format = format,
                          .names.arena = arena,
                          .runners.arena = arena,
                          .borrowed.arena = arena};
    io_make_directory(arena, path);
    for (size_t i = 0; i < RXB_COUNT(scripts); i++) {
        const char *const file = rxb_format(arena, "%s.gp", scripts[i]);
        plot_write(&folder, file,
                   io_read_bytes(arena, rxb_format(arena, "%s/%s", shipped, file)).at);
        rxb_intern_name(&folder.names, scripts[i]);
    }
    return folder;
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
    for (uint32_t copy = 2; rxb_name_number(&folder->names, name) != RXB_NONE; copy++)
        name = rxb_format(folder->arena, "%s-%u", stem, copy);
    const uint32_t number = rxb_intern_name(&folder->names, name);
    return folder->names.names.at[number];
}

/* gnuplot echoes the command at fault, and then gives the cause. */
static const char *last_line(rxb_text output) {
    while (output.length > 0 && output.at[output.length - 1] == '\n')
        output.length--;
    const char *const text = rxb_string(&output), *const newline = strrchr(text, '\n');
    return newline ? newline + 1 : text;
}

static rxb_text run_gnuplot(const plot_folder *folder, const char *name, const char *setting) {
    const char *const script = rxb_format(folder->arena, "%s.gp", name);
    const char *const words[] = {"gnuplot", "--default-settings", "-e", setting, script, NULL};
    const io_outcome outcome =
        io_run(folder->arena,
               &(io_program){.words = words, .package = "gnuplot-nox", .directory = folder->path});
    if (outcome.status != 0)
        rxb_fail(folder->arena, RXB_INVALID, "gnuplot failed on %s/%s with status %d: %s",
                 folder->path, script, outcome.status, last_line(outcome.output));
    return outcome.output;
}

_Noreturn static void fail_unfinished(const plot_folder *folder, const char *name,
                                      plot_format format) {
    rxb_fail(folder->arena, RXB_INVALID, "gnuplot failed to finish %s/%s.%s", folder->path, name,
             plot_format_names[format]);
}

/* The picture comes back through us, since gnuplot reports no write error. */
static void render_svg(const plot_folder *folder, const char *name) {
    static const char closing[] = "</svg>";
    const char *const begin = strstr(run_gnuplot(folder, name, "to_stdout = 1").at, "<?xml");
    const char *const end = begin ? strstr(begin, closing) : NULL;
    if (!end)
        fail_unfinished(folder, name, PLOT_SVG);
    plot_write(folder, rxb_format(folder->arena, "%s.svg", name),
               rxb_copy_string(folder->arena, begin, (size_t)(end - begin) + strlen(closing)));
}

/* A warning among its bytes would spoil this one, so gnuplot writes it and we look for its end. */
static void render_binary(const plot_folder *folder, const char *name) {
    rxb_arena *const arena = folder->arena;
    const char *const suffix = plot_format_names[folder->format];
    const char *const closing = folder->format == PLOT_PDF ? "%%EOF" : "IEND";
    run_gnuplot(folder, name, rxb_format(arena, "format = '%s'", suffix));
    const rxb_text picture =
        io_read_bytes(arena, rxb_format(arena, "%s/%s.%s", folder->path, name, suffix));
    if (!memmem(picture.at, picture.length, closing, strlen(closing)))
        fail_unfinished(folder, name, folder->format);
}

void plot_render(plot_folder *folder, const char *name, const char *data, const char *script) {
    plot_write(folder, rxb_format(folder->arena, "%s.dat", name), data);
    plot_write(folder, rxb_format(folder->arena, "%s.gp", name), script);
    render_svg(folder, name);
    if (folder->format != PLOT_SVG)
        render_binary(folder, name);
    folder->figures++;
}
