#include "bench/results/provenance.h"

#include <jansson.h>
#include <unistd.h>

#include "bench/io/escape.h"
#include "bench/io/files.h"
#include "bench/rows/row.h"
#include "bench/rows/sidecar.h"

typedef struct {
    const char *path;
    const json_t *root;
    provenance found;
} json_source;

provenance provenance_unknown(void) {
    return (provenance){false, "", "", "", "", "", "", "", 0, 0, "", "", ""};
}

static const char *text_of(rxb_arena *arena, const json_t *object, const char *key) {
    const char *const text = json_string_value(json_object_get(object, key));
    return text ? rxb_copy_string(arena, text, strlen(text)) : "";
}

static const char *command_of(rxb_arena *arena, const json_t *words) {
    rxb_text line = {.arena = arena};
    for (size_t i = 0; i < json_array_size(words); i++) {
        const char *const word = json_string_value(json_array_get(words, i));
        rxb_append(&line, i ? " " : "");
        io_append_shell_word(&line, word ? word : "");
    }
    return rxb_string(&line);
}

static void copy_fields(rxb_arena *arena, void *context) {
    json_source *const read = context;
    const json_t *const stated = json_object_get(read->root, "format");
    /* Without a format it is another tool's file, or our own export. */
    if (!stated)
        return;
    const double format = json_number_value(stated);
    if (format < 1)
        rxb_fail(arena, RXB_INVALID, "%s: \"format\" must be a number such as 1, without quotes",
                 read->path);
    if (format > ROW_FORMAT)
        rxb_fail(arena, RXB_INVALID,
                 "%s: these results have format %g, and this rexbench reads up to %d; use a "
                 "newer one",
                 read->path, format, ROW_FORMAT);
    const json_t *const machine = json_object_get(read->root, "machine");
    const json_t *const build = json_object_get(read->root, "build");
    read->found = (provenance){
        .known = true,
        .command = command_of(arena, json_object_get(read->root, "command")),
        .date = text_of(arena, read->root, "date"),
        .metric = text_of(arena, read->root, "metric"),
        .seed = text_of(arena, json_object_get(json_object_get(read->root, "sweep"), "settings"),
                        "seed"),
        .cpu = text_of(arena, machine, "cpu"),
        .system = text_of(arena, machine, "system"),
        .host = text_of(arena, machine, "host"),
        .cores = json_number_value(json_object_get(machine, "cores")),
        .memory_bytes = json_number_value(json_object_get(machine, "memory_bytes")),
        .version = text_of(arena, build, "version"),
        .compiler = text_of(arena, build, "compiler"),
        .flags = text_of(arena, build, "flags"),
    };
}

provenance provenance_beside(rxb_arena *arena, const char *csv_path, const char *encoding) {
    const char *const path = sidecar_path(arena, csv_path);
    if (access(path, F_OK) != 0)
        return provenance_unknown();
    const rxb_text text = io_read_text(arena, path, encoding);
    if (text.length == 0)
        return provenance_unknown();
    json_error_t syntax;
    json_t *const root = json_loadb(text.at, text.length, JSON_DECODE_INT_AS_REAL, &syntax);
    if (!root)
        rxb_fail(arena, RXB_INVALID, "%s:%d: %s; repair this file, or remove it to go on without",
                 path, syntax.line, syntax.text);
    json_source read = {path, root, provenance_unknown()};
    rxb_error error;
    const bool done = rxb_try(arena, copy_fields, &read, &error);
    json_decref(root);
    if (!done)
        rxb_rethrow(arena, &error);
    return read.found;
}

const char *provenance_machine(rxb_arena *arena, const provenance *from) {
    return rxb_format(arena, "%s, %.0f core%s, %.0f GiB, %s", from->cpu, from->cores,
                      from->cores == 1 ? "" : "s", from->memory_bytes / 0x1p30, from->system);
}
