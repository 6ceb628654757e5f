#include "bench/table/layout.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"
#include "cli/results.h"

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_MARKDOWN, FORMAT_LATEX } table_format;

typedef struct {
    const cli_arguments *arguments;
    results_request request;
    table_format format;
    table_best best;
    mean_table table;
} table_job;

/* Up to a comma that is not part of an algorithm's name. */
static size_t formula_length(const char *text) {
    size_t length = 0;
    for (bool in_name = false; text[length] && (in_name || text[length] != ','); length++)
        in_name = text[length] == '[' || (in_name && text[length] != ']');
    return length;
}

static void add_measures(rxb_arena *arena, results_request *request, const char *list) {
    do {
        const size_t length = formula_length(list);
        const formula measure = formula_parse(arena, "--y", rxb_copy_string(arena, list, length));
        RXB_PUSH(arena, request->formulas, measure);
        list += length;
    } while (*list++);
}

static results_request read_request(const cli_arguments *arguments) {
    results_request request = cli_result_files(arguments);
    request.families = cli_list(arguments, "family");
    request.algorithms = cli_list(arguments, "algorithm");
    cli_required(arguments, "y");
    const rxb_texts lists = cli_values(arguments, "y");
    for (uint32_t i = 0; i < lists.count; i++)
        add_measures(arguments->arena, &request, lists.at[i]);
    return request;
}

static void write_table(const table_job *job) {
    io_output out = io_begin(job->arguments->arena, "-");
    const char *warning = NULL;
    if (job->format == FORMAT_CSV)
        warning = table_write_csv(&out, &job->table);
    else if (job->format == FORMAT_LATEX)
        table_write_latex(&out, &job->table, cli_value(job->arguments, "standalone"));
    else
        table_write_text(&out, &job->table, job->format == FORMAT_MARKDOWN);
    io_end(&out);
    if (warning)
        cli_warn(job->arguments, warning);
}

static void tabulate(rxb_arena *arena, void *context) {
    table_job *const job = context;
    const result_set *const set = results_read(arena, &job->request);
    cli_warn_all(job->arguments, set->warnings);
    job->table = means_table(set, &job->request, job->best);
}

static cli_exit run(const cli_arguments *arguments) {
    static const char *const ends[] = {
        [BEST_LEAST] = "least", [BEST_MOST] = "most", [BEST_NONE] = "none"};
    static const char *const formats[] = {[FORMAT_TABLE] = "table",
                                          [FORMAT_CSV] = "csv",
                                          [FORMAT_MARKDOWN] = "markdown",
                                          [FORMAT_LATEX] = "latex"};
    table_job job = {arguments, read_request(arguments),
                     cli_choice(arguments, "format", formats, RXB_COUNT(formats)),
                     .best = cli_choice(arguments, "best", ends, RXB_COUNT(ends))};
    if (cli_value(arguments, "standalone") && job.format != FORMAT_LATEX)
        cli_misuse(arguments, "--standalone goes with --format latex");
    rxb_error error;
    if (!rxb_try(cli_work_arena(arguments), tabulate, &job, &error))
        rxb_fail(arguments->arena, error.status, "%s%s",
                 error.status == RXB_LIMIT ? "cannot make this table: " : "", error.message);
    write_table(&job);
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"y", 'y', "FORMULA,..", "what to average: columns such as states, or formulas"},
    {"format", 0, "NAME", "table (the default), csv, markdown or latex"},
    {"standalone", 0, NULL, "with latex: a whole document, for pdflatex"},
    {"best", 0, "END", "the mean to mark in each line: least (the default), most or none"},
    {"algorithm", 'a', "NAME,..", "only these algorithms, in this order"},
    {"family", 'f', "NAME,..", "only these families"},
    {"memory-limit", 0, "SIZE", "for the rows, at some 60 bytes each (default 4G)"},
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_table_command = {
    .name = "table",
    .summary = "Tabulate means with their 95% intervals, for a terminal or a paper",
    .usage = "CSV.. --y FORMULA,.. [--format table|csv|markdown|latex]",
    .details =
        "Prints a table for each formula, with a line for each family, settings, alphabet and size "
        "and a column for each algorithm. Means are rounded to the digits that their intervals "
        "support, except in CSV. A mean over the whole family all is marked as exact, and one with "
        "lost, unverified or few samples or a heavy tail as unsafe. Formulas are those of fit: "
        "states[position] is that algorithm's column on the same expression.",
    .example = "rexbench sweep -a position,follow -f uniform --sizes 100 --alphabet 2,10 --samples "
               "1000 -m size -o k.csv\n"
               "rexbench table k.csv --y 'states,states/states[position]' --format latex",
    .flags = {flags},
    .most_operands = RXB_NONE,
    .run = run,
};
