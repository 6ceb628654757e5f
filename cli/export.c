#include <stdio.h>

#include "bench/io/files.h"
#include "bench/results/results.h"
#include "bench/rows/sidecar.h"
#include "cli/commands.h"
#include "cli/results.h"

/* OUT.json is the name that first comes to mind, and the one that must not be taken. */
static void protect_inputs(const cli_arguments *arguments, const char *output) {
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        const char *const input = arguments->operands.at[i];
        if (io_same_file(output, input) ||
            io_same_file(output, sidecar_path(arguments->arena, input)))
            cli_misuse(arguments, "%s belongs to the results %s; choose another name", output,
                       input);
    }
}

static cli_exit run(const cli_arguments *arguments) {
    results_request request = cli_result_files(arguments);
    request.columns = UINT32_MAX;
    const char *const output = cli_value(arguments, "output");
    if (output)
        protect_inputs(arguments, output);
    const result_set *const set = results_read(arguments->arena, &request);
    cli_warn_all(arguments, set->warnings);
    const uint32_t left_out = benchmark_json_write(set, output ? output : "-");
    if (left_out)
        fprintf(stderr, "Left out %u row%s without a time.\n", left_out, left_out == 1 ? "" : "s");
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"output", 'o', "FILE", "instead of standard output"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_export_command = {
    .name = "export",
    .summary = "Write timed results as Google Benchmark's JSON",
    .usage = "CSV.. [-o FILE]",
    .details =
        "Each ok row with a time becomes a benchmark ALGORITHM/FAMILY/SIZE/sample:N, with its "
        "other numbers as counters, for Google Benchmark's compare.py and the dashboards "
        "that read its files.",
    .example = "rexbench export run.csv -o run.benchmark.json",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
