#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/count.h"
#include "base/names.h"
#include "bench/io/escape.h"
#include "cli/command.h"

void cli_warn(const cli_arguments *arguments, const char *text) {
    fprintf(stderr, "rexbench: warning: %s\n",
            io_escaped(arguments->arena, io_append_printable, text));
}

void cli_misuse(const cli_arguments *arguments, const char *format, ...) {
    char problem[400];
    va_list values;
    va_start(values, format);
    vsnprintf(problem, sizeof problem, format, values);
    va_end(values);
    rxb_fail(arguments->arena, RXB_INVALID, "%s\nSee 'rexbench %s --help'.", problem,
             arguments->command->name);
}

cli_flags cli_flags_of(rxb_arena *arena, const cli_command *command) {
    static const cli_flag help = {"help", 'h', NULL, "show this help"};
    cli_flags flags = {0};
    for (size_t group = 0; group < CLI_FLAG_GROUPS; group++)
        for (const cli_flag *flag = command->flags[group]; flag && flag->name; flag++)
            RXB_PUSH(arena, flags, flag);
    RXB_PUSH(arena, flags, &help);
    return flags;
}

/* `attached` gets a value that is part of the word, as in --size=8 and -j2. */
static const cli_flag *find_flag(const cli_arguments *arguments, cli_flags flags, const char *word,
                                 const char **attached) {
    if (word[1] != '-') {
        *attached = word[2] ? word + 2 : NULL;
        for (uint32_t i = 0; i < flags.count; i++)
            if (flags.at[i]->letter == word[1])
                return flags.at[i];
        cli_misuse(arguments, "unknown flag '%.80s'; '--' ends the flags", word);
    }
    const size_t length = strcspn(word, "=");
    *attached = word[length] ? word + length + 1 : NULL;
    const char **const names = RXB_NEW(arguments->arena, const char *, flags.count);
    for (uint32_t i = 0; i < flags.count; i++)
        names[i] = rxb_format(arguments->arena, "--%s", flags.at[i]->name);
    rxb_error error;
    const uint32_t found = rxb_find_name(names, flags.count, sizeof *names, "flag",
                                         rxb_copy_string(arguments->arena, word, length), &error);
    if (found == RXB_NONE)
        cli_misuse(arguments, "%s", error.message);
    return flags.at[found];
}

static bool takes_several(const cli_flag *flag) {
    return strstr(flag->value, ",..") || strstr(flag->help, "may be repeated");
}

static void warn_if_replaced(const cli_arguments *arguments, const cli_flag *flag,
                             const char *value) {
    const char *const earlier = cli_value(arguments, flag->name);
    if (earlier && strcmp(earlier, value) != 0 && !takes_several(flag))
        cli_warn(arguments,
                 rxb_format(arguments->arena, "--%s is given twice, so '%.80s' replaces '%.80s'",
                            flag->name, value, earlier));
}

cli_arguments cli_parse(rxb_arena *arena, const cli_command *command, char *const *words) {
    cli_arguments arguments = {.arena = arena, .command = command, .words = words};
    const cli_flags flags = cli_flags_of(arena, command);
    bool flags_ended = false;
    for (char *const *word = words + 2; *word; word++) {
        if (flags_ended || (*word)[0] != '-' || (*word)[1] == '\0') {
            if (arguments.operands.count == command->most_operands)
                cli_misuse(&arguments, "unexpected argument '%.80s'", *word);
            RXB_PUSH(arena, arguments.operands, *word);
        } else if (strcmp(*word, "--") == 0) {
            flags_ended = true;
        } else {
            const char *value;
            const cli_flag *const flag = find_flag(&arguments, flags, *word, &value);
            if (!flag->value && value)
                cli_misuse(&arguments, "--%s takes no value", flag->name);
            if (!value)
                value = flag->value ? *++word : "true";
            if (!value)
                cli_misuse(&arguments, "--%s needs a value: %s", flag->name, flag->value);
            warn_if_replaced(&arguments, flag, value);
            RXB_PUSH(arena, arguments.settings, (cli_setting){flag, value});
        }
    }
    return arguments;
}

rxb_texts cli_values(const cli_arguments *arguments, const char *name) {
    rxb_texts values = {0};
    for (uint32_t i = 0; i < arguments->settings.count; i++)
        if (strcmp(arguments->settings.at[i].flag->name, name) == 0)
            RXB_PUSH(arguments->arena, values, arguments->settings.at[i].value);
    return values;
}

const char *cli_value(const cli_arguments *arguments, const char *name) {
    const rxb_texts values = cli_values(arguments, name);
    return values.count > 0 ? RXB_TOP(values) : NULL;
}

const char *cli_required(const cli_arguments *arguments, const char *name) {
    const char *const value = cli_value(arguments, name);
    if (!value)
        cli_misuse(arguments, "%s needs --%s", arguments->command->name, name);
    return value;
}

rxb_texts cli_list(const cli_arguments *arguments, const char *name) {
    const rxb_texts values = cli_values(arguments, name);
    rxb_texts items = {0};
    for (uint32_t i = 0; i < values.count; i++) {
        const uint32_t before = items.count;
        for (const char *at = values.at[i]; *(at += strspn(at, ", ")); at += strcspn(at, ", ")) {
            const char *const item = rxb_copy_string(arguments->arena, at, strcspn(at, ", "));
            RXB_PUSH(arguments->arena, items, item);
        }
        if (items.count == before)
            cli_misuse(arguments, "--%s is empty", name);
    }
    return items;
}

uint64_t cli_count(const cli_arguments *arguments, const char *name, uint64_t fallback,
                   uint64_t least, uint64_t most) {
    const char *const value = cli_value(arguments, name);
    uint64_t count = fallback;
    if (value && (!rxb_read_count(value, &count) || count < least || count > most))
        cli_misuse(arguments, "--%s takes a whole number from %llu to %llu, not '%.80s'", name,
                   (unsigned long long)least, (unsigned long long)most, value);
    return count;
}

double cli_number(const cli_arguments *arguments, const char *name, double fallback) {
    const char *const value = cli_value(arguments, name);
    if (!value)
        return fallback;
    char *end;
    const double number = strtod(value, &end);
    if (end == value || *end || !isfinite(number) || number < 0)
        cli_misuse(arguments, "--%s takes a number that is not negative, not '%.80s'", name, value);
    return number;
}

uint32_t cli_choice(const cli_arguments *arguments, const char *name, const char *const *choices,
                    size_t count) {
    const char *const value = cli_value(arguments, name);
    rxb_error error;
    const uint32_t choice =
        value ? rxb_find_name(choices, count, sizeof *choices, name, value, &error) : 0;
    if (choice == RXB_NONE)
        cli_misuse(arguments, "%s", error.message);
    return choice;
}
