#include "bench/results/results.h"

#include "bench/io/files.h"

static void append_json(rxb_text *out, const json_t *value) {
    rxb_append(out, json_dumps(value, JSON_REAL_PRECISION(15)));
}

static json_t *context_of(const provenance *from) {
    return json_pack("{s:s, s:s, s:s, s:I, s:s, s:s, s:s}", "date", from->date, "host_name",
                     from->host, "executable", "rexbench", "num_cpus",
                     (json_int_t)fmin(fmax(from->cores, 0), INT32_MAX), "cpu", from->cpu,
                     "compiler", from->compiler, "command", from->command);
}

/* compare.py pairs benchmarks by name, so this is the same for the same cell of another run. */
static const char *name_of(rxb_arena *arena, const measurement *row, bool several_seeds) {
    static const struct {
        const char *label;
        row_value column;
    } parts[] = {{"", ROW_SIZE}, {"alphabet:", ROW_ALPHABET}, {"sample:", ROW_SAMPLE}};
    const result_series *const series = row->origin->series;
    const result_group *const group = series->group;
    rxb_text name = {.arena = arena};
    rxb_append_format(&name, "%s/%s", series->label,
                      *group->family ? group->family : measurement_fingerprint(arena, row));
    for (size_t i = 0; i < RXB_COUNT(parts); i++)
        if (!isnan(measurement_value(row, parts[i].column)))
            rxb_append_format(&name, "/%s%.0f", parts[i].label,
                              measurement_value(row, parts[i].column));
    if (several_seeds)
        rxb_append_format(&name, "/seed:%s", row->origin->seed);
    if (*group->differing)
        rxb_append_format(&name, "/%s", group->differing);
    return rxb_string(&name);
}

/* A row has one time, its median, which stands for both of Google Benchmark's. */
static json_t *benchmark_of(rxb_arena *arena, const measurement *row, const char *name,
                            uint32_t index) {
    const double time = measurement_value(row, ROW_TIME);
    json_t *const benchmark =
        json_pack("{s:s, s:I, s:i, s:s, s:s, s:i, s:i, s:i, s:i, s:f, s:f, s:s, s:s}", "name", name,
                  "family_index", (json_int_t)index, "per_family_instance_index", 0, "run_name",
                  name, "run_type", "iteration", "repetitions", 1, "repetition_index", 0, "threads",
                  1, "iterations", 1, "real_time", time, "cpu_time", time, "time_unit", "ns",
                  "fingerprint", measurement_fingerprint(arena, row));
    for (row_value value = 0; value < ROW_VALUES; value++)
        if (!isnan(measurement_value(row, value)) && value != ROW_TIME && value != ROW_REPETITIONS)
            json_object_set_new(benchmark, row_number_names[value],
                                json_real(measurement_value(row, value)));
    if (measurement_is_unverified(row))
        json_object_set_new(benchmark, "label", json_string("unverified"));
    return benchmark;
}

static bool is_timed(const measurement *row) {
    return row->status == ROW_OK && !isnan(measurement_value(row, ROW_TIME));
}

static void write_series(io_output *out, measurements rows, uint32_t *written) {
    bool several_seeds = false;
    for (uint32_t i = 1; i < rows.count; i++)
        several_seeds |= strcmp(rows.at[i]->origin->seed, rows.at[0]->origin->seed) != 0;
    for (uint32_t i = 0; i < rows.count; i++, rxb_rewind(out->scratch, 0), io_spill(out)) {
        if (!is_timed(rows.at[i]))
            continue;
        const char *const name = name_of(out->scratch, rows.at[i], several_seeds);
        rxb_append(&out->text, *written ? ",\n    " : "\n    ");
        append_json(&out->text, benchmark_of(out->scratch, rows.at[i], name, (*written)++));
    }
}

uint32_t benchmark_json_write(const result_set *set, const char *path) {
    uint32_t rows = 0, timed = 0, written = 0;
    for (uint32_t i = 0; i < set->series.count; i++)
        for (uint32_t k = 0; k < set->series.at[i]->rows.count; k++, rows++)
            timed += is_timed(set->series.at[i]->rows.at[k]);
    if (timed == 0)
        rxb_fail(set->arena, RXB_INVALID,
                 "%s has no ok row with a time_ns, which Google Benchmark's format needs; sweep "
                 "with --metric time",
                 set->files.at[0]->path);
    io_output out = io_begin(set->arena, path);
    sidecar_use_arena(out.scratch);
    rxb_append(&out.text, "{\n  \"context\": ");
    append_json(&out.text, context_of(&set->files.at[0]->provenance));
    rxb_append(&out.text, ",\n  \"benchmarks\": [");
    for (uint32_t i = 0; i < set->series.count; i++)
        write_series(&out, set->series.at[i]->rows, &written);
    rxb_append(&out.text, "\n  ]\n}\n");
    io_end(&out);
    return rows - timed;
}
