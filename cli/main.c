#include <signal.h>
#include <stdio.h>

#include "base/names.h"
#include "bench/io/files.h"
#include "bench/io/memory.h"
#include "cli/commands.h"
#include "cli/help.h"

static const cli_command *const commands[] = {
    &cli_list_command,    &cli_gen_command,   &cli_build_command,  &cli_eval_command,
    &cli_equiv_command,   &cli_check_command, &cli_sweep_command,  &cli_plot_command,
    &cli_table_command,   &cli_fit_command,   &cli_claims_command, &cli_hunt_command,
    &cli_compare_command, &cli_merge_command, &cli_export_command, &cli_worker_command,
};

typedef struct {
    char *const *words;
    cli_exit status;
} invocation;

static const cli_command *find_command(rxb_arena *arena, const char *name) {
    const char *names[RXB_COUNT(commands)];
    for (size_t i = 0; i < RXB_COUNT(commands); i++)
        names[i] = commands[i]->name;
    rxb_error error;
    const uint32_t found = RXB_FIND_NAME(names, "command", name, &error);
    if (found == RXB_NONE)
        rxb_rethrow(arena, &error);
    return commands[found];
}

static void run(rxb_arena *arena, void *context) {
    invocation *const call = context;
    const char *const first = call->words[1];
    rxb_text out = {.arena = arena};
    if (!first) {
        cli_append_overview(&out, commands, RXB_COUNT(commands));
        fputs(rxb_string(&out), stderr);
        call->status = CLI_ERROR;
        return;
    }
    if (strcmp(first, "--version") == 0) {
        rxb_append(&out, "rexbench " RXB_VERSION "\n");
    } else if (strcmp(first, "--manual") == 0) {
        cli_append_manual(&out, commands, RXB_COUNT(commands));
    } else if (strcmp(first, "--completion") == 0) {
        cli_append_completion(&out, commands, RXB_COUNT(commands));
    } else if (strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0 ||
               strcmp(first, "help") == 0) {
        if (call->words[2])
            cli_append_help(&out, find_command(arena, call->words[2]));
        else
            cli_append_overview(&out, commands, RXB_COUNT(commands));
    } else {
        cli_arguments arguments = cli_parse(arena, find_command(arena, first), call->words);
        if (cli_value(&arguments, "help"))
            cli_append_help(&out, arguments.command);
        else
            call->status = arguments.command->run(&arguments);
    }
    io_print(&out);
}

int main(int count, char **words) {
    if (count < 1)
        return CLI_ERROR;
    /* Past a file size limit, a write should fail and be reported like one to a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    rxb_arena *const arena = io_new_arena(SIZE_MAX);
    invocation call = {.words = words};
    rxb_error error;
    if (!rxb_try(arena, run, &call, &error)) {
        fprintf(stderr, "rexbench: %s\n", error.message);
        call.status = CLI_ERROR;
    }
    rxb_arena_destroy(arena);
    return (int)call.status;
}
