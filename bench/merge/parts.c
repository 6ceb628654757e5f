#include "bench/merge/merge.h"

static json_t *of_sweep(const json_t *document, const char *key) {
    return json_object_get(json_object_get(document, "sweep"), key);
}

/* A merged file stands for its parts, and a resumed one may have run in two places. */
static void add_runs(rxb_arena *arena, json_t *runs, const char *path, json_t *document) {
    static const char *const kept[] = {"command", "date", "machine", "build"};
    json_t *const run = json_pack("{so}", "file", sidecar_string(arena, path));
    for (size_t i = 0; i < RXB_COUNT(kept); i++)
        json_object_set(run, kept[i], json_object_get(document, kept[i]));
    if (json_array_extend(runs, of_sweep(document, "parts")) != 0)
        json_array_append(runs, run);
    json_t *const resumed = json_copy(run);
    json_object_set(resumed, "machine", of_sweep(document, "resumed_machine"));
    json_object_set(resumed, "build", of_sweep(document, "resumed_build"));
    if (!json_equal(resumed, run))
        json_array_append(runs, resumed);
}

static void warn_if_mixed(rxb_text *notes, const json_t *runs, const char *key, const char *what) {
    const json_t *const first = json_array_get(runs, 0);
    for (size_t i = 1; i < json_array_size(runs); i++) {
        const json_t *const run = json_array_get(runs, i);
        const char *const difference = sidecar_difference(notes->arena, json_object_get(first, key),
                                                          json_object_get(run, key));
        if (difference) {
            rxb_append_format(notes, "warning: %s: %s against %s: %s\n", what,
                              sidecar_text(run, "file"), sidecar_text(first, "file"), difference);
            return;
        }
    }
}

static merge_parts conclude(rxb_text *notes, const char *path, json_t *first, json_t *runs,
                            char *const *words) {
    rxb_arena *const arena = notes->arena;
    const char *const metric = sidecar_text(first, "metric");
    if (strcmp(metric, row_metric_names[METRIC_TIME]) == 0)
        warn_if_mixed(notes, runs, "machine", "the times come from different machines");
    warn_if_mixed(notes, runs, "build", "the rows come from different builds");

    json_t *const settings = of_sweep(first, "settings");
    const sweep_plan *const plan = identity_plan(arena, settings, (sweep_shard){1, 1}, path);
    sweep_shard shard = {1, 1};
    shard_read(sidecar_text(json_object_get(first, "sweep"), "shard"), &shard);
    json_t *const document = sidecar_describe(arena, words, metric);
    json_object_set(document, "machine", json_object_get(first, "machine"));
    json_object_set(document, "build", json_object_get(first, "build"));
    json_object_set(document, "sweep",
                    json_pack("{ss sO sO}", "shard", "1/1", "settings", settings, "parts", runs));
    return (merge_parts){plan, shard.count, document};
}

merge_parts parts_of(rxb_text *notes, const char *const *paths, size_t count, char *const *words) {
    rxb_arena *const arena = notes->arena;
    json_t *first = NULL, *const runs = json_array();
    const char *first_path = NULL, *unknown = NULL;
    for (size_t i = 0; i < count; i++) {
        json_t *const document = sidecar_has_place(paths[i]) ? sidecar_read(arena, paths[i]) : NULL;
        if (!document) {
            unknown = paths[i];
            continue;
        }
        if (!first) {
            first = document;
            first_path = paths[i];
        }
        const char *const difference =
            sidecar_difference(arena, of_sweep(first, "settings"), of_sweep(document, "settings"));
        if (difference)
            rxb_fail(arena, RXB_INVALID, "%s is from another sweep than %s: %s", paths[i],
                     first_path, difference);
        add_runs(arena, runs, paths[i], document);
    }
    if (unknown)
        rxb_append_format(notes, "warning: %s has no JSON file, so %s\n", unknown,
                          first ? "its settings and its machine are not checked"
                                : "missing cells and mixed machines go unnoticed");
    return first ? conclude(notes, first_path, first, runs, words) : (merge_parts){0};
}
