#include "bench/results/provenance.h"

#include <unistd.h>

#include "bench/io/files.h"
#include "bench/io/text_list.h"

/* NULL if there is none. Without a format it is another tool's file, or our own export. */
static const json_t *read_document(rxb_arena *arena, const char *path, const char *encoding) {
    const rxb_text text =
        access(path, F_OK) == 0 ? io_read_text(arena, path, encoding) : (rxb_text){0};
    if (text.length == 0)
        return NULL;
    json_error_t syntax;
    sidecar_use_arena(arena);
    const json_t *const root = json_loadb(text.at, text.length, 0, &syntax);
    if (!root)
        rxb_fail(arena, RXB_INVALID, "%s:%d: %s; repair this file, or remove it to go on without",
                 path, syntax.line, syntax.text);
    const json_t *const stated = json_object_get(root, "format");
    const double format = json_number_value(stated);
    if (stated && format < 1)
        rxb_fail(arena, RXB_INVALID, "%s: \"format\" must be a number such as 1, without quotes",
                 path);
    if (format > ROW_FORMAT)
        rxb_fail(
            arena, RXB_INVALID,
            "%s: these results have format %g, and this rexbench reads up to %d; use a newer one",
            path, format, ROW_FORMAT);
    return stated ? root : NULL;
}

typedef struct {
    const json_t *sweep;
    const sweep_plan *plan;
} planning;

static void read_plan(rxb_arena *arena, void *context) {
    planning *const p = context;
    sweep_shard shard = {1, 1};
    shard_read(sidecar_text(p->sweep, "shard"), &shard);
    p->plan = identity_plan(arena, json_object_get(p->sweep, "settings"), shard, "");
}

provenance provenance_beside(rxb_arena *arena, const char *csv_path, const char *encoding) {
    const json_t *const root =
        csv_path ? read_document(arena, sidecar_path(arena, csv_path), encoding) : NULL;
    const json_t *const machine = json_object_get(root, "machine");
    const json_t *const build = json_object_get(root, "build");
    const json_t *const command = json_object_get(root, "command");
    rxb_texts words = {0};
    for (size_t i = 0; json_is_string(json_array_get(command, i)); i++)
        RXB_PUSH(arena, words, json_string_value(json_array_get(command, i)));
    /* A JSON file that another program wrote plans nothing. */
    planning planned = {json_object_get(root, "sweep"), NULL};
    rxb_error error;
    if (planned.sweep && !rxb_try(arena, read_plan, &planned, &error) && error.status == RXB_LIMIT)
        rxb_rethrow(arena, &error);
    const double cores = json_number_value(json_object_get(machine, "cores"));
    return (provenance){
        .known = root,
        .command = texts_for_shell(arena, words),
        .date = sidecar_text(root, "date"),
        .cpu = sidecar_text(machine, "cpu"),
        .host = sidecar_text(machine, "host"),
        .machine = rxb_format(arena, "%s, %.0f core%s, %.0f GiB, %s", sidecar_text(machine, "cpu"),
                              cores, cores == 1 ? "" : "s",
                              json_number_value(json_object_get(machine, "memory_bytes")) / 0x1p30,
                              sidecar_text(machine, "system")),
        .version = sidecar_text(build, "version"),
        .compiler = sidecar_text(build, "compiler"),
        .flags = sidecar_text(build, "flags"),
        .cores = cores,
        .plan = planned.plan,
        .merged = json_object_get(planned.sweep, "parts")};
}

const char *provenance_line(rxb_arena *arena, const provenance *from) {
    return rxb_format(arena, "%s · rexbench %s, %s %s", from->machine, from->version,
                      from->compiler, from->flags);
}
