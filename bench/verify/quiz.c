#include "bench/verify/quiz.h"

#include <utf8proc.h>

#include "bench/verify/reference/matches.h"
#include "bench/verify/reference/samples.h"

/* A round runs the reference matcher over every node. */
enum { NODE_ROUNDS = 1 << 15, FEWEST_ROUNDS = 2, MOST_ROUNDS = 16 };

static bool is_unicode(rxb_word word) {
    for (uint32_t i = 0; i < word.length; i++)
        if (word.at[i] > INT32_MAX || !utf8proc_codepoint_valid((utf8proc_int32_t)word.at[i]))
            return false;
    return true;
}

static void add(rxb_arena *arena, verify_quiz *quiz, rxb_word word, bool member) {
    if (is_unicode(word))
        RXB_PUSH(arena, *quiz,
                 (verify_question){word, .right = member ? VERIFY_ACCEPTED : VERIFY_REJECTED});
}

static void add_doubtful(rxb_arena *arena, verify_quiz *quiz, const rxb_word_expr *expr,
                         rxb_word word) {
    word.length = rxb_clamp(word.length, 0, VERIFY_LONGEST_WORD);
    add(arena, quiz, word, verify_matches(arena, expr, word));
}

/* Samples favour the ends of a class's ranges, so one step often leaves the class. */
static rxb_word nudge(rxb_arena *arena, rxb_word word, gen_random *random) {
    if (word.length == 0)
        return word;
    rxb_letter *const letters = RXB_NEW(arena, rxb_letter, word.length);
    memcpy(letters, word.at, word.length * sizeof *letters);
    rxb_letter *const letter = &letters[gen_below(random, word.length)];
    *letter = *letter == 0 || gen_below(random, 2) ? *letter + 1 : *letter - 1;
    return (rxb_word){letters, word.length};
}

verify_quiz verify_set_quiz(rxb_arena *arena, const rxb_word_expr *expr) {
    gen_random random = {rxb_expr_fingerprint(&expr->any)};
    expr = rxb_without_empty_set(arena, expr);
    const bool samples_are_members = !rxb_has(expr, RXB_EMPTY) && !(expr->operators & ~RXB_PLAIN);
    verify_quiz quiz = {0};
    add_doubtful(arena, &quiz, expr, (rxb_word){NULL, 0});
    for (uint32_t rounds = rxb_clamp(NODE_ROUNDS / expr->count, FEWEST_ROUNDS, MOST_ROUNDS);
         rounds > 0; rounds--) {
        const rxb_word sample = verify_sample_expr(arena, expr, &random);
        if (samples_are_members)
            add(arena, &quiz, sample, true);
        else
            add_doubtful(arena, &quiz, expr, sample);
        add_doubtful(arena, &quiz, expr, verify_mutate(arena, sample, expr->alphabet, &random));
        add_doubtful(arena, &quiz, expr, nudge(arena, sample, &random));
    }
    return quiz;
}

const char *verify_mark_quiz(rxb_arena *arena, verify_quiz quiz) {
    const verify_question *worst = NULL;
    for (const verify_question *it = quiz.at; it < quiz.at + quiz.count; it++)
        if (it->answer != VERIFY_UNANSWERED && it->answer != it->right &&
            (!worst || it->word.length < worst->word.length))
            worst = it;
    if (!worst)
        return NULL;
    return rxb_format(arena, "wrongly %s %s",
                      worst->answer == VERIFY_ACCEPTED ? "accepts" : "rejects",
                      verify_quote(arena, RXB_REGEX, worst->word));
}

bool verify_was_taken(verify_quiz quiz) {
    uint32_t answered = 0;
    for (uint32_t i = 0; i < quiz.count; i++)
        answered += quiz.at[i].answer != VERIFY_UNANSWERED;
    return 2 * answered > quiz.count;
}
