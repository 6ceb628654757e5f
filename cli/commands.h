/* The commands. Each is one file. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/command.h"

extern const cli_command cli_list_command, cli_gen_command, cli_build_command, cli_eval_command,
    cli_equiv_command, cli_check_command, cli_sweep_command, cli_plot_command, cli_fit_command,
    cli_claims_command, cli_hunt_command, cli_compare_command, cli_merge_command, cli_table_command,
    cli_export_command, cli_worker_command;

#endif
