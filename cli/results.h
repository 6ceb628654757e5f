/* The result files that a command is given. */
#ifndef CLI_RESULTS_H
#define CLI_RESULTS_H

#include "bench/results/table.h"
#include "cli/command.h"

/* Reads them in the command's --encoding, and warns of each whose sweep was not finished. */
result_table cli_read_results(const cli_arguments *arguments, const char *const *paths,
                              size_t count);

#endif
