#include "bench/verify/check_matcher.h"

#include <utf8proc.h>

#include "bench/verify/reference/matches.h"
#include "bench/verify/reference/samples.h"

/* A round runs the reference matcher over every node. */
enum { NODE_ROUNDS = 1 << 15, FEWEST_ROUNDS = 2, MOST_ROUNDS = 16 };

typedef struct {
    rxb_arena *arena;
    const rxb_word_expr *expr;
    gen_random random;
    bool *probed;    /* by label */
    uint32_t probes; /* that are left */
    verify_questions questions;
} setter;

static bool is_unicode(rxb_word word) {
    for (uint32_t i = 0; i < word.length; i++)
        if (word.at[i] > INT32_MAX || !utf8proc_codepoint_valid((utf8proc_int32_t)word.at[i]))
            return false;
    return true;
}

static void add(setter *s, rxb_word word, bool member) {
    if (is_unicode(word))
        RXB_PUSH(s->arena, s->questions,
                 (verify_question){word, .right = member ? VERIFY_ACCEPTED : VERIFY_REJECTED});
}

static void add_doubtful(setter *s, rxb_word word) {
    word.length = rxb_clamp(word.length, 0, VERIFY_LONGEST_WORD);
    add(s, word, verify_matches(s->arena, s->expr, word));
}

static void add_with_letter(setter *s, rxb_word word, uint32_t place, rxb_letter letter) {
    rxb_letter *const letters = RXB_NEW(s->arena, rxb_letter, word.length);
    memcpy(letters, word.at, word.length * sizeof *letters);
    letters[place] = letter;
    add_doubtful(s, (rxb_word){letters, word.length});
}

/* Where the word first has a letter of some label: the letters on both sides of that label's ends.
 */
static void probe_labels(setter *s, rxb_word word) {
    const rxb_alphabet *const alphabet = s->expr->alphabet;
    word.length = rxb_clamp(word.length, 0, VERIFY_LONGEST_WORD);
    for (uint32_t place = 0; place < word.length; place++)
        for (uint32_t label = 0; label < rxb_label_count(alphabet) && s->probes > 0; label++) {
            const rxb_label set = rxb_label_at(alphabet, label);
            if (s->probed[label] || !rxb_label_holds(set, word.at[place]))
                continue;
            s->probed[label] = true;
            s->probes--;
            const rxb_range range = set.at[gen_below(&s->random, set.count)];
            const rxb_letter edges[] = {range.first - 1, range.first, range.last, range.last + 1};
            for (size_t i = 0; i < RXB_COUNT(edges); i++)
                if (edges[i] != word.at[place])
                    add_with_letter(s, word, place, edges[i]);
        }
}

verify_questions verify_draw_questions(rxb_arena *arena, const rxb_word_expr *expr) {
    const uint32_t rounds = rxb_clamp(NODE_ROUNDS / expr->count, FEWEST_ROUNDS, MOST_ROUNDS);
    setter s = {.arena = arena,
                .expr = rxb_without_empty_set(arena, expr),
                .random = {rxb_expr_fingerprint(&expr->any)},
                .probed = RXB_ZEROS(arena, bool, rxb_label_count(expr->alphabet)),
                .probes = 2 * rounds};
    const bool samples_are_members =
        !rxb_has(s.expr, RXB_EMPTY) && !(s.expr->operators & ~RXB_PLAIN);
    add_doubtful(&s, (rxb_word){NULL, 0});
    for (uint32_t round = 0; round < rounds; round++) {
        const rxb_word sample = verify_sample_expr(arena, s.expr, &s.random);
        if (samples_are_members)
            add(&s, sample, true);
        else
            add_doubtful(&s, sample);
        add_doubtful(&s, verify_mutate(arena, sample, expr->alphabet, &s.random));
        probe_labels(&s, sample);
    }
    return s.questions;
}

const char *verify_answers(rxb_arena *arena, verify_questions questions) {
    const verify_question *worst = NULL;
    for (const verify_question *it = questions.at; it < questions.at + questions.count; it++)
        if (it->answer != VERIFY_UNANSWERED && it->answer != it->right &&
            (!worst || it->word.length < worst->word.length))
            worst = it;
    if (!worst)
        return NULL;
    return rxb_format(arena, "wrongly %s %s",
                      worst->answer == VERIFY_ACCEPTED ? "accepts" : "rejects",
                      verify_quote(arena, RXB_REGEX, worst->word));
}

bool verify_mostly_answered(verify_questions questions) {
    uint32_t answered = 0;
    for (uint32_t i = 0; i < questions.count; i++)
        answered += questions.at[i].answer != VERIFY_UNANSWERED;
    return 2 * answered > questions.count;
}
