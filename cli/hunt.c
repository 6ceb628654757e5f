#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#include "bench/fit/finding.h"
#include "bench/hunt/hunt.h"
#include "bench/hunt/record.h"
#include "bench/io/files.h"
#include "bench/measure/callgrind.h"
#include "bench/sweep/pool.h"
#include "cli/commands.h"
#include "cli/measure_flags.h"
#include "cli/results.h"

#define DEFAULT_SECONDS 30.0
#define DEFAULT_TIMEOUT_SECONDS 20.0

enum { MOST_NODES = 1000, TIMED_REPETITIONS = 5 };

/* The one that was asked for, and then the builders that the formulas name. */
static measure_algorithms read_algorithms(const cli_arguments *arguments,
                                          const fit_question *formulas) {
    measure_algorithms all = cli_algorithms(arguments, cli_builders(arguments));
    if (all.count != 1)
        cli_misuse(arguments, "hunt needs one --algorithm or one --external");
    for (int side = 0; side < 2; side++) {
        const formula *const f = side ? &formulas->bound : &formulas->y;
        for (uint32_t i = 0; i < f->variables.count; i++) {
            const char *const name = f->variables.at[i].algorithm;
            bool known = !name;
            for (uint32_t k = 0; k < all.count && !known; k++)
                known = strcmp(all.at[k].name, name) == 0;
            if (known)
                continue;
            rxb_error error;
            const rxb_builder *const builder = rxb_find_builder(name, &error);
            if (!builder)
                rxb_rethrow(arguments->arena, &error);
            const measure_algorithm other = {name, builder, NULL, all.at->options};
            RXB_PUSH(arguments->arena, all, other);
        }
    }
    return all;
}

static hunt read_hunt(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const char *const bound = cli_value(arguments, "bound");
    if (!bound == !cli_value(arguments, "nodes"))
        cli_misuse(arguments, "hunt needs either --bound or --nodes");
    if (cli_value(arguments, bound ? "alphabet" : "output"))
        cli_misuse(arguments, "--alphabet goes with --nodes, and --output with --bound");
    if (cli_value(arguments, "seconds") && cli_value(arguments, "tries"))
        cli_misuse(arguments, "give one of --seconds and --tries");
    hunt h = {
        .question = {FIT_BOUND, .y = formula_parse(arena, "--y", cli_required(arguments, "y"))},
        .most_tries = cli_count(arguments, "tries", 0, 1, UINT64_MAX),
        .quiet = cli_value(arguments, "quiet"),
        .lasting = arena,
        .round = rxb_arena_within(arguments->arena, SIZE_MAX)};
    if (bound)
        h.question.bound = formula_parse(arena, "--bound", bound);
    h.most_ns = h.most_tries > 0 ? 0 : cli_duration_ns(arguments, "seconds", DEFAULT_SECONDS);
    if (h.most_tries == 0 && h.most_ns == 0)
        cli_misuse(arguments, "--seconds must be above 0");
    h.algorithms = read_algorithms(arguments, &h.question);
    texts_add(arena, &h.question.algorithms, h.algorithms.at->name);
    const measure_metric metric =
        evaluate_metric(arena, "--bound", &h.question.bound,
                        evaluate_metric(arena, "--y", &h.question.y, METRIC_SIZE));
    h.jobs = metric == METRIC_TIME ? 1 : cli_jobs(arguments);
    h.settings = (sweep_plan){
        .measure = {metric, TIMED_REPETITIONS, .memory_limit = cli_memory_limit(arguments),
                    .counting_words = cli_counting_words(arguments)},
        .options = h.algorithms.at->options,
        .request = cli_request(arguments),
        .timeout_ns = cli_duration_ns(arguments, "timeout", DEFAULT_TIMEOUT_SECONDS),
        .shard = {1, 1}};
    return h;
}

typedef struct {
    const cli_arguments *arguments;
    hunt hunt;
    uint32_t nodes;
    const char *path; /* of the family */
    cli_answer answer;
} job;

static void add_answer(job *j, bool no, bool open) {
    hunt_show_progress(&j->hunt, NULL);
    cli_add_answer(j->arguments, &j->answer, no, open,
                   doubts_count(j->hunt.failures, DOUBT_BIT(DOUBT_UNVERIFIED)));
}

static void find_largest(rxb_arena *round, void *context) {
    job *const j = context;
    const largest_value best = largest_find(&j->hunt, j->nodes);
    if (!best.expression)
        return;
    add_answer(j, false, !best.exhaustive || best.unmeasured > 0);
    const char *const parts[] = {
        best.exhaustive
            ? rxb_format(round, "Tried all %.0f expressions of %u nodes", best.expressions,
                         j->nodes)
            : rxb_format(round,
                         "Tried %" PRIu64
                         " expressions of %u nodes, not every one, so another may be larger",
                         j->hunt.tried, j->nodes),
        best.unmeasured ? rxb_format(round, "%" PRIu64 " of them gave no value", best.unmeasured)
                        : "",
        hunt_failures_text(&j->hunt)};
    rxb_text out = {.arena = round};
    rxb_append_format(&out, "%s\n%s = %.15g. %s.\n", best.expression, j->hunt.question.y.text,
                      best.value, texts_sentence(round, parts, RXB_COUNT(parts)));
    io_print(&out);
}

static void find_worst(rxb_arena *round, void *context) {
    job *const j = context;
    rxb_arena *const arena = j->arguments->arena;
    rxb_texts words = {0};
    for (char *const *word = j->arguments->words; *word; word++)
        RXB_PUSH(arena, words, word == j->arguments->words ? "rexbench" : *word);
    const worst_family worst = worst_find(&j->hunt, j->path, texts_for_shell(arena, words));
    if (!worst.record.text)
        return;
    add_answer(j, worst.record.outcome == HUNT_EXCEEDED, worst.record.outcome == HUNT_OPEN);
    if (cli_value(j->arguments, "record"))
        record_write(round, cli_value(j->arguments, "record"), &worst.record);
    if (worst.finding) {
        fit_finding line = *worst.finding;
        fit_print(round, FIT_BOUND, GRID_ALIGNED, (fit_findings){&line, 1, 1});
    }
    if (!j->hunt.quiet)
        fprintf(stderr, "%s:\n%s", j->path, worst.record.text);
    else if (doubts_count(j->hunt.failures, DOUBT_LOSSES))
        cli_warn(j->arguments, worst.record.failures);
}

static cli_exit run(const cli_arguments *arguments) {
    job j = {arguments, read_hunt(arguments),
             .nodes = (uint32_t)cli_count(arguments, "nodes", 0, 1, MOST_NODES)};
    j.path = j.nodes > 0 ? NULL : cli_required(arguments, "output");
    const char *const outputs[] = {j.path, cli_value(arguments, "record")};
    if (outputs[1] && (!j.path || strcmp(j.path, outputs[1]) == 0))
        cli_misuse(arguments, "--record goes with --bound, and needs a file of its own");
    for (size_t i = 0; i < RXB_COUNT(outputs); i++)
        if (outputs[i] && access(outputs[i], F_OK) == 0 && !cli_value(arguments, "force"))
            cli_misuse(arguments, "%.200s exists; --force overwrites it", outputs[i]);
    if (j.hunt.settings.measure.metric == METRIC_INSTRUCTIONS)
        callgrind_require(arguments->arena);

    hunt_begin(&j.hunt);
    rxb_error error;
    const bool sound = rxb_try(j.hunt.round, j.path ? find_worst : find_largest, &j, &error);
    hunt_show_progress(&j.hunt, NULL);
    if (!sound)
        rxb_rethrow(arguments->arena, &error);
    if (j.hunt.first_fault)
        fprintf(stderr, "rexbench: %" PRIu64 " cells were wrong or crashed. The first: %s",
                doubts_count(j.hunt.failures, DOUBT_FAULTS), j.hunt.first_fault);
    if (interruption_came())
        interruption_die();
    j.answer.undone |= j.hunt.first_fault != NULL;
    return cli_status(j.answer);
}

static const cli_flag flags[] = {
    {"algorithm", 'a', "NAME", "the builder to hunt"},
    {"external", 0, "NAME=COMMAND", "or else a runner"},
    {"y", 'y', "FORMULA", "what to make large: a column such as instructions, or a formula"},
    {"bound", 'b', "FORMULA", "look for a family on which y is not in O(this)"},
    {"output", 'o', "FILE", "with --bound: the families file to write"},
    {"record", 0, "FILE", "with --bound: also write the outcome as JSON"},
    {"nodes", 'n', "N", "instead of --bound: look for the largest y at this size"},
    {"alphabet", 0, "K", "with --nodes: the letters (default 2)"},
    {"seconds", 0, "S", "search for this long (default 30)"},
    {"tries", 0, "N", "or else try this many, with the same result on every run"},
    {"seed", 0, "S", "of the search (default 1)"},
    {"timeout", 0, "SECONDS", "for one construction (default 20; 0 for none)"},
    {"jobs", 'j', "J", "processes, unless y is a time (default: one a core)"},
    CLI_STRICT_FLAG,
    {"force", 0, NULL, "overwrite the output"},
    {"quiet", 'q', NULL, "no progress, and no copy of the family"},
    {0},
};

const cli_command cli_hunt_command = {
    .name = "hunt",
    .summary = "Search for a family that exceeds a bound, or for the worst expression of a size",
    .usage =
        "(-a ALGO | --external NAME=COMMAND) --y FORMULA (--bound FORMULA -o FILE | --nodes N)",
    .details =
        "With --bound it breeds families, writes the worst to FILE as the family 'found', and "
        "prints fit's line for it. It stops at the first that exceeds the bound, and then exits "
        "with 1. With --nodes it prints the expression with the largest y, and says whether it "
        "tried them all. A formula may name other builders, as in states[follow]/states.",
    .example =
        "rexbench hunt -a position --y transitions --bound 'nodes*log(nodes)^2' -o found.txt\n"
        "rexbench hunt -a subset --y states --nodes 9",
    .flags = {flags, cli_expression_flags},
    .run = run,
};
