/* Completion for bash. It asks the program for the algorithms and families as they are needed. */
#include "cli/help.h"

static const char script[] =
    "    esac\n"
    "    # Only the last name of a list is completed.\n"
    "    local last=${word##*,} names\n"
    "    local earlier=${word%\"$last\"}\n"
    "    case $before in\n"
    "    -a | --algorithm) names=$(\"$1\" list algorithms | cut -d' ' -f1) ;;\n"
    "    -f | --family | gen) names=$(\"$1\" list families | cut -d' ' -f1) ;;\n"
    "    list) names='algorithms families reductions' ;;\n"
    "    esac\n"
    "    ((COMP_CWORD == 1)) && names=$commands\n"
    "    [[ $word == -* ]] && names=$flags\n"
    "    mapfile -t COMPREPLY < <(compgen -P \"$earlier\" -W \"${names-}\" -- \"$last\")\n"
    "}\n"
    "complete -o default -F _rexbench rexbench\n";

void cli_append_completion(rxb_text *out, const cli_command *const *commands, size_t count) {
    rxb_append(out,
               "_rexbench() {\n    local word=$2 before=$3 flags='--help --version' commands='");
    for (size_t i = 0; i < count; i++)
        if (commands[i]->summary)
            rxb_append_format(out, " %s", commands[i]->name);
    rxb_append(out, "'\n    case ${COMP_WORDS[1]} in\n");
    for (size_t i = 0; i < count; i++) {
        if (!commands[i]->summary)
            continue;
        rxb_append_format(out, "    %s) flags='", commands[i]->name);
        const cli_flags flags = cli_flags_of(out->arena, commands[i]);
        for (uint32_t k = 0; k < flags.count; k++)
            rxb_append_format(out, " --%s", flags.at[k]->name);
        rxb_append(out, "' ;;\n");
    }
    rxb_append(out, script);
}
