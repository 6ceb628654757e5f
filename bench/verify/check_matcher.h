/* Checking a matcher, which shows no automaton, by what it says of drawn strings. */
#ifndef BENCH_VERIFY_CHECK_MATCHER_H
#define BENCH_VERIFY_CHECK_MATCHER_H

#include "expr/expr.h"

typedef enum { VERIFY_UNANSWERED, VERIFY_ACCEPTED, VERIFY_REJECTED } verify_answer;

typedef struct {
    rxb_word word;
    verify_answer right, answer;
} verify_question;

typedef RXB_VECTOR(verify_question) verify_questions;

/* For a pattern: the empty string, strings that it matches, and their near misses. Each can be
 * written in UTF-8. */
verify_questions verify_draw_questions(rxb_arena *arena, const rxb_word_expr *expr);

/* NULL if no answer is wrong; otherwise the shortest that is, as in "wrongly accepts 'ab'". */
const char *verify_answers(rxb_arena *arena, verify_questions questions);

/* Has the matcher answered most of the questions? */
bool verify_mostly_answered(verify_questions questions);

#endif
