/* The flags of all commands that read or generate expressions. */
#ifndef CLI_EXPRESSION_FLAGS_H
#define CLI_EXPRESSION_FLAGS_H

#include "bench/io/expressions.h"
#include "bench/io/text_list.h"
#include "cli/command.h"
#include "gen/family.h"

/* --syntax, --match, --semiring, --normalize, --digit-constants, --complete, --max-nodes,
 * --memory-limit */
extern const cli_flag cli_expression_flags[];
rxb_options cli_options(const cli_arguments *arguments);
size_t cli_memory_limit(const cli_arguments *arguments);

/* A new arena with the --memory-limit, which lasts until the program ends. */
rxb_arena *cli_work_arena(const cli_arguments *arguments);

/* The options with the syntax that this builder reads: a tree builder reads tree expressions. */
rxb_options cli_options_for(rxb_options options, const rxb_builder *builder);

/* --seed, --alphabet, --ranks. The request's size and sample are left 0. */
extern const cli_flag cli_generator_flags[];
gen_request cli_request(const cli_arguments *arguments);

/* The same for a sweep, whose --alphabet may be a list. The request has the first; `several` gets
 * them all, or none if there is only one. */
extern const cli_flag cli_sweep_generator_flags[];
gen_request cli_sweep_request(const cli_arguments *arguments, rxb_indices *several);

#define CLI_FAMILIES_FLAG                                                                          \
    { "families", 0, "FILE", "a file of your own families, as recurrences; may be repeated" }

/* Our families, and those of the --families files. */
gen_catalogue cli_catalogue(const cli_arguments *arguments);

/* --family, --families, --sizes, --samples, --input, --encoding */
extern const cli_flag cli_source_flags[];
typedef RXB_VECTOR(const gen_family *) cli_family_list;
const gen_family *cli_family(const cli_arguments *arguments, const gen_catalogue *catalogue,
                             const char *name);
cli_family_list cli_families(const cli_arguments *arguments);

/* The --sizes, or else `fallback`; with a NULL fallback the flag is required. */
rxb_indices cli_sizes(const cli_arguments *arguments, const char *fallback);

/* The builders that the command's own --algorithm flag names, without repeats; none without it. */
typedef RXB_VECTOR(const rxb_builder *) cli_builder_list;
cli_builder_list cli_builders(const cli_arguments *arguments);

/* The lines of `path` or, where that is NULL, the command's --expression flags. */
io_expressions cli_expressions(const cli_arguments *arguments, const char *path, rxb_syntax syntax);

/* A text from the command line, as line 1. */
io_line cli_line(const char *text);

/* Prints the error, with its caret, if there is no expression. A doubt about the text's
 * meaning is printed as a note, unless `notes` has it already. */
void cli_report_parse(const cli_arguments *arguments, const char *name, io_line line,
                      const rxb_expr *expr, const rxb_error *error, rxb_texts *notes);

/* Parses a line, and reports on it in that way. NULL on failure. */
const rxb_expr *cli_parse_line(const cli_arguments *arguments, rxb_arena *arena, const char *name,
                               io_line line, const rxb_options *options, rxb_texts *notes);

#endif
