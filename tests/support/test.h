/* cmocka, with an arena for each test. A failure that travels through it fails the test. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "builders.h"

void test_with_arena(void (*body)(rxb_arena *arena));

#define TEST(name)                                                                                 \
    static void name##_body(rxb_arena *arena);                                                     \
    static void name(void **state) {                                                               \
        (void)state;                                                                               \
        test_with_arena(name##_body);                                                              \
    }                                                                                              \
    static void name##_body(rxb_arena *arena __attribute__((unused)))

#define RUN_TESTS(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, NULL, NULL);                                          \
    }

extern const rxb_options test_defaults;

/* These fail the test on an error. NULL options are the defaults. */
const rxb_expr *test_parse(rxb_arena *arena, const char *text, const rxb_options *options);
const char *test_print(rxb_arena *arena, const rxb_expr *expr);
const rxb_automaton *test_build(rxb_arena *arena, const char *algorithm, const rxb_expr *expr,
                                const rxb_options *options);
const rxb_nfa *test_nfa(rxb_arena *arena, const char *algorithm, const rxb_expr *expr,
                        const rxb_options *options);
const char *test_evaluate(rxb_arena *arena, const rxb_automaton *automaton, const char *word);

/* A sample of a family, with the default seed. An alphabet of 0 is the default. */
const rxb_expr *test_generate(rxb_arena *arena, const char *family, uint32_t size, uint32_t sample,
                              uint32_t alphabet, const rxb_options *options);

/* Parsing must fail with this status, at this byte, with a message that holds `part`. */
void test_rejects(rxb_arena *arena, const char *text, const rxb_options *options, rxb_status status,
                  size_t begin, const char *part);

#endif
