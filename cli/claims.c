#include <inttypes.h>
#include <stdio.h>

#include "bench/claims/pilot.h"
#include "bench/claims/report.h"
#include "bench/io/files.h"
#include "bench/io/grid.h"
#include "bench/io/program.h"
#include "bench/io/shipped.h"
#include "bench/measure/callgrind.h"
#include "cli/commands.h"

static claims_file read_file(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const char *const path = arguments->operands.count
                                 ? arguments->operands.at[0]
                                 : io_shipped(arena, "claims.ini", "bench/claims.ini");
    const rxb_text text = io_read_text(arena, path, cli_value(arguments, "encoding"));
    const claims_file file = claims_read(arena, path, text.at, cli_value(arguments, "quick"));
    const cli_strings only = cli_list(arguments, "only");
    return only.count ? claims_select(arena, &file, only.at, only.count) : file;
}

/* A line for each claim: its name, its statement, and its verdict if it has been tried. */
static void print_claims(rxb_arena *arena, const claims_file *file, const trial *trials) {
    text_grid grid = {.arena = arena, .columns = 3, .first_number = 3};
    grid_add(&grid, "claim");
    grid_add(&grid, trials ? "verdict" : "algorithm");
    grid_add(&grid, "statement");
    for (uint32_t i = 0; i < file->claims.count; i++) {
        const claim *const it = &file->claims.at[i];
        grid_add(&grid, it->name);
        grid_add(&grid, trials ? trial_label(arena, &trials[i])
                               : fit_joined(arena, it->question.rows.algorithms, ","));
        grid_add(&grid, trial_statement(arena, it));
    }
    rxb_text out = {.arena = arena};
    grid_print(&out, &grid, false);
    io_print(&out);
}

static sweeps_manner read_manner(const cli_arguments *arguments) {
    static const double quick_part = 1.0 / 16, most_budget = 1e6;
    const double budget = cli_number(arguments, "budget", 1);
    if (budget == 0 || budget > most_budget)
        cli_misuse(arguments, "--budget takes a factor above 0 and up to %.0f, such as 0.25",
                   most_budget);
    sweeps_manner manner = {.folder = cli_required(arguments, "output"),
                            .budget = cli_value(arguments, "quick") ? budget * quick_part : budget,
                            .resume = cli_value(arguments, "resume")};
    if (cli_value(arguments, "seed"))
        manner.seed = rxb_format(arguments->arena, "%" PRIu64,
                                 cli_count(arguments, "seed", 0, 0, UINT64_MAX));
    return manner;
}

/* Now, rather than after minutes of measuring. */
static void require_tools(rxb_arena *arena, claim_sweeps sweeps) {
    const char *const gnuplot[] = {"gnuplot", "--version", NULL};
    if (sweeps.count > 0)
        io_run(arena, &(io_program){.words = gnuplot, .package = "gnuplot-nox"});
    for (uint32_t i = 0; i < sweeps.count; i++)
        if (strcmp(sweeps.at[i].metric, "instructions") == 0 || !sweeps.at[i].input->has_sizes) {
            callgrind_require(arena);
            return;
        }
}

static fit_names measure(const cli_arguments *arguments, claim_sweeps sweeps,
                         const sweeps_manner *manner) {
    rxb_arena *const arena = arguments->arena;
    fit_names alarms = {0};
    for (uint32_t i = 0, told = 0; i < sweeps.count; i++) {
        claim_sweep *const sweep = &sweeps.at[i];
        if (!cli_value(arguments, "quiet"))
            fprintf(stderr, "[%u/%u] %s on %s, for %s\n", i + 1, sweeps.count, sweep->metric,
                    sweep->input->family, sweep->first->name);
        if (!sweep->input->has_sizes)
            pilot_choose(arena, sweeps, i, manner, &alarms);
        sweeps_write_command(arena, sweep, manner);
        sweeps_run(arena, sweep, manner->folder, &alarms);
        for (; told < alarms.count; told++)
            fprintf(stderr, "rexbench: %s\n", alarms.at[told]);
    }
    return alarms;
}

static cli_exit run(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const claims_file file = read_file(arguments);
    if (cli_value(arguments, "list")) {
        print_claims(arena, &file, NULL);
        return CLI_DONE;
    }
    const sweeps_manner manner = read_manner(arguments);
    const char *const path = manner.folder;
    const claim_sweeps sweeps = sweeps_plan(arena, &file);
    require_tools(arena, sweeps);
    plot_folder folder = plot_open(arena, path);
    trial *const trials = RXB_NEW(arena, trial, file.claims.count);
    const claims_outcome outcome = {&file, trials, measure(arguments, sweeps, &manner),
                                    cli_value(arguments, "quick")};
    bool failed = outcome.alarms.count > 0;
    for (uint32_t i = 0; i < file.claims.count; i++) {
        trials[i] = trial_hold(arena, &file.claims.at[i], sweeps, path);
        failed |= trials[i].failed;
    }
    claims_write_report(&folder, &outcome);
    print_claims(arena, &file, trials);
    if (!cli_value(arguments, "quiet"))
        fprintf(stderr, "%s\nWrote %s/index.html and claims.md.\n", claims_tally(arena, &outcome),
                path);
    return failed ? CLI_NO : CLI_DONE;
}

static const cli_flag flags[] = {
    {"output", 'o', "DIR", "the folder for the report, the plots and the result files"},
    {"quick", 0, NULL, "a sixteenth of the budget, and the file's quick-sizes"},
    {"budget", 0, "FACTOR", "scale the work for which sizes and samples are chosen (default 1)"},
    {"seed", 0, "S", "draw other random expressions"},
    {"only", 0, "NAME,..", "only these claims; a name may hold * and ?"},
    {"list", 0, NULL, "check the file and list its claims, without measuring"},
    {"resume", 0, NULL, "keep the rows that an earlier run left in the folder"},
    {"quiet", 'q', NULL, "no progress"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_claims_command = {
    .name = "claims",
    .summary = "Put the papers' complexity claims on trial",
    .usage = "[FILE] -o DIR [--quick] [--budget FACTOR] [--seed S] [--only NAME,..]",
    .details = "Measures and judges each claim of FILE, by default the one that ships with "
               "rexbench, and writes a report with a plot and the commands for each. Verdicts rest "
               "on sizes and instruction counts, so a busy machine gives the same ones. Exits with "
               "1 if a claim is refuted, if a control, which is false on purpose, is not, or if an "
               "automaton is wrong.",
    .example = "rexbench claims --quick -o report\n"
               "rexbench claims --only 'cfs-*' -o report",
    .flags = {flags},
    .most_operands = 1,
    .run = run,
};
