#include "bench/io/files.h"
#include "bench/table/print.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"

#define DEFAULT_MEMORY_LIMIT ((size_t)1 << 30)

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_MARKDOWN, FORMAT_LATEX } table_format;

typedef struct {
    const cli_arguments *arguments;
    digest_request request;
    table_format format;
} table_job;

static rxb_texts as_names(rxb_texts given) {
    return (rxb_texts){given.at, given.count, given.capacity};
}

/* Up to a comma that is not part of an algorithm's name. */
static size_t formula_length(const char *text) {
    size_t length = 0;
    for (bool in_name = false; text[length] && (in_name || text[length] != ','); length++)
        in_name = text[length] == '[' || (in_name && text[length] != ']');
    return length;
}

static void add_measures(rxb_arena *arena, digest_request *request, const char *list) {
    do {
        const size_t length = formula_length(list);
        const formula measure = formula_parse(arena, "--y", rxb_copy_string(arena, list, length));
        RXB_PUSH(arena, request->measures, measure);
        list += length;
    } while (*list++);
}

static digest_request read_request(const cli_arguments *arguments) {
    static const char *const ends[] = {
        [BEST_LEAST] = "least", [BEST_MOST] = "most", [BEST_NONE] = "none"};
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "table needs a result file");
    cli_required(arguments, "y");
    digest_request request = {.paths = as_names(arguments->operands),
                              .encoding = cli_value(arguments, "encoding"),
                              .families = as_names(cli_list(arguments, "family")),
                              .algorithms = as_names(cli_list(arguments, "algorithm")),
                              .best = cli_choice(arguments, "best", ends, RXB_COUNT(ends))};
    const rxb_texts lists = cli_values(arguments, "y");
    for (uint32_t i = 0; i < lists.count; i++)
        add_measures(arguments->arena, &request, lists.at[i]);
    return request;
}

static void warn_of(const cli_arguments *arguments, rxb_texts warnings) {
    for (uint32_t i = 0; i < warnings.count; i++)
        cli_warn(arguments, warnings.at[i]);
}

static void tabulate(rxb_arena *arena, void *context) {
    const table_job *const job = context;
    const digest d = digest_of(arena, &job->request);
    warn_of(job->arguments, d.warnings);
    rxb_text out = {.arena = arena};
    if (job->format == FORMAT_CSV)
        warn_of(job->arguments, digest_append_csv(&out, &d));
    else if (job->format == FORMAT_LATEX)
        digest_append_latex(&out, &d, cli_value(job->arguments, "standalone"));
    else
        digest_append_text(&out, &d, job->format == FORMAT_MARKDOWN);
    io_print(&out);
}

static cli_exit run(const cli_arguments *arguments) {
    static const char *const formats[] = {[FORMAT_TABLE] = "table",
                                          [FORMAT_CSV] = "csv",
                                          [FORMAT_MARKDOWN] = "markdown",
                                          [FORMAT_LATEX] = "latex"};
    table_job job = {arguments, read_request(arguments),
                     cli_choice(arguments, "format", formats, RXB_COUNT(formats))};
    if (cli_value(arguments, "standalone") && job.format != FORMAT_LATEX)
        cli_misuse(arguments, "--standalone goes with --format latex");
    const size_t budget =
        cli_value(arguments, "memory-limit") ? cli_memory_limit(arguments) : DEFAULT_MEMORY_LIMIT;
    rxb_error error;
    if (!rxb_try(cli_arena(arguments, budget), tabulate, &job, &error))
        rxb_fail(arguments->arena, error.status, "%s%s",
                 error.status == RXB_LIMIT ? "cannot make this table: " : "", error.message);
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"y", 'y', "FORMULA,..", "what to average: columns such as states, or formulas"},
    {"format", 0, "NAME", "table (the default), csv, markdown or latex"},
    {"standalone", 0, NULL, "with latex: a whole document, for pdflatex"},
    {"best", 0, "END", "the mean to mark in each line: least (the default), most or none"},
    {"algorithm", 'a', "NAME,..", "only these algorithms, in this order"},
    {"family", 'f', "NAME,..", "only these families"},
    {"memory-limit", 0, "SIZE", "for the sums, and the rows that formulas join (default 1G)"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_table_command = {
    .name = "table",
    .summary = "Tabulate means with their 95% intervals, for a terminal or a paper",
    .usage = "CSV.. --y FORMULA,.. [--format table|csv|markdown|latex]",
    .details = "Prints a table for each formula, with a line for each family, alphabet and size "
               "and a column for each "
               "algorithm. Means are rounded to the digits that their intervals support, except in "
               "CSV. A mean over "
               "the whole family all is marked as exact, and one with lost samples, few samples or "
               "a heavy tail as "
               "unsafe. Formulas are those of fit: states[position] is that algorithm's column on "
               "the same expression.",
    .example = "rexbench sweep -a position,follow -f uniform --sizes 100 --alphabet 2,10 --samples "
               "1000 -m size -o k.csv\n"
               "rexbench table k.csv --y 'states,states/states[position]' --format latex",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
