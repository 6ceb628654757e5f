#include "bench/measure/external.h"

#include <inttypes.h>

#include "bench/measure/clock.h"
#include "bench/measure/counting.h"
#include "bench/measure/decoys.h"

/* Decoys are sent in groups, and the last group together with the subject, so that the runner is
 * not woken from sleep for the construction that counts. */
enum { GROUP = 8 };

typedef struct {
    measure_lab *lab;
    runner *runner;
    const measure_subject *subject;
    const rxb_options *options;
    rxb_text request;
} conversation;

static rxb_syntax syntax_of(const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        return RXB_TREE;
    return rxb_is_pattern_syntax(rxb_as_words(expr)->alphabet->syntax) ? RXB_REGEX : RXB_TEXTBOOK;
}

/* In the syntax of the subject, also if it is a decoy. */
static void append_request(const conversation *c, rxb_text *requests, const rxb_expr *expr) {
    if (c->runner->greeting.postfix) {
        protocol_append_postfix(requests, expr);
        return;
    }
    const rxb_syntax syntax = syntax_of(c->subject->expr);
    const io_line line = c->subject->line;
    if (expr == c->subject->expr && c->options->syntax == RXB_REGEX && line.text &&
        !c->options->search && !c->options->star_normal_form) {
        protocol_append_text(requests, syntax, line.text, line.length);
        return;
    }
    rxb_word_expr respelled;
    rxb_alphabet alphabet;
    if (expr->kind == RXB_WORDS) {
        respelled = *rxb_as_words(expr);
        alphabet = *respelled.alphabet;
        alphabet.syntax = syntax;
        respelled.alphabet = &alphabet;
        expr = &respelled.any;
    }
    const char *const text = rxb_expr_text(requests->arena, expr);
    protocol_append_text(requests, syntax, text, strlen(text));
}

static size_t append_decoys(const conversation *c, rxb_text *requests) {
    size_t count = 0;
    for (size_t i = 0; i < GROUP; i++) {
        const rxb_expr *const decoy = decoy_for(c->lab, c->subject, c->options);
        if (decoy)
            append_request(c, requests, decoy);
        count += decoy != NULL;
    }
    return count;
}

/* By the runner's own clock, but not for ever if that one runs slow. */
static void send_decoys(const conversation *c, uint64_t decoy_ns) {
    lab_begin(c->lab, STEP_DECOYS);
    const uint64_t deadline = clock_ns() + 4 * decoy_ns;
    for (uint64_t spent = 0; spent < decoy_ns && clock_ns() < deadline;) {
        rxb_text requests = {.arena = c->lab->scratch};
        protocol_answer answers[GROUP];
        const size_t count = append_decoys(c, &requests);
        runner_ask(c->lab, c->runner, &requests, answers, count);
        for (size_t i = 0; i < count; i++)
            spent += answers[i].build.total_ns;
    }
}

static protocol_answer accepted(measure_lab *lab, protocol_answer answer) {
    if (answer.status != ROW_OK)
        lab_fail(lab, answer.status, "%s", answer.reason);
    return answer;
}

static protocol_answer ask(const conversation *c, uint64_t decoy_ns) {
    rxb_text requests = {.arena = c->lab->scratch};
    size_t decoys = 0;
    if (decoy_ns > 0) {
        send_decoys(c, decoy_ns);
        decoys = append_decoys(c, &requests);
    }
    rxb_append_bytes(&requests, c->request.at, c->request.length);
    protocol_answer answers[GROUP + 1];
    lab_begin(c->lab, STEP_BUILDING);
    runner_ask(c->lab, c->runner, &requests, answers, decoys + 1);
    return accepted(c->lab, answers[decoys]);
}

static timing_build timed_build(void *context, uint64_t decoy_ns) {
    const conversation *const c = context;
    const size_t mark = rxb_mark(c->lab->scratch);
    const timing_build build = ask(c, decoy_ns).build;
    rxb_rewind(c->lab->scratch, mark);
    return build;
}

/* We cannot verify an automaton that we never see, but we can check its sizes. */
static void compare_with_rival(const conversation *c, result_row *row) {
    const rxb_builder *const rival = c->runner->greeting.rival;
    lab_begin(c->lab, STEP_VERIFYING);
    rxb_arena_reset(c->lab->automata);
    rxb_error error;
    const rxb_automaton *const ours =
        rxb_try_construct(c->lab->automata, rival, c->subject->expr, c->options, &error);
    if (!ours)
        row->message =
            rxb_format(c->lab->scratch, "not checked by %s: %s", rival->name, error.message);
    else if (ours->states != row->values[ROW_STATES] ||
             ours->transitions != row->values[ROW_TRANSITIONS])
        row->message = rxb_format(c->lab->scratch,
                                  EXTERNAL_DISAGREES "%s, which has %" PRIu32 " states and %" PRIu64
                                                     " transitions",
                                  rival->name, ours->states, ours->transitions);
}

void external_measure(measure_lab *lab, const measure_algorithm *algorithm,
                      const measure_subject *subject, result_row *row) {
    conversation c = {lab, runner_for(lab, algorithm->command), subject, &algorithm->options,
                      .request.arena = lab->scratch};
    lab_begin(lab, STEP_READING);
    append_request(&c, &c.request, subject->expr);
    const protocol_answer first = lab->settings->metric == METRIC_INSTRUCTIONS
                                      ? accepted(lab, counting_ask(lab, c.runner, &c.request, row))
                                      : ask(&c, 0);
    row->values[ROW_STATES] = first.build.states;
    row->values[ROW_TRANSITIONS] = first.build.transitions;
    row->values[ROW_PEAK_BYTES] = first.peak_bytes;
    if (lab->settings->metric == METRIC_TIME)
        timing_measure(lab, timed_build, &c, row);
    if (c.runner->greeting.rival)
        compare_with_rival(&c, row);
}
