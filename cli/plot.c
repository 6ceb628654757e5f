#include <stdio.h>

#include "bench/report/report.h"
#include "cli/commands.h"
#include "cli/results.h"

static cli_exit run(const cli_arguments *arguments) {
    results_request request = cli_result_files(arguments);
    request.columns = REPORT_COLUMNS;
    const char *const folder = cli_required(arguments, "output");
    const plot_format format = cli_choice(arguments, "format", plot_format_names, PLOT_FORMATS);
    const result_set *const set = results_read(arguments->arena, &request);
    cli_warn_all(arguments, set->warnings);
    const uint32_t figures = report_write(set, folder, cli_value(arguments, "baseline"), format);
    fprintf(stderr, "Wrote %s/index.html, with %u figure%s.\n", folder, figures,
            figures == 1 ? "" : "s");
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"output", 'o', "DIR", "the folder for index.html, the plots and their data"},
    {"baseline", 0, "ALGO", "draw ratios to this algorithm (default on files: position)"},
    {"format", 0, "svg|pdf|png", "also write each figure so; a PDF is 8.5 cm wide (default svg)"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_plot_command = {
    .name = "plot",
    .summary = "Rank and draw result files, as a static report",
    .usage = "CSV.. -o DIR [--format pdf]",
    .details = "DIR/index.html says which algorithm is fastest and which automaton smallest on "
               "each family and file, and what failed. Each has a page with rankings, and with "
               "plots of time, instructions, memory, states, transitions and the phases. "
               "Beside each NAME.svg lie its data and NAME.gp, which gnuplot also runs by hand.",
    .example = "rexbench sweep -a position,equation --family uniform --sizes 2^6..2^14 -o run.csv\n"
               "rexbench plot run.csv -o report",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
