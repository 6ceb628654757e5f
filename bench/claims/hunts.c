#include "bench/claims/hunts.h"

#include <inttypes.h>
#include <stdio.h>

static fit_names words_for(rxb_arena *arena, const claim *it, const char *algorithm, double seconds,
                           const char *seed) {
    const fit_names *const flags = &it->inputs.at->reading;
    fit_names words = command_start(arena, "hunt", (fit_names){&algorithm, 1, 1});
    command_add_flag(arena, &words, "--y", it->question.rows.y.text);
    command_add_flag(arena, &words, "--bound", it->question.rows.bound.text);
    command_add_words(arena, &words, flags->at, flags->count);
    command_add_flag(arena, &words, "--seconds", rxb_format(arena, "%g", seconds));
    command_add_flag(arena, &words, "--seed", seed);
    return words;
}

claim_hunts hunts_run(rxb_arena *arena, const claim *it, double seconds,
                      const claims_manner *manner, fit_names *alarms) {
    claim_hunts hunts = {0};
    for (uint32_t i = 0; i < it->question.rows.algorithms.count; i++) {
        const char *const name = it->question.rows.algorithms.at[i];
        fit_names words = words_for(arena, it, it->measured.at[i], seconds, manner->seed);
        const char *const file =
            rxb_format(arena, "hunt-%s-%08x.txt", name, command_hash(arena, words));
        const char *const path = rxb_format(arena, "%s/%s", manner->folder, file);
        if (!manner->resume || record_read(arena, path).outcome == RECORD_UNFINISHED) {
            (void)remove(path);
            command_add_words(arena, &words, (const char *[]){"-q", "-o", file}, 3);
            io_outcome outcome = command_run(arena, words, manner->folder);
            if (outcome.status > COMMAND_ANSWERED_NO)
                RXB_PUSH(arena, *alarms,
                         rxb_format(arena, "%s: %s", file, rxb_string(&outcome.output)));
        }
        RXB_PUSH(arena, hunts, (claim_hunt){name, record_read(arena, path)});
    }
    return hunts;
}

fit_names hunts_with(rxb_arena *arena, claim_hunts hunts, record_outcome outcome) {
    fit_names names = {0};
    for (uint32_t i = 0; i < hunts.count; i++)
        if (hunts.at[i].record.outcome == outcome)
            RXB_PUSH(arena, names, hunts.at[i].algorithm);
    return names;
}

const char *hunts_summary(rxb_arena *arena, const claim *it, claim_hunts hunts) {
    if (hunts.count == 0)
        return it->hunted ? "not hunted" : "";
    const fit_names caught = hunts_with(arena, hunts, RECORD_EXCEEDED);
    const fit_names unfinished = hunts_with(arena, hunts, RECORD_UNFINISHED);
    if (caught.count > 0)
        return rxb_format(arena, "exceeded by %s", fit_joined(arena, caught, ", "));
    if (unfinished.count > 0)
        return rxb_format(arena, "unfinished for %s", fit_joined(arena, unfinished, ", "));
    uint64_t tried = 0;
    for (uint32_t i = 0; i < hunts.count; i++)
        tried += hunts.at[i].record.tried;
    return rxb_format(arena, "nothing in %" PRIu64 " tries", tried);
}
