/* What the commands that read results, or that give verdicts, have in common. */
#ifndef CLI_RESULTS_H
#define CLI_RESULTS_H

#include "bench/results/results.h"
#include "cli/command.h"

/* A request for the operands, in the command's --encoding. Fails if there are none. */
results_request cli_result_files(const cli_arguments *arguments);

void cli_warn_all(const cli_arguments *arguments, rxb_texts warnings);

#define CLI_STRICT_FLAG                                                                            \
    {                                                                                              \
        "strict", 0, NULL,                                                                         \
            "exit with 2 if an answer is open, or rests on a runner's unverified rows"             \
    }

/* Of all that a command was asked. Start as {0}. */
typedef struct {
    bool no, undone;
} cli_answer;

void cli_add_answer(const cli_arguments *arguments, cli_answer *answer, bool no, bool open,
                    bool unverified);

/* One sure no decides, whatever else could not be done. */
static inline cli_exit cli_status(cli_answer answer) {
    return answer.no ? CLI_NO : answer.undone ? CLI_ERROR : CLI_DONE;
}

#endif
