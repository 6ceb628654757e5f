#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#include "bench/fit/print.h"
#include "bench/hunt/largest.h"
#include "bench/hunt/worst.h"
#include "bench/io/escape.h"
#include "bench/io/files.h"
#include "bench/measure/callgrind.h"
#include "bench/sweep/interruption.h"
#include "cli/commands.h"
#include "cli/measure_flags.h"

#define DEFAULT_SECONDS 30.0
#define DEFAULT_TIMEOUT_SECONDS 20.0

enum { MOST_NODES = 1000, TIMED_REPETITIONS = 5 };

/* The one that was asked for, and then the builders that the formulas name. */
static measure_algorithms read_algorithms(const cli_arguments *arguments,
                                          const series_request *formulas) {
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
    hunt h = {.question = {FIT_BOUND,
                           .rows.y = formula_parse(arena, "--y", cli_required(arguments, "y"))},
              .most_tries = cli_count(arguments, "tries", 0, 1, UINT64_MAX),
              .quiet = cli_value(arguments, "quiet"),
              .lasting = arena,
              .round = cli_arena(arguments, SIZE_MAX)};
    if (bound)
        h.question.rows.bound = formula_parse(arena, "--bound", bound);
    h.most_ns = h.most_tries > 0 ? 0 : cli_duration_ns(arguments, "seconds", DEFAULT_SECONDS);
    if (h.most_tries == 0 && h.most_ns == 0)
        cli_misuse(arguments, "--seconds must be above 0");
    h.algorithms = read_algorithms(arguments, &h.question.rows);
    texts_add(arena, &h.question.rows.algorithms, h.algorithms.at->name);
    const measure_metric metric = hunt_metric_for(arena, &h.question.rows);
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
    rxb_text out;
    bool exceeded;
} job;

static void find_largest(rxb_arena *round, void *context) {
    (void)round;
    job *const j = context;
    const largest_value best = largest_find(&j->hunt, j->nodes);
    if (!best.expression)
        return;
    rxb_append_format(&j->out, "%s\n%s = %.15g. ", best.expression, j->hunt.question.rows.y.text,
                      best.value);
    if (best.exhaustive)
        rxb_append_format(&j->out, "Tried all %.0f expressions of %u nodes", best.expressions,
                          j->nodes);
    else
        rxb_append_format(&j->out,
                          "Tried %" PRIu64
                          " expressions of %u nodes, not every one, so another may be larger",
                          j->hunt.tried, j->nodes);
    if (best.unmeasured > 0)
        rxb_append_format(&j->out, "; %" PRIu64 " of them gave no value", best.unmeasured);
    rxb_append(&j->out, ".\n");
}

static void find_worst(rxb_arena *round, void *context) {
    (void)round;
    job *const j = context;
    rxb_text command = {.arena = j->arguments->arena};
    rxb_append(&command, "rexbench");
    for (char *const *word = j->arguments->words + 1; *word; word++) {
        rxb_append_char(&command, ' ');
        io_append_shell_word(&command, *word);
    }
    const fit_finding *const finding = worst_find(&j->hunt, j->path, rxb_string(&command));
    if (!finding)
        return;
    j->exceeded = finding->ruling.verdict == FIT_EXCEEDED;
    fit_finding line = *finding;
    fit_append_findings(&j->out, FIT_BOUND, FIT_AS_TABLE, (fit_findings){&line, 1, 1});
}

static cli_exit run(const cli_arguments *arguments) {
    job j = {arguments, read_hunt(arguments),
             (uint32_t)cli_count(arguments, "nodes", 0, 1, MOST_NODES),
             .out.arena = arguments->arena};
    j.path = j.nodes > 0 ? NULL : cli_required(arguments, "output");
    if (j.path && access(j.path, F_OK) == 0 && !cli_value(arguments, "force"))
        cli_misuse(arguments, "%.200s exists; --force overwrites it", j.path);
    if (j.hunt.settings.measure.metric == METRIC_INSTRUCTIONS)
        callgrind_require(arguments->arena);

    hunt_begin(&j.hunt);
    rxb_error error;
    const bool sound = rxb_try(j.hunt.round, j.path ? find_worst : find_largest, &j, &error);
    hunt_show_progress(&j.hunt, NULL);
    if (!sound)
        rxb_rethrow(arguments->arena, &error);
    io_print(&j.out);
    if (j.path && !j.hunt.quiet && j.hunt.measured > 0)
        fprintf(stderr, "%s:\n%s", j.path, io_read_bytes(arguments->arena, j.path).at);
    if (j.hunt.faults > 0)
        fprintf(stderr, "rexbench: %" PRIu64 " cells were wrong or crashed. The first: %s",
                j.hunt.faults, j.hunt.first_fault);
    if (interruption_came())
        interruption_die();
    return j.exceeded ? CLI_NO : j.hunt.faults > 0 ? CLI_ERROR : CLI_DONE;
}

static const cli_flag flags[] = {
    {"algorithm", 'a', "NAME", "the builder to hunt"},
    {"external", 0, "NAME=COMMAND", "or else a runner"},
    {"y", 'y', "FORMULA", "what to make large: a column such as instructions, or a formula"},
    {"bound", 'b', "FORMULA", "look for a family on which y is not in O(this)"},
    {"output", 'o', "FILE", "with --bound: the families file to write"},
    {"nodes", 'n', "N", "instead of --bound: look for the largest y at this size"},
    {"alphabet", 0, "K", "with --nodes: the letters (default 2)"},
    {"seconds", 0, "S", "search for this long (default 30)"},
    {"tries", 0, "N", "or else try this many, with the same result on every run"},
    {"seed", 0, "S", "of the search (default 1)"},
    {"timeout", 0, "SECONDS", "for one construction (default 20; 0 for none)"},
    {"jobs", 'j', "J", "processes, unless y is a time (default: one a core)"},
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
