#include "cli/results.h"

results_request cli_result_files(const cli_arguments *arguments) {
    if (arguments->operands.count == 0)
        cli_misuse(arguments, "%s needs a result file", arguments->command->name);
    return (results_request){arguments->operands, .encoding = cli_value(arguments, "encoding")};
}

void cli_warn_all(const cli_arguments *arguments, rxb_texts warnings) {
    for (uint32_t i = 0; i < warnings.count; i++)
        cli_warn(arguments, warnings.at[i]);
}

void cli_add_answer(const cli_arguments *arguments, cli_answer *answer, bool no, bool open,
                    bool unverified) {
    const bool refused = cli_value(arguments, "strict") && (open || unverified);
    answer->no |= no && !(refused && unverified);
    answer->undone |= refused;
}
