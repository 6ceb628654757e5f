#include <math.h>
#include <stdlib.h>

#include "base/names.h"
#include "bench/compare/comparison.h"
#include "cli/commands.h"
#include "cli/results.h"

static double read_percent(const cli_arguments *arguments, const char *text) {
    if (strcmp(text, "off") == 0)
        return INFINITY;
    char *rest;
    const double percent = strtod(text, &rest);
    if (rest == text || (*rest && strcmp(rest, "%") != 0) || !(percent >= 0) || isinf(percent))
        cli_misuse(arguments, "--threshold takes a percentage such as 2.5 or memory=5, not '%.60s'",
                   text);
    return percent;
}

/* A metric's own threshold wins over the one for all, in whichever order they come. */
static void read_thresholds(const cli_arguments *arguments, compare_limits *limits) {
    double *const thresholds = limits->percent;
    const rxb_texts given = cli_list(arguments, "threshold");
    double for_all = NAN;
    for (compare_metric cost = 0; cost < COMPARE_COSTS; cost++)
        thresholds[cost] = NAN;
    for (uint32_t i = 0; i < given.count; i++) {
        const char *const text = given.at[i], *const equals = strchr(text, '=');
        if (!equals && !isnan(for_all))
            cli_misuse(arguments, "--threshold has two percentages without a metric; a fraction is "
                                  "written as in 2.5");
        if (!equals) {
            for_all = read_percent(arguments, text);
            continue;
        }
        rxb_error error;
        const uint32_t cost =
            rxb_find_name(compare_metrics, COMPARE_COSTS, sizeof *compare_metrics, "metric",
                          rxb_copy_string(arguments->arena, text, (size_t)(equals - text)), &error);
        if (cost == RXB_NONE)
            cli_misuse(arguments, "%s", error.message);
        thresholds[cost] = read_percent(arguments, equals + 1);
        limits->demanded[cost] = isfinite(thresholds[cost]);
        /* "memory=2,5" would otherwise set 5 for the rest. */
        if (i + 1 < given.count && !strchr(given.at[i + 1], '=') &&
            cli_values(arguments, "threshold").count < given.count)
            cli_misuse(arguments, "--threshold takes the percentage for all metrics first, and a "
                                  "fraction as in 2.5");
    }
    for (compare_metric cost = 0; cost < COMPARE_COSTS; cost++)
        if (isnan(thresholds[cost]))
            thresholds[cost] = isnan(for_all) ? compare_metrics[cost].threshold : for_all;
}

static const result_set *read_run(const cli_arguments *arguments, uint32_t operand) {
    results_request request = cli_result_files(arguments);
    request.paths = (rxb_texts){request.paths.at + operand, 1, 1};
    request.columns = COMPARE_COLUMNS;
    const result_set *const set = results_read(arguments->arena, &request);
    cli_warn_all(arguments, set->warnings);
    return set;
}

static cli_exit run(const cli_arguments *arguments) {
    static const char *const formats[] = {"table", "markdown", "csv"};
    if (arguments->operands.count != 2)
        cli_misuse(arguments, "compare needs two result files, the old and the new");
    const grid_style format = cli_choice(arguments, "format", formats, RXB_COUNT(formats));
    compare_limits limits = {.collapse =
                                 cli_number(arguments, "collapse", COMPARE_DEFAULT_COLLAPSE)};
    if (limits.collapse <= 1)
        cli_misuse(arguments, "--collapse takes a factor above 1");
    read_thresholds(arguments, &limits);
    const result_set *const old = read_run(arguments, 0);
    const comparison result = compare_runs(old, read_run(arguments, 1), &limits);
    cli_warn_all(arguments, result.warnings);
    compare_print(arguments->arena, "-", &result, format);
    return result.total.failures ? CLI_NO : result.partial ? CLI_ERROR : CLI_DONE;
}

static const cli_flag flags[] = {
    {"threshold", 't', "PERCENT,..",
     "the rise allowed, for all or by metric (default instructions=1,memory=1,time=25), or off"},
    {"collapse", 0, "FACTOR", "a cost that falls by more was not measured (default 100)"},
    {"format", 0, "NAME", "table (the default), markdown or csv"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_compare_command = {
    .name = "compare",
    .summary = "Judge a new run against an old one",
    .usage = "OLD.csv NEW.csv [--threshold PERCENT] [--format NAME]",
    .details = "Pairs rows by expression and algorithm. Exits with 1 if an automaton's size has "
               "changed, if a row that was ok is not or is missing, or if instructions, memory or "
               "time rose past the threshold; a time must also clear the noise. So does an "
               "algorithm that measured nothing. Files with nothing "
               "in common, an unfinished sweep, and the lack of a metric that --threshold names "
               "are errors.",
    .example =
        "rexbench compare before.csv after.csv\n"
        "rexbench compare before.csv after.csv --threshold memory=5,time=off --format markdown",
    .flags = {flags},
    .most_operands = 2,
    .run = run,
};
