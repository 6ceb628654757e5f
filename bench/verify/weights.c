/* A weighted automaton must give the expression's own weight to each prefix of words drawn from
 * the expression, from the automaton and from their mutants, and to the sum of all words of each
 * short length, which crosses every arc that such a word can. */
#include <math.h>

#include "bench/verify/reference/samples.h"
#include "bench/verify/reference/series.h"
#include "bench/verify/verify.h"

/* Any word is worth STEPS of work, and a pass over the arcs and some over the nodes. Rounds
 * go on past the fewest while they have cost less than STEPS together. */
enum { STEPS = 1 << 12, PASSES = 6, FEWEST_ROUNDS = 2, MOST_ROUNDS = 24 };
enum { LONGEST_PATH = 24, LONGEST_SUM = 8 };

typedef struct {
    rxb_arena *arena;
    const rxb_word_expr *expr;
    rxb_weighing run;
    verify_series *series;
    verify_series *magnitudes; /* NULL in an exact semiring */
    uint64_t work;
} trial;

static const char *find_stored_zero(rxb_arena *arena, const rxb_wfa *automaton) {
    for (uint32_t state = 0; state < automaton->support.states; state++) {
        if (automaton->support.final[state] ==
            rxb_is_zero(automaton->semiring, automaton->final_weights[state]))
            return rxb_format(arena, "marks state %u against its final weight", state);
        for (uint32_t a = automaton->support.first[state]; a < automaton->support.first[state + 1];
             a++)
            if (rxb_is_zero(automaton->semiring, automaton->arc_weights[a]))
                return rxb_format(arena, "has a transition of weight zero from state %u", state);
    }
    return NULL;
}

/* Doubles may differ by their rounding, and are not judged past overflow or near underflow. */
static bool agree(const trial *t, rxb_weight given, rxb_weight right) {
    const rxb_semiring *const semiring = t->expr->semiring;
    if (semiring->equal(given, right))
        return true;
    if (!t->magnitudes)
        return false;
    const rxb_weight magnitude = verify_series_so_far(t->magnitudes);
    const double scale = rxb_is_zero(semiring, magnitude) ? 0 : fabs(magnitude.real);
    return !isfinite(scale) || fabs(given.real - right.real) <= 1e-9 * scale + 1e-290;
}

static const char *describe(const trial *t, rxb_word word, rxb_weight given, rxb_weight right) {
    const char *const what =
        word.at || word.length == 0
            ? verify_quote(t->arena, t->expr->alphabet->syntax, word)
            : rxb_format(t->arena, "the words of length %u together", word.length);
    return rxb_format(t->arena, "gives %s the weight %.60s, not %.60s", what,
                      rxb_weight_text(t->arena, t->expr->semiring, given),
                      rxb_weight_text(t->arena, t->expr->semiring, right));
}

static bool any_label(const void *context, uint32_t label) {
    (void)context;
    (void)label;
    return true;
}

/* A word without letters stands for all words of its length. Long rationals count as work. */
static const char *compare_prefixes(trial *t, rxb_word word, uint64_t allowance) {
    const size_t mark = rxb_mark(t->arena);
    rxb_restart_weighing(&t->run);
    verify_restart_series(t->series);
    if (t->magnitudes)
        verify_restart_series(t->magnitudes);
    const uint64_t limit = t->work + STEPS + allowance;
    for (uint32_t length = 0;; length++) {
        const rxb_weight given = rxb_weight_so_far(&t->run);
        const rxb_weight right = verify_series_so_far(t->series);
        if (!agree(t, given, right))
            return describe(t, (rxb_word){word.at, length}, given, right);
        if (length == word.length ||
            t->work + (rxb_mark(t->arena) - mark) / sizeof(rxb_weight) > limit)
            break;
        const rxb_reading letter = {t->expr->alphabet, word.at ? word.at[length] : 0};
        rxb_label_test *const passes = word.at ? rxb_holds_letter : any_label;
        t->work += rxb_weigh_step(&t->run, passes, &letter);
        t->work += verify_series_step(t->series, passes, &letter);
        if (t->magnitudes)
            verify_series_step(t->magnitudes, passes, &letter);
    }
    rxb_rewind(t->arena, mark);
    return NULL;
}

const char *verify_weights(rxb_arena *arena, const rxb_word_expr *expr, const rxb_wfa *automaton,
                           gen_random *random) {
    const char *fault = find_stored_zero(arena, automaton);
    if (fault)
        return fault;
    trial t = {.arena = arena, .expr = rxb_without_empty_set(arena, expr)};
    t.run = rxb_start_weighing(arena, automaton);
    t.series = verify_start_series(arena, t.expr, false);
    t.magnitudes = expr->semiring->magnitude ? verify_start_series(arena, t.expr, true) : NULL;
    const uint64_t allowance = (uint64_t)PASSES * expr->count + automaton->support.transitions;
    for (uint32_t round = 0; round < MOST_ROUNDS && !fault; round++) {
        if (round >= FEWEST_ROUNDS && t.work > STEPS)
            break;
        t.work += expr->count;
        const rxb_word sample = verify_sample_expr(arena, t.expr, random);
        const rxb_word path = verify_sample_path(arena, &automaton->support, LONGEST_PATH, random);
        const rxb_word words[] = {
            sample, path, verify_mutate(arena, round % 2 ? sample : path, expr->alphabet, random)};
        for (size_t i = 0; i < RXB_COUNT(words) && !fault; i++)
            fault = compare_prefixes(&t, words[i], allowance);
    }
    return fault ? fault : compare_prefixes(&t, (rxb_word){NULL, LONGEST_SUM}, allowance);
}
