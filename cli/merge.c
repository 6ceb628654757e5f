#include <stdio.h>

#include "bench/merge/merge.h"
#include "cli/commands.h"

static cli_exit run(const cli_arguments *arguments) {
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "merge needs the files of a sweep's parts");
    const merge_job job = {arguments->operands, cli_value(arguments, "encoding"),
                           cli_required(arguments, "output"), cli_value(arguments, "force"),
                           arguments->words};
    rxb_text notes = {.arena = arguments->arena};
    const bool whole = merge_run(&notes, &job);
    fputs(rxb_string(&notes), stderr);
    return whole ? CLI_DONE : CLI_NO;
}

static const cli_flag flags[] = {
    {"output", 'o', "FILE", "the CSV file, with a JSON file beside it; - is standard output"},
    {"force", 0, NULL, "overwrite the output"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_merge_command = {
    .name = "merge",
    .summary = "Join the parts of a sweep that ran with --shard",
    .usage = "CSV.. -o OUT.csv",
    .details = "Joins the parts of one sweep, in the order of an unsplit run. If a cell is missing "
               "or doubled, it still writes the rest, names the cell, and exits with 1. It warns "
               "when times come from different machines.",
    .example = "rexbench merge part-*.csv -o all.csv",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
