#include <stdio.h>

#include "bench/report/report.h"
#include "cli/commands.h"
#include "cli/results.h"

static cli_exit run(const cli_arguments *arguments) {
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "plot needs a result file");
    const char *const folder = cli_required(arguments, "output");
    const result_table table =
        cli_read_results(arguments, arguments->operands.at, arguments->operands.count);
    const uint32_t figures = report_write(&table, folder, cli_value(arguments, "baseline"));
    fprintf(stderr, "Wrote %s/index.html, with %u plot%s.\n", folder, figures,
            figures == 1 ? "" : "s");
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"output", 'o', "DIR", "the folder for index.html, the plots and their data"},
    {"baseline", 0, "ALGO", "what the ratios on a file of patterns are to (default position)"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_plot_command = {
    .name = "plot",
    .summary = "Draw result files, and gather the plots in one page",
    .usage = "CSV.. -o DIR",
    .details = "Draws time, instructions, memory, states, transitions and the phases against size "
               "for each family, and the ratios between algorithms for each file of patterns. "
               "Beside each NAME.svg lie its data and NAME.gp, which gnuplot also runs by hand.",
    .example = "rexbench sweep -a position,equation --family uniform --sizes 2^6..2^14 -o run.csv\n"
               "rexbench plot run.csv -o report",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
