#include "bench/claims/hunts.h"

#include <inttypes.h>
#include <stdio.h>

static rxb_texts words_for(rxb_arena *arena, const claim *it, const char *algorithm, double seconds,
                           const char *seed) {
    const rxb_texts *const flags = &it->inputs.at->reading;
    rxb_texts words = command_start(arena, "hunt", (rxb_texts){&algorithm, 1, 1});
    command_add_flag(arena, &words, "--y", it->question.rows.y.text);
    command_add_flag(arena, &words, "--bound", it->question.rows.bound.text);
    command_add_words(arena, &words, flags->at, flags->count);
    command_add_flag(arena, &words, "--seconds", rxb_format(arena, "%g", seconds));
    command_add_flag(arena, &words, "--seed", seed);
    return words;
}

claim_hunts hunts_run(rxb_arena *arena, const claim *it, double seconds,
                      const claims_options *options, rxb_texts *alarms) {
    claim_hunts hunts = {0};
    for (uint32_t i = 0; i < it->question.rows.algorithms.count; i++) {
        const char *const name = it->question.rows.algorithms.at[i];
        rxb_texts words = words_for(arena, it, it->measured.at[i], seconds, options->seed);
        const char *const file =
            rxb_format(arena, "hunt-%s-%08x.txt", name, command_hash(arena, words));
        const char *const path = rxb_format(arena, "%s/%s", options->folder, file);
        if (!options->resume || record_read(arena, path).outcome == RECORD_UNFINISHED) {
            (void)remove(path);
            command_add_words(arena, &words, (const char *[]){"-q", "-o", file}, 3);
            io_outcome outcome = command_run(arena, words, options->folder);
            if (outcome.status > COMMAND_ANSWERED_NO)
                RXB_PUSH(arena, *alarms,
                         rxb_format(arena, "%s: %s", file, rxb_string(&outcome.output)));
        }
        RXB_PUSH(arena, hunts, (claim_hunt){name, record_read(arena, path)});
    }
    return hunts;
}

rxb_texts hunts_with(rxb_arena *arena, claim_hunts hunts, record_outcome outcome) {
    rxb_texts names = {0};
    for (uint32_t i = 0; i < hunts.count; i++)
        if (hunts.at[i].record.outcome == outcome)
            RXB_PUSH(arena, names, hunts.at[i].algorithm);
    return names;
}

const char *hunts_summary(rxb_arena *arena, const claim *it, claim_hunts hunts) {
    if (hunts.count == 0)
        return it->hunted ? "not hunted" : "";
    const rxb_texts caught = hunts_with(arena, hunts, RECORD_EXCEEDED);
    const rxb_texts unfinished = hunts_with(arena, hunts, RECORD_UNFINISHED);
    if (caught.count > 0)
        return rxb_format(arena, "exceeded by %s", texts_joined(arena, caught, ", "));
    if (unfinished.count > 0)
        return rxb_format(arena, "unfinished for %s", texts_joined(arena, unfinished, ", "));
    uint64_t tried = 0;
    for (uint32_t i = 0; i < hunts.count; i++)
        tried += hunts.at[i].record.tried;
    return rxb_format(arena, "nothing in %" PRIu64 " tries", tried);
}
