#include "bench/results/provenance.h"

#include "bench/io/text_list.h"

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
    const json_t *const root = csv_path ? sidecar_find(arena, csv_path, encoding) : NULL;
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
