#include "bench/io/files.h"
#include "bench/rows/row.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"

static cli_exit run(const cli_arguments *arguments) {
    const cli_builder_list builders = cli_builders(arguments);
    if (builders.count != 1)
        cli_misuse(arguments, "eval needs one --algorithm");
    const io_line line = cli_line(cli_required(arguments, "expression"));
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "eval needs a word or a tree; '' is the empty word");
    const rxb_options options = cli_options_for(cli_options(arguments), builders.at[0]);
    rxb_texts notes = {0};
    const rxb_expr *const expr =
        cli_parse_line(arguments, cli_work_arena(arguments), "-e", line, &options, &notes);
    if (!expr)
        return CLI_ERROR;

    rxb_error error;
    const rxb_automaton *const automaton =
        rxb_try_construct(cli_work_arena(arguments), builders.at[0], expr, &options, &error);
    if (!automaton) {
        io_print_diagnostic(arguments->arena, "-e", line, &error);
        return CLI_ERROR;
    }

    rxb_arena *const scratch = cli_work_arena(arguments);
    cli_exit status = CLI_DONE;
    rxb_text out = {.arena = arguments->arena};
    for (uint32_t i = 0; i < arguments->operands.count; i++) {
        io_line word = cli_line(arguments->operands.at[i]);
        word.number = i + 1;
        rxb_rewind(scratch, 0);
        const char *const answer = rxb_evaluate(scratch, automaton, word.text, word.length, &error);
        if (!answer) {
            io_print_diagnostic(arguments->arena, expr->kind == RXB_TREES ? "tree" : "word", word,
                                &error);
            status = CLI_ERROR;
        }
        rxb_append_format(
            &out, "%s\n",
            answer ? answer
                   : row_status_names[error.status == RXB_LIMIT ? ROW_LIMIT : ROW_INVALID]);
        io_print(&out);
    }
    return status;
}

static const cli_flag flags[] = {
    {"algorithm", 'a', "NAME", "the construction; see 'rexbench list algorithms'"},
    {"expression", 'e', "EXPR", "the expression"},
    {0},
};

const cli_command cli_eval_command = {
    .name = "eval",
    .summary = "Run a built automaton on words or trees",
    .usage = "-a ALGO -e EXPR WORD..",
    .details = "Builds the automaton and prints a line for each word or tree: 1 or 0, or its "
               "weight. An empty argument is the empty word, and -- ends the flags.",
    .example = "rexbench eval -a equation -e '(a+b)*abb' aabb ab ''\n"
               "rexbench eval -a cfp -e '(<1/2>a*+<1/3>b*)*a*' ab",
    .flags = {flags, cli_expression_flags},
    .most_operands = RXB_NONE,
    .run = run,
};
