#include "bench/io/files.h"
#include "cli/commands.h"
#include "cli/expression_flags.h"

enum { FLUSH_BYTES = 64 * 1024 };

typedef struct {
    const gen_family *family;
    gen_request request;
    rxb_options options;
    rxb_text out;
} job;

static void generate(rxb_arena *arena, void *context) {
    job *const j = context;
    rxb_append(&j->out,
               rxb_expr_text(arena, gen_expression(arena, j->family, j->request, &j->options)));
    rxb_append_char(&j->out, '\n');
}

static cli_exit run(const cli_arguments *arguments) {
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "gen needs a family");
    cli_required(arguments, "size");
    const gen_catalogue catalogue = cli_catalogue(arguments);
    job j = {cli_family(arguments, &catalogue, arguments->operands.at[0]),
             cli_request(arguments),
             cli_options(arguments),
             {.arena = arguments->arena}};
    if (rxb_is_pattern_syntax(j.options.syntax) && !j.family->written.path)
        cli_misuse(arguments,
                   "gen prints the textbook syntax, not --syntax regex, except from --families");
    j.request.size = (uint32_t)cli_count(arguments, "size", 0, 1, RXB_NONE - 1);
    j.request.sample = (uint32_t)cli_count(arguments, "sample", 0, 0, RXB_NONE - 1);
    const bool whole = j.family->count && !cli_value(arguments, "sample");
    const uint64_t count = cli_count(
        arguments, "count", whole ? gen_samples(arguments->arena, j.family, j.request, 1) : 1, 1,
        RXB_NONE - j.request.sample);
    const uint64_t end = j.request.sample + count;

    rxb_arena *const work = cli_work_arena(arguments);
    for (; j.request.sample < end; j.request.sample++) {
        rxb_error error;
        rxb_rewind(work, 0);
        const bool made = rxb_try(work, generate, &j, &error);
        if (!made || j.out.length >= FLUSH_BYTES)
            io_print(&j.out);
        if (!made)
            rxb_rethrow(arguments->arena, &error);
    }
    io_print(&j.out);
    return CLI_DONE;
}

static const cli_flag flags[] = {
    {"size", 'n', "N", "a fixed family's n, and otherwise the exact node count"},
    {"count", 'c', "C", "how many expressions (default 1; of all, every one)"},
    {"sample", 0, "I", "the number of the first, as in a sweep's rows (default 0)"},
    CLI_FAMILIES_FLAG,
    CLI_ENCODING_FLAG,
    {0},
};

const cli_command cli_gen_command = {
    .name = "gen",
    .summary = "Print expressions of a family, one a line",
    .usage = "FAMILY --size N [--count C]",
    .details = "Prints expressions of a family, one a line. They are the samples 0, 1, 2.. that "
               "'sweep' measures with the same size and seed.",
    .example = "rexbench gen uniform --size 40 --count 3 --alphabet 4",
    .flags = {flags, cli_generator_flags, cli_expression_flags},
    .most_operands = 1,
    .run = run,
};
