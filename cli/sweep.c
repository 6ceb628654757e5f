#include <math.h>
#include <sched.h>
#include <stdio.h>

#include "bench/io/files.h"
#include "bench/measure/callgrind.h"
#include "bench/measure/clock.h"
#include "bench/sweep/sweep.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"

#define DEFAULT_TIMEOUT_SECONDS 60.0
#define DEFAULT_DECOY_SECONDS 0.001

enum { MOST_JOBS = 1024, LONGEST_NAME = 64 };

static measure_algorithm external(const cli_arguments *arguments, const plan_source *source,
                                  const char *value, rxb_options options) {
    const size_t length =
        strspn(value, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-._");
    if (length == 0 || length > LONGEST_NAME || value[length] != '=' || !value[length + 1])
        cli_misuse(arguments,
                   "--external takes NAME=COMMAND, with a name of letters, digits and +-._, not "
                   "'%.80s'",
                   value);
    const char *const name = rxb_copy_string(arguments->arena, value, length);
    bool taken = rxb_find_builder(name, NULL);
    for (uint32_t i = 0; i < source->algorithms.count; i++)
        taken |= strcmp(source->algorithms.at[i].name, name) == 0;
    if (taken)
        cli_misuse(arguments, "--external: another algorithm is called %s already", name);
    return (measure_algorithm){name, NULL, value + length + 1, options};
}

static void add_source(const cli_arguments *arguments, sweep_plan *plan, plan_source source,
                       rxb_builder_kind kind) {
    rxb_arena *const arena = arguments->arena;
    const cli_strings externals = cli_values(arguments, "external");
    cli_builder_list builders = cli_builders(arguments);
    const bool none_named = builders.count == 0 && externals.count == 0;
    for (size_t row = 0; none_named && row < rxb_builder_count; row++)
        if (rxb_builders[row].kind == kind && !rxb_builders[row].slow)
            RXB_PUSH(arena, builders, &rxb_builders[row]);
    for (uint32_t i = 0; i < builders.count; i++)
        RXB_PUSH(arena, source.algorithms,
                 (measure_algorithm){builders.at[i]->name, builders.at[i], NULL,
                                     cli_options_for(plan->options, builders.at[i])});
    for (uint32_t i = 0; i < externals.count; i++) {
        const measure_algorithm next = external(arguments, &source, externals.at[i], plan->options);
        RXB_PUSH(arena, source.algorithms, next);
    }
    RXB_PUSH(arena, plan->sources, source);
}

static void add_families(const cli_arguments *arguments, sweep_plan *plan) {
    const cli_family_list families = cli_families(arguments);
    const uint32_t samples = (uint32_t)cli_count(arguments, "samples", 1, 1, RXB_NONE - 1);
    plan->sizes = cli_sizes(arguments, NULL);
    for (uint32_t i = 0; i < families.count; i++) {
        const gen_family *const family = families.at[i];
        add_source(arguments, plan,
                   (plan_source){family->name, family, .samples = family->random ? samples : 1},
                   family->kind);
    }
}

static void add_file(const cli_arguments *arguments, sweep_plan *plan, const char *path) {
    if (cli_value(arguments, "sizes") || cli_value(arguments, "samples"))
        cli_misuse(arguments, "--sizes and --samples go with --family, not with --input");
    if (cli_values(arguments, "input").count > 1)
        cli_misuse(arguments, "a sweep takes one --input");
    if (io_same_file(path, cli_required(arguments, "output")))
        cli_misuse(arguments, "the output would overwrite the input");
    plan->file = io_read_expressions(arguments->arena, path, cli_value(arguments, "encoding"),
                                     plan->options.syntax);
    RXB_PUSH(arguments->arena, plan->sizes, 0);
    const rxb_builder_kind kind = plan->options.syntax == RXB_TREE ? RXB_TREE_BUILDER
                                  : plan->options.semiring         ? RXB_WEIGHTED_BUILDER
                                                                   : RXB_WORD_BUILDER;
    add_source(arguments, plan,
               (plan_source){basename(plan->file.name), .samples = plan->file.lines.count}, kind);
}

/* The command line of the worker: those of our flags that it knows. */
static const char *const *counting_words(const cli_arguments *arguments) {
    rxb_arena *const arena = arguments->arena;
    const cli_flags known = cli_flags_of(arena, &cli_worker_command);
    cli_strings words = {0};
    RXB_PUSH(arena, words, cli_worker_command.name);
    for (uint32_t i = 0; i < known.count; i++) {
        const char *const value = cli_value(arguments, known.at[i]->name);
        if (value)
            RXB_PUSH(arena, words, rxb_format(arena, "--%s", known.at[i]->name));
        if (value && known.at[i]->value)
            RXB_PUSH(arena, words, value);
    }
    RXB_PUSH(arena, words, NULL);
    return words.at;
}

static uint64_t duration_ns(const cli_arguments *arguments, const char *name, double fallback) {
    return (uint64_t)ceil(fmin(cli_number(arguments, name, fallback), 1e9) * SECOND);
}

static sweep_plan read_plan(const cli_arguments *arguments) {
    sweep_plan plan = {
        .measure = {.metric = cli_choice(arguments, "metric", identity_metric_names, METRICS),
                    .repetitions = (uint32_t)cli_count(arguments, "repetitions", 0, 1, 100000),
                    .decoy_ns = duration_ns(arguments, "decoys", DEFAULT_DECOY_SECONDS),
                    .memory_limit = cli_memory_limit(arguments),
                    .stop_after_ns = duration_ns(arguments, "stop-after", 0),
                    .counting_words = counting_words(arguments)},
        .options = cli_options(arguments),
        .request = cli_request(arguments),
        .timeout_ns = duration_ns(arguments, "timeout", DEFAULT_TIMEOUT_SECONDS),
        .shard = {1, 1}};
    const char *const shard = cli_value(arguments, "shard");
    if (shard && !shard_read(shard, &plan.shard))
        cli_misuse(arguments, "--shard takes I/N with I from 1 to N, such as 2/8, not '%.80s'",
                   shard);
    const char *const input = cli_value(arguments, "input");
    if (!input == !cli_value(arguments, "family"))
        cli_misuse(arguments, "sweep needs either --family or --input");
    if (input)
        add_file(arguments, &plan, input);
    else
        add_families(arguments, &plan);
    plan_lay_out(arguments->arena, &plan);
    return plan;
}

/* Those that we may run on, which under a scheduler are fewer than the machine has. */
static uint64_t cores(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (uint64_t)CPU_COUNT(&allowed) : 1;
}

static sweep_manner read_manner(const cli_arguments *arguments, measure_metric metric) {
    const bool force = cli_value(arguments, "force"), resume = cli_value(arguments, "resume");
    if (force && resume)
        cli_misuse(arguments, "--force starts anew and --resume continues: give one of them");
    const bool timed = metric == METRIC_TIME;
    const uint32_t jobs = (uint32_t)cli_count(arguments, "jobs", timed ? 1 : cores(), 1, MOST_JOBS);
    if (timed && jobs > 1)
        fputs("rexbench: note: timed cells run one at a time, whatever --jobs says\n", stderr);
    return (sweep_manner){cli_required(arguments, "output"),
                          resume  ? OUTPUT_RESUME
                          : force ? OUTPUT_FORCE
                                  : OUTPUT_NEW,
                          timed ? 1 : jobs, cli_value(arguments, "quiet"), arguments->words};
}

static cli_exit run(const cli_arguments *arguments) {
    const sweep_plan plan = read_plan(arguments);
    const sweep_manner manner = read_manner(arguments, plan.measure.metric);
    if (plan.measure.metric == METRIC_INSTRUCTIONS)
        callgrind_require(arguments->arena);
    return sweep_run(arguments->arena, &plan, &manner) ? CLI_DONE : CLI_NO;
}

static const cli_flag flags[] = {
    {"algorithm", 'a', "NAME,..", "the builders (default: the fast ones of the input's kind)"},
    {"external", 0, "NAME=COMMAND", "also measure this runner; may be repeated"},
    {"output", 'o', "FILE", "the CSV file, with a JSON file beside it; - is standard output"},
    {"metric", 'm', "NAME", "time (the default), size or instructions"},
    {"repetitions", 0, "N", "timings of each cell (default 9, fewer for long ones)"},
    {"decoys", 0, "SECONDS", "of other expressions before each timing (default 0.001)"},
    {"timeout", 0, "SECONDS", "for one construction (default 60; 0 for none)"},
    {"stop-after", 0, "SECONDS", "skip the larger sizes once a construction takes this long"},
    {"jobs", 'j', "J", "processes for size and instructions (default: one a core)"},
    {"shard", 0, "I/N", "only the I-th of N parts, from 1; see 'rexbench merge'"},
    {"resume", 0, NULL, "continue the output where it ends"},
    {"force", 0, NULL, "overwrite the output"},
    {"quiet", 'q', NULL, "no progress, and a summary only of wrong automata"},
    {0},
};

const cli_command cli_sweep_command = {
    .name = "sweep",
    .summary = "Measure builders over families and sizes, or over a file, into CSV",
    .usage = "[-a ALGO,..] (--family F,.. --sizes LIST | --input FILE) -o OUT.csv",
    .details = "Writes one row for each expression and algorithm. Cells run in child processes, so "
               "one that crashes, hangs or outgrows its memory costs one row; the larger sizes of "
               "that family and algorithm are then skipped. Exits with 1 if an automaton is wrong "
               "or if rivals disagree on its size.",
    .example =
        "rexbench sweep --family uniform,bst --sizes 2^8..2^14 --samples 3 -o random.csv\n"
        "rexbench sweep -a position,equation --syntax regex --input patterns.txt -o mine.csv",
    .flags = {flags, cli_source_flags, cli_generator_flags, cli_expression_flags},
    .run = run,
};
