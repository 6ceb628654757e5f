/* What a command declares, and how it reads its arguments. Bad usage, like any other failure,
 * travels through the arena to main, which prints it and exits with CLI_ERROR. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/options.h"
#include "base/text.h"
#include "bench/io/text_list.h"

typedef enum { CLI_DONE, CLI_NO, CLI_ERROR } cli_exit;

/* A flag takes several values if its `value` ends in ",..", or its help says "may be repeated". */
typedef struct {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* what the help calls its value; NULL for a switch */
    const char *help;
} cli_flag;

/* The flag of every command that reads text. */
#define CLI_ENCODING_FLAG                                                                          \
    { "encoding", 0, "NAME", "the code page of input that is not Unicode, such as windows-1252" }

typedef struct {
    const cli_flag *flag;
    const char *value;
} cli_setting;

typedef struct {
    rxb_arena *arena; /* lives as long as the program */
    const struct cli_command *command;
    RXB_VECTOR(cli_setting) settings;
    rxb_texts operands;
    char *const *words; /* the whole command line, ended by NULL */
} cli_arguments;

enum { CLI_FLAG_GROUPS = 4 };

typedef struct cli_command {
    const char *name;
    const char *summary; /* one line; NULL hides a command that only rexbench itself runs */
    const char *usage;   /* what follows the name */
    const char *details; /* a paragraph, or NULL */
    const char *example; /* whole command lines */
    const cli_flag *flags[CLI_FLAG_GROUPS]; /* lists that each end in {0} */
    uint32_t most_operands;                 /* RXB_NONE for any number */
    cli_exit (*run)(const cli_arguments *arguments);
} cli_command;

/* `words` starts with the program's name and the command's. --help is every command's flag. */
cli_arguments cli_parse(rxb_arena *arena, const cli_command *command, char *const *words);

/* The flags of a command, --help last. */
typedef RXB_VECTOR(const cli_flag *) cli_flags;
cli_flags cli_flags_of(rxb_arena *arena, const cli_command *command);

/* The flag's last value: "true" for a switch, NULL if it was not given. */
const char *cli_value(const cli_arguments *arguments, const char *name);
const char *cli_required(const cli_arguments *arguments, const char *name);

/* Every value of a flag that may be repeated; cli_list also splits them at commas. */
rxb_texts cli_values(const cli_arguments *arguments, const char *name);
rxb_texts cli_list(const cli_arguments *arguments, const char *name);

uint64_t cli_count(const cli_arguments *arguments, const char *name, uint64_t fallback,
                   uint64_t least, uint64_t most);

/* A finite number that is not negative. */
double cli_number(const cli_arguments *arguments, const char *name, double fallback);

/* The index of the flag's value among `choices`; the first is the default. */
uint32_t cli_choice(const cli_arguments *arguments, const char *name, const char *const *choices,
                    size_t count);

/* Prints the text, which may be a user's, to standard error. */
void cli_warn(const cli_arguments *arguments, const char *text);

/* Fails with the message and a pointer to the command's --help. */
_Noreturn void cli_misuse(const cli_arguments *arguments, const char *format, ...) RXB_PRINTF(2);

#endif
