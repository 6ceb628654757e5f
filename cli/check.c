#include <inttypes.h>
#include <stdio.h>

#include "bench/io/files.h"
#include "bench/measure/check_runner.h"
#include "cli/commands.h"
#include "cli/measure_flags.h"

enum { DEFAULT_SAMPLES = 20, DEFAULT_DFA_BUDGET = 32 << 20 };

typedef struct {
    const cli_arguments *arguments;
    rxb_options options;
    rxb_arena *source;
    verify_tally tally;
    runner_check *check; /* NULL while our own builders are checked */
    uint64_t unchecked;
    const gen_family *family;
    gen_request request;
} job;

static bool check_one(job *j, const rxb_expr *expr, const io_line *line, rxb_error *error) {
    return j->check ? check_runner_on(j->check, &j->tally, expr, line, error)
                    : verify_one(&j->tally, expr, &j->options, error);
}

static bool goes_on(const job *j) {
    return !j->check || !j->check->closed;
}

static void check_lines(job *j, io_expressions file) {
    rxb_texts notes = {0};
    for (uint32_t i = 0; i < file.lines.count && goes_on(j); i++) {
        rxb_rewind(j->source, 0);
        const rxb_expr *const expr = cli_parse_line(j->arguments, j->source, file.name,
                                                    file.lines.at[i], &j->options, &notes);
        rxb_error error;
        const bool checked = expr && check_one(j, expr, &file.lines.at[i], &error);
        if (expr && !checked)
            io_print_diagnostic(j->arguments->arena, file.name, file.lines.at[i], &error);
        j->unchecked += !checked;
    }
}

static void check_sample(rxb_arena *source, void *context) {
    job *const j = context;
    rxb_rewind(source, 0);
    rxb_error error;
    if (!check_one(j, gen_expression(source, j->family, j->request, &j->options), NULL, &error))
        rxb_rethrow(source, &error);
}

static void check_family(job *j) {
    const rxb_indices sizes = cli_sizes(j->arguments, j->family->random ? "1..40" : "1..6");
    const uint32_t asked =
        (uint32_t)cli_count(j->arguments, "samples", DEFAULT_SAMPLES, 1, RXB_NONE);
    for (uint32_t i = 0; i < sizes.count; i++) {
        j->request.size = sizes.at[i];
        const uint32_t samples = gen_samples(j->arguments->arena, j->family, j->request, asked);
        for (j->request.sample = 0; j->request.sample < samples && goes_on(j);
             j->request.sample++) {
            rxb_error error;
            if (rxb_try(j->source, check_sample, j, &error))
                continue;
            fprintf(stderr, "%s, size %u, sample %u: %s\n", j->family->name, j->request.size,
                    j->request.sample, error.message);
            j->unchecked++;
        }
    }
}

static void append_relations(rxb_text *out, const verify_tally *tally) {
    if (tally->failed > 0)
        rxb_append_format(out,
                          "A relation fails on %" PRIu64 " of %" PRIu64
                          " expressions. The smallest found:\n%s\n%s\n",
                          tally->failed, tally->checked, tally->smallest, tally->fault);
    else if (tally->checked > 0)
        rxb_append_format(out, "All relations hold on %" PRIu64 " expression%s.\n", tally->checked,
                          tally->checked == 1 ? "" : "s");
    if (tally->sampled_only > 0)
        rxb_append_format(out,
                          "On %" PRIu64
                          ", the DFAs outgrew their budget, so languages were compared on samples; "
                          "raise --memory-limit to decide them.\n",
                          tally->sampled_only);
}

static cli_exit report(const job *j) {
    const verify_tally *const tally = &j->tally;
    rxb_text out = {.arena = j->arguments->arena};
    if (j->check)
        check_runner_report(&out, j->check, tally);
    else
        append_relations(&out, tally);
    if (j->unchecked > 0)
        rxb_append_format(&out, "%" PRIu64 " could not be checked.\n", j->unchecked);
    io_print(&out);
    return tally->failed > 0                         ? CLI_NO
           : j->unchecked > 0 || tally->checked == 0 ? CLI_ERROR
                                                     : CLI_DONE;
}

/* The job is a copy, so that each runner starts with nothing found. */
static cli_exit check_all(job j, cli_family_list families, io_expressions file) {
    check_lines(&j, file);
    for (uint32_t i = 0; i < families.count; i++) {
        j.family = families.at[i];
        check_family(&j);
    }
    return report(&j);
}

static cli_exit check_runner(job j, measure_algorithm runner, cli_family_list families,
                             io_expressions file) {
    runner_check check = {
        .worker = {.settings = {METRIC_SIZE, .memory_limit = cli_memory_limit(j.arguments)},
                   .algorithm = runner,
                   .timeout_ns =
                       cli_duration_ns(j.arguments, "timeout", CLI_DEFAULT_TIMEOUT_SECONDS)}};
    j.check = &check;
    const cli_exit status = check_all(j, families, file);
    line_worker_stop(j.arguments->arena, &check.worker);
    return status;
}

static cli_exit run(const cli_arguments *arguments) {
    const cli_family_list families = cli_families(arguments);
    const char *const input = cli_value(arguments, "input");
    if ((families.count > 0) == (input || cli_value(arguments, "expression")))
        cli_misuse(arguments, "check needs either --family, --input or --expression");
    const size_t dfa_budget =
        cli_value(arguments, "memory-limit") ? cli_memory_limit(arguments) : DEFAULT_DFA_BUDGET;
    const job j = {.arguments = arguments,
                   .options = cli_options(arguments),
                   .source = cli_work_arena(arguments),
                   .tally = {.lasting = arguments->arena,
                             .work = cli_work_arena(arguments),
                             .dfa_work = rxb_arena_within(arguments->arena, dfa_budget)},
                   .request = cli_request(arguments)};
    const io_expressions file =
        families.count ? (io_expressions){0} : cli_expressions(arguments, input, j.options.syntax);
    const measure_algorithms runners = cli_algorithms(arguments, (cli_builder_list){0});
    cli_exit status = runners.count ? CLI_DONE : check_all(j, families, file);
    for (uint32_t i = 0; i < runners.count; i++) {
        const cli_exit next = check_runner(j, runners.at[i], families, file);
        status = status == CLI_NO || next == CLI_DONE ? status : next;
    }
    return status;
}

static const cli_flag flags[] = {
    {"expression", 'e', "EXPR", "an expression; may be repeated"},
    {"external", 0, "NAME=COMMAND", "check this runner instead of our builders; may be repeated"},
    {"timeout", 0, "SECONDS", "for a runner on one expression (default 60; 0 for none)"},
    {0},
};

const cli_command cli_check_command = {
    .name = "check",
    .summary = "Test that the constructions agree, or that yours is right",
    .usage = "[--external NAME=COMMAND] (--family NAME,.. | --input FILE | -e EXPR)",
    .details =
        "Tests the known relations between the constructions that take each expression: equal "
        "language or series, isomorphism, quotient. If one fails, prints the smallest "
        "expression found on which it does, and exits with 1. With --external, it tests that "
        "runner's automata against their expressions in the same way. A random family is checked "
        "on 20 "
        "samples of each size "
        "from 1 to 40, and any other from 1 to 6, unless told otherwise.",
    .example = "rexbench check --family uniform,bst,tree-uniform --sizes 1..60",
    .flags = {flags, cli_source_flags, cli_generator_flags, cli_expression_flags},
    .run = run,
};
