#include "bench/measure/counting.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"

static cli_exit run(const cli_arguments *arguments) {
    counter_serve(arguments->arena, cli_options(arguments), cli_request(arguments),
                  cli_memory_limit(arguments));
    return CLI_DONE;
}

const cli_command cli_worker_command = {
    .name = "worker",
    .usage = "[FLAGS]",
    .details = "The part of 'sweep --metric instructions' that runs under valgrind.",
    .example = "rexbench sweep --metric instructions --family uniform --sizes 1000 -o counts.csv",
    .flags = {cli_generator_flags, cli_expression_flags},
    .run = run,
};
