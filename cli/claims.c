#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "bench/claims/pilot.h"
#include "bench/claims/report.h"
#include "bench/io/escape.h"
#include "bench/io/files.h"
#include "bench/io/grid.h"
#include "bench/io/program.h"
#include "bench/io/shipped.h"
#include "bench/measure/callgrind.h"
#include "cli/commands.h"
#include "cli/measure_flags.h"

/* The commands run in the report's folder, and a runner's must run where it was typed. */
static rxb_texts read_runners(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const measure_algorithms given = cli_algorithms(arguments, (cli_builder_list){0});
    char *const here = RXB_NEW(arena, char, PATH_MAX);
    if (given.count > 0 && !getcwd(here, PATH_MAX))
        rxb_fail(arena, RXB_INVALID, "the current folder has no name: %s", strerror(errno));
    rxb_texts runners = {0};
    for (uint32_t i = 0; i < given.count; i++)
        RXB_PUSH(arena, runners,
                 rxb_format(arena, "%s=cd %s || exit; %s", given.at[i].name,
                            io_escaped(arena, io_append_shell_word, here), given.at[i].command));
    return runners;
}

static claims_file read_file(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const char *const path = arguments->operands.count
                                 ? arguments->operands.at[0]
                                 : io_shipped(arena, "claims.ini", "bench/claims.ini");
    const claims_reading how = {path, cli_value(arguments, "encoding"), read_runners(arguments),
                                cli_value(arguments, "quick")};
    const claims_file whole = claims_read(arena, io_read_text(arena, path, how.encoding).at, &how);
    const rxb_texts only = cli_list(arguments, "only"),
                    skipped = cli_values(arguments, "skip-paper");
    const claims_file chosen =
        only.count ? claims_select(arena, &whole, only.at, only.count) : whole;
    return claims_skip_papers(arena, &whole, &chosen, skipped.at, skipped.count);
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
                               : texts_joined(arena, it->question.rows.algorithms, ","));
        grid_add(&grid, trial_statement(arena, it));
    }
    rxb_text out = {.arena = arena};
    grid_print(&out, &grid, false);
    io_print(&out);
}

static claims_options read_options(const cli_arguments *arguments) {
    static const double quick_part = 1.0 / 16, most_budget = 1e6;
    const double budget = cli_number(arguments, "budget", 1);
    if (budget == 0 || budget > most_budget)
        cli_misuse(arguments, "--budget takes a factor above 0 and up to %.0f, such as 0.25",
                   most_budget);
    claims_options options = {.folder = cli_required(arguments, "output"),
                              .budget =
                                  cli_value(arguments, "quick") ? budget * quick_part : budget,
                              .resume = cli_value(arguments, "resume")};
    if (cli_value(arguments, "seed"))
        options.seed = rxb_format(arguments->arena, "%" PRIu64,
                                  cli_count(arguments, "seed", 0, 0, UINT64_MAX));
    return options;
}

/* Now, rather than after minutes of measuring. */
static void require_tools(rxb_arena *arena, claim_sweeps sweeps) {
    const char *const gnuplot[] = {"gnuplot", "--version", NULL};
    if (sweeps.count > 0)
        io_run(arena, &(io_program){.words = gnuplot, .package = "gnuplot-nox"});
    for (uint32_t i = 0; i < sweeps.count; i++)
        if (sweeps.at[i].metric == METRIC_INSTRUCTIONS || !sweeps.at[i].input->has_sizes) {
            callgrind_require(arena);
            return;
        }
}

static void tell_alarms(rxb_texts alarms, uint32_t from) {
    for (uint32_t i = from; i < alarms.count; i++)
        fprintf(stderr, "rexbench: %s\n", alarms.at[i]);
}

static rxb_texts measure(const cli_arguments *arguments, claim_sweeps sweeps,
                         const claims_options *options) {
    rxb_arena *const arena = arguments->arena;
    rxb_texts alarms = {0};
    for (uint32_t i = 0; i < sweeps.count; i++) {
        const uint32_t told = alarms.count;
        claim_sweep *const sweep = &sweeps.at[i];
        if (!cli_value(arguments, "quiet"))
            fprintf(stderr, "[%u/%u] %s on %s, for %s\n", i + 1, sweeps.count,
                    row_metric_names[sweep->metric], sweep->input->family, sweep->first->name);
        if (!sweep->input->has_sizes)
            pilot_choose(arena, sweeps, i, options, &alarms);
        sweeps_write_command(arena, sweep, options);
        sweeps_run(arena, sweep, options->folder, &alarms);
        tell_alarms(alarms, told);
    }
    return alarms;
}

static claim_hunts hunt_for(const cli_arguments *arguments, const claim *it, double seconds,
                            const claims_options *options, rxb_texts *alarms) {
    if (seconds == 0 || !it->hunted)
        return (claim_hunts){0};
    if (!cli_value(arguments, "quiet"))
        fprintf(stderr, "hunting %s\n", it->name);
    const uint32_t told = alarms->count;
    const claim_hunts hunts = hunts_run(arguments->arena, it, seconds, options, alarms);
    tell_alarms(*alarms, told);
    return hunts;
}

static cli_exit run(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const claims_file file = read_file(arguments);
    if (cli_value(arguments, "list")) {
        print_claims(arena, &file, NULL);
        return CLI_DONE;
    }
    const claims_options options = read_options(arguments);
    const double hunt_seconds = cli_number(arguments, "hunt", 0);
    const char *const path = options.folder;
    const claim_sweeps sweeps = sweeps_plan(arena, &file);
    require_tools(arena, sweeps);
    plot_folder folder = plot_open(arena, path, PLOT_SVG);
    trial *const trials = RXB_NEW(arena, trial, file.claims.count);
    claims_outcome outcome = {&file, trials, measure(arguments, sweeps, &options),
                              cli_value(arguments, "quick")};
    bool failed = false;
    for (uint32_t i = 0; i < file.claims.count; i++) {
        const claim *const it = &file.claims.at[i];
        const claim_hunts hunts = hunt_for(arguments, it, hunt_seconds, &options, &outcome.alarms);
        trials[i] = trial_hold(arena, it, sweeps, hunts, path);
        failed |= trials[i].failed;
    }
    claims_write_report(&folder, &outcome);
    print_claims(arena, &file, trials);
    if (!cli_value(arguments, "quiet"))
        fprintf(stderr, "%s\nWrote %s/index.html and claims.md.\n", claims_tally(arena, &outcome),
                path);
    return failed || outcome.alarms.count > 0 ? CLI_NO : CLI_DONE;
}

static const cli_flag flags[] = {
    {"output", 'o', "DIR", "the folder for the report, the plots and the result files"},
    {"quick", 0, NULL, "a sixteenth of the budget, and the file's quick-sizes"},
    {"budget", 0, "FACTOR", "scale the work for which sizes and samples are chosen (default 1)"},
    {"seed", 0, "S", "draw other random expressions"},
    {"hunt", 0, "SECONDS", "also hunt each bound for this long, on each of its algorithms"},
    {"external", 0, "NAME=COMMAND", "a runner that the claims name; may be repeated"},
    {"only", 0, "NAME,..", "only these claims; a name may hold * and ?"},
    {"skip-paper", 0, "PAPER", "leave out this paper's claims; may hold * and ?, and be repeated"},
    {"list", 0, NULL, "check the file and list its claims, without measuring"},
    {"resume", 0, NULL, "keep the rows and hunts that an earlier run left in the folder"},
    {"quiet", 'q', NULL, "no progress"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_claims_command = {
    .name = "claims",
    .summary = "Put the papers' complexity claims on trial",
    .usage = "[FILE] -o DIR [--quick] [--budget FACTOR] [--hunt SECONDS] [--only NAME,..]",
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
