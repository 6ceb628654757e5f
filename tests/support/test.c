#include "tests/support/test.h"

#include "gen/family.h"

const rxb_options test_defaults;

static void run_body(rxb_arena *arena, void *context) {
    (*(void (**)(rxb_arena *))context)(arena);
}

void test_with_arena(void (*body)(rxb_arena *arena)) {
    rxb_arena *const arena = rxb_arena_create((size_t)4 << 30, NULL);
    rxb_error error;
    const bool finished = rxb_try(arena, run_body, &body, &error);
    rxb_arena_destroy(arena);
    if (!finished)
        fail_msg("%s", error.message);
}

const rxb_expr *test_parse(rxb_arena *arena, const char *text, const rxb_options *options) {
    rxb_error error;
    const rxb_expr *const expr = rxb_parse(arena, text, strlen(text), options, &error);
    if (!expr)
        fail_msg("%.200s: %s", text, error.message);
    return expr;
}

const char *test_print(rxb_arena *arena, const rxb_expr *expr) {
    rxb_error error;
    const char *const text = rxb_print(arena, expr, &error);
    if (!text)
        fail_msg("%s", error.message);
    return text;
}

const rxb_automaton *test_build(rxb_arena *arena, const char *algorithm, const rxb_expr *expr,
                                const rxb_options *options) {
    rxb_error error;
    const rxb_automaton *const automaton = rxb_build(arena, algorithm, expr, options, &error);
    if (!automaton)
        fail_msg("%s on %.200s: %s", algorithm, test_print(arena, expr), error.message);
    return automaton;
}

const rxb_nfa *test_nfa(rxb_arena *arena, const char *algorithm, const rxb_expr *expr,
                        const rxb_options *options) {
    const rxb_automaton *const automaton = test_build(arena, algorithm, expr, options);
    assert_int_equal(automaton->kind, RXB_WORDS);
    return rxb_as_nfa(automaton);
}

const char *test_evaluate(rxb_arena *arena, const rxb_automaton *automaton, const char *word) {
    rxb_error error;
    const char *const answer = rxb_evaluate(arena, automaton, word, strlen(word), &error);
    if (!answer)
        fail_msg("%.200s: %s", word, error.message);
    return answer;
}

const rxb_expr *test_generate(rxb_arena *arena, const char *family, uint32_t size, uint32_t sample,
                              uint32_t alphabet, const rxb_options *options) {
    const gen_family *const found = gen_find_family(family, NULL);
    assert_non_null(found);
    const gen_request request = {
        .size = size, .sample = sample, .seed = GEN_DEFAULT_SEED, .alphabet = alphabet};
    return gen_expression(arena, found, request, options ? options : &test_defaults);
}

void test_rejects(rxb_arena *arena, const char *text, const rxb_options *options, rxb_status status,
                  size_t begin, const char *part) {
    rxb_error error;
    if (rxb_parse(arena, text, strlen(text), options, &error))
        fail_msg("%s was accepted", text);
    if (error.status != status || error.begin != begin || error.end <= begin ||
        !strstr(error.message, part))
        fail_msg("%s: status %d at %zu..%zu: %s", text, error.status, error.begin, error.end,
                 error.message);
}
