#include "bench/claims/sweeps.h"

#include "base/hash.h"
#include "bench/io/escape.h"
#include "bench/io/program.h"

static bool are_same(fit_names a, fit_names b) {
    for (uint32_t i = 0; i < a.count && i < b.count; i++)
        if (strcmp(a.at[i], b.at[i]) != 0)
            return false;
    return a.count == b.count;
}

/* Sizes that are chosen suit the sweep's dearest builder, so there the builders must match too.
 * Otherwise a verdict would depend on which other claims are tried. */
static bool serves(const claim_sweep *sweep, const claim *it, const claim_input *input) {
    if (strcmp(sweep->metric, it->metric) != 0 || !are_same(sweep->input->flags, input->flags))
        return false;
    if (input->has_sizes || sweep->first == it)
        return true;
    return are_same(sweep->builders, it->builders) && !claim_is_over_alphabet(it) &&
           !claim_is_over_alphabet(sweep->first);
}

claim_sweep *sweeps_find(claim_sweeps sweeps, const claim *it, const claim_input *input) {
    for (uint32_t i = 0; i < sweeps.count; i++)
        if (serves(&sweeps.at[i], it, input))
            return &sweeps.at[i];
    return NULL;
}

static void add_words(rxb_arena *arena, fit_names *words, const char *const *more, size_t count) {
    for (size_t i = 0; i < count; i++)
        RXB_PUSH(arena, *words, more[i]);
}

/* The time-out is long, so that a busy machine gives the same rows. The file's name ends in a hash
 * of the command, so that --resume never meets the file of another sweep. */
void sweeps_write_command(rxb_arena *arena, claim_sweep *sweep, const sweeps_manner *manner) {
    const char *const head[] = {"rexbench", "sweep", "-a", fit_joined(arena, sweep->builders, ",")};
    const char *const middle[] = {"--metric", sweep->metric, "--timeout", "600"};
    const char *const seed[] = {"--seed", manner->seed};
    add_words(arena, &sweep->words, head, RXB_COUNT(head));
    add_words(arena, &sweep->words, sweep->input->flags.at, sweep->input->flags.count);
    add_words(arena, &sweep->words, sweep->chosen.at, sweep->chosen.count);
    add_words(arena, &sweep->words, seed, manner->seed ? RXB_COUNT(seed) : 0);
    add_words(arena, &sweep->words, middle, RXB_COUNT(middle));
    const char *const line = sweeps_quoted(arena, sweep->words);
    sweep->file = rxb_format(arena, "claims-%s-%08x.csv", sweep->input->family,
                             (uint32_t)rxb_hash_bytes(line, strlen(line), 0));
    const char *const tail[] = {"-q", manner->resume ? "--resume" : "--force", "-o", sweep->file};
    add_words(arena, &sweep->words, tail, RXB_COUNT(tail));
}

claim_sweeps sweeps_plan(rxb_arena *arena, const claims_file *file) {
    claim_sweeps sweeps = {0};
    for (uint32_t c = 0; c < file->claims.count; c++) {
        const claim *const it = &file->claims.at[c];
        for (uint32_t i = 0; i < it->inputs.count; i++) {
            if (!sweeps_find(sweeps, it, &it->inputs.at[i]))
                RXB_PUSH(
                    arena, sweeps,
                    (claim_sweep){.input = &it->inputs.at[i], .first = it, .metric = it->metric});
            claim_sweep *const sweep = sweeps_find(sweeps, it, &it->inputs.at[i]);
            for (uint32_t b = 0; b < it->builders.count; b++)
                fit_add_name(arena, &sweep->builders, it->builders.at[b]);
        }
    }
    return sweeps;
}

void sweeps_run(rxb_arena *arena, const claim_sweep *sweep, const char *folder, fit_names *alarms) {
    enum { ANSWERED_NO = 1 };
    fit_names words = {0};
    add_words(arena, &words, sweep->words.at, sweep->words.count);
    RXB_PUSH(arena, words, NULL);
    io_outcome outcome = io_run(
        arena, &(io_program){.words = words.at, .path = "/proc/self/exe", .directory = folder});
    while (outcome.output.length > 0 && outcome.output.at[outcome.output.length - 1] == '\n')
        outcome.output.length--;
    const char *const said = rxb_string(&outcome.output);
    if (outcome.status > ANSWERED_NO)
        rxb_fail(arena, RXB_INVALID, "%s: the sweep of %s for %s ended with status %d:\n%s",
                 sweep->first->origin, sweep->input->family, sweep->first->name, outcome.status,
                 said);
    if (outcome.status == ANSWERED_NO)
        RXB_PUSH(arena, *alarms, rxb_format(arena, "%s: %s", sweep->file, said));
}

const char *sweeps_quoted(rxb_arena *arena, fit_names words) {
    rxb_text line = {.arena = arena};
    for (uint32_t i = 0; i < words.count; i++) {
        rxb_append(&line, i ? " " : "");
        io_append_shell_word(&line, words.at[i]);
    }
    return rxb_string(&line);
}
