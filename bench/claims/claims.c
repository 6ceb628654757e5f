#include "bench/claims/claims.h"

#include <fnmatch.h>
#include <strings.h>

#include "base/names.h"
#include "base/text.h"
#include "bench/claims/values.h"
#include "bench/io/escape.h"

#define CLAIM_KEYS                                                                                 \
    "says", "paper", "source", "note", "control", "hunt", "inputs", QUESTION_KEYS, INPUT_KEYS

typedef enum { CLAIM, INPUTS, SLIP, KINDS } kind;

static const struct {
    const char *name;
    const char *const *keys;
} kinds[KINDS] = {
    {"claim", (const char *const[]){CLAIM_KEYS, NULL}},
    {"inputs", (const char *const[]){INPUT_KEYS, NULL}},
    {"slip", (const char *const[]){"source", "says", "command", "shows", NULL}},
};

typedef struct {
    const char *name;
    claim_inputs inputs;
} named_inputs;

typedef RXB_VECTOR(named_inputs) input_sets;

typedef struct {
    kind kind;
    const char *name;
} heading;

static heading heading_of(rxb_arena *arena, const ini_section *section) {
    enum { LONGEST_NAME = 60 };
    static const char letters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    const char *const word = section->title + strspn(section->title, " \t");
    const size_t word_length = strcspn(word, " \t");
    const char *const name = word + word_length + strspn(word + word_length, " \t");
    const size_t length = strspn(name, letters);
    const bool named =
        length > 0 && length <= LONGEST_NAME && !name[length + strspn(name + length, " \t")];
    for (kind k = 0; named && k < KINDS; k++)
        if (strlen(kinds[k].name) == word_length &&
            strncasecmp(word, kinds[k].name, word_length) == 0)
            return (heading){k, rxb_copy_string(arena, name, length)};
    value_fail(arena, section->origin,
               "expected [claim NAME], [inputs NAME] or [slip NAME], with a name of up to %d "
               "letters, digits, - and _, not [%.80s]",
               LONGEST_NAME, section->title);
}

/* A family's rows from two ranges would be judged as one curve. */
static void add_inputs(rxb_arena *arena, const char *origin, claim *into, claim_inputs more) {
    for (uint32_t i = 0; i < more.count; i++) {
        if (texts_have(into->question.families, more.at[i].family))
            value_fail(arena, origin, "this claim has the family %s twice", more.at[i].family);
        RXB_PUSH(arena, into->inputs, more.at[i]);
    }
    for (uint32_t i = 0; i < more.count; i++)
        texts_add(arena, &into->question.families, more.at[i].family);
}

/* Without the key, the start of the source: up to its first year, or else its first semicolon. */
static const char *paper_of(rxb_arena *arena, const ini_section *section, const char *source) {
    enum { YEAR_DIGITS = 4 };
    const char *const paper = value_text(arena, sections_find(section, "paper"));
    if (*paper)
        return paper;
    size_t length = strcspn(source, ";");
    for (size_t at = 0; at < length; at++)
        if (source[at] == ' ' && strspn(source + at + 1, "0123456789") == YEAR_DIGITS)
            length = at + 1 + YEAR_DIGITS;
    while (length > 0 && strchr(". ", source[length - 1]))
        length--;
    return length > 0 ? rxb_copy_string(arena, source, length) : "No source given";
}

static claim read_claim(rxb_arena *arena, const ini_section *section, const char *name,
                        input_sets sets, const claims_reading *how) {
    claim it = {.name = name,
                .origin = section->origin,
                .says = value_text(arena, value_required(arena, section, "says")),
                .source = value_text(arena, sections_find(section, "source")),
                .note = value_text(arena, sections_find(section, "note")),
                .control = value_switch(arena, sections_find(section, "control"))};
    it.paper = paper_of(arena, section, it.source);
    question_read(arena, section, how->runners, &it);
    const ini_entry *const hunt = sections_find(section, "hunt");
    it.hunted = it.question.kind == FIT_BOUND && !it.question.x;
    if (hunt && !it.hunted && value_switch(arena, hunt))
        value_fail(arena, hunt->origin, "only a claim with a bound, and without x, is hunted");
    it.hunted &= !hunt || value_switch(arena, hunt);
    const ini_entry *const shared = sections_find(section, "inputs");
    if (!shared || inputs_are_in(section))
        add_inputs(arena, section->origin, &it, inputs_read(arena, section, how));
    const rxb_texts names = value_names(arena, shared);
    for (uint32_t i = 0; i < names.count; i++) {
        rxb_error error;
        if (sets.count == 0)
            value_fail(arena, shared->origin, "there is no [inputs %.60s]", names.at[i]);
        const uint32_t set =
            rxb_find_name(sets.at, sets.count, sizeof *sets.at, "inputs", names.at[i], &error);
        if (set == RXB_NONE)
            value_fail(arena, shared->origin, "%s", error.message);
        add_inputs(arena, shared->origin, &it, sets.at[set].inputs);
    }
    return it;
}

const char *claim_statement(rxb_arena *arena, const claim *it) {
    static const char *const signs[] = {
        [FORMULA_EQUAL] = "=", [FORMULA_AT_MOST] = "<=", [FORMULA_LESS] = "<"};
    const fit_question *const q = &it->question;
    return q->kind == FIT_RELATION
               ? rxb_format(arena, "%s %s %s", q->y.text, signs[q->order], q->bound.text)
           : q->kind == FIT_LIMIT ? rxb_format(arena, "%s → %.6g", q->y.text, q->limit)
                                  : rxb_format(arena, "%s = O(%s)", q->y.text, q->bound.text);
}

static slip read_slip(rxb_arena *arena, const ini_section *section, const char *name) {
    return (slip){name, value_text(arena, value_required(arena, section, "source")),
                  value_text(arena, value_required(arena, section, "says")),
                  value_required(arena, section, "command")->value,
                  value_required(arena, section, "shows")->value};
}

claims_file claims_read(rxb_arena *arena, const char *text, const claims_reading *how) {
    static const char *const words[] = {CLAIM_KEYS, "command", "shows", "claim", "slip", NULL};
    const ini_sections sections = sections_read(arena, how->path, text, words);
    heading *const headings = RXB_NEW(arena, heading, sections.count);
    input_sets sets = {0};
    for (uint32_t i = 0; i < sections.count; i++) {
        const ini_section *const section = &sections.at[i];
        const heading head = headings[i] = heading_of(arena, section);
        for (uint32_t j = 0; j < i; j++)
            if (headings[j].kind == head.kind && strcmp(headings[j].name, head.name) == 0)
                value_fail(arena, section->origin, "[%s] is also at %s", section->title,
                           sections.at[j].origin);
        value_tidy(arena, section, kinds[head.kind].keys);
        if (head.kind == INPUTS)
            RXB_PUSH(arena, sets, (named_inputs){head.name, inputs_read(arena, section, how)});
    }
    claims_file file = {.name = io_escaped(arena, io_append_printable, basename(how->path))};
    for (uint32_t i = 0; i < sections.count; i++) {
        const ini_section *const section = &sections.at[i];
        if (headings[i].kind == CLAIM)
            RXB_PUSH(arena, file.claims, read_claim(arena, section, headings[i].name, sets, how));
        if (headings[i].kind == SLIP)
            RXB_PUSH(arena, file.slips, read_slip(arena, section, headings[i].name));
    }
    if (file.claims.count + file.slips.count == 0)
        rxb_fail(arena, RXB_INVALID, "%s has no [claim NAME]", how->path);
    return file;
}

static bool matches(const char *const *patterns, uint32_t count, const char *name) {
    for (uint32_t i = 0; i < count; i++)
        if (fnmatch(patterns[i], name, 0) == 0)
            return true;
    return false;
}

static void require_matches(rxb_arena *arena, const char *const *patterns, uint32_t count,
                            rxb_texts names, const char *what) {
    for (uint32_t i = 0; i < count; i++) {
        uint32_t first = 0;
        while (first < names.count && !matches(&patterns[i], 1, names.at[first]))
            first++;
        rxb_error error;
        if (first == names.count && rxb_find_name(names.at, names.count, sizeof *names.at, what,
                                                  patterns[i], &error) == RXB_NONE)
            rxb_rethrow(arena, &error);
    }
}

claims_file claims_select(rxb_arena *arena, const claims_file *file, const char *const *patterns,
                          uint32_t count) {
    claims_file chosen = {0};
    rxb_texts names = {0};
    for (uint32_t i = 0; i < file->claims.count; i++) {
        RXB_PUSH(arena, names, file->claims.at[i].name);
        if (matches(patterns, count, RXB_TOP(names)))
            RXB_PUSH(arena, chosen.claims, file->claims.at[i]);
    }
    for (uint32_t i = 0; i < file->slips.count; i++) {
        RXB_PUSH(arena, names, file->slips.at[i].name);
        if (matches(patterns, count, RXB_TOP(names)))
            RXB_PUSH(arena, chosen.slips, file->slips.at[i]);
    }
    require_matches(arena, patterns, count, names, "claim");
    return chosen;
}

claims_file claims_skip_papers(rxb_arena *arena, const claims_file *whole,
                               const claims_file *chosen, const char *const *patterns,
                               uint32_t count) {
    rxb_texts papers = {0};
    for (uint32_t i = 0; i < whole->claims.count; i++)
        if (!whole->claims.at[i].control)
            texts_add(arena, &papers, whole->claims.at[i].paper);
    require_matches(arena, patterns, count, papers, "paper");
    claims_file kept = {.slips = chosen->slips};
    for (uint32_t i = 0; i < chosen->claims.count; i++) {
        const claim *const it = &chosen->claims.at[i];
        if (it->control || !matches(patterns, count, it->paper))
            RXB_PUSH(arena, kept.claims, *it);
    }
    if (kept.claims.count + kept.slips.count == 0)
        rxb_fail(arena, RXB_INVALID, "no claim is left once those papers are skipped");
    return kept;
}
