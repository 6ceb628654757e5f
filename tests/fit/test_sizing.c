/* The sizes and samples that `claims` chooses, from made-up pilots. */
#include <math.h>

#include "base/text.h"
#include "bench/claims/sizing.h"
#include "tests/support/results.h"
#include "tests/support/test.h"

typedef struct {
    sizing_spacing spacing;
    double (*instructions)(double size);
    double (*bytes)(double size); /* NULL: none */
    double spread;                /* two samples lie this part above and below the law */
    const char *ending;           /* the status after 10^7 instructions, if not skipped */
} pilot;

static double linear(double size) {
    return 800 * size;
}

static double quadratic(double size) {
    return 100 * size * size;
}

static double exponential(double size) {
    return 1000 * exp2(size);
}

static const result_set *rows_of(rxb_arena *arena, pilot it) {
    rxb_text csv = {.arena = arena};
    rxb_append(&csv, "algorithm,size,nodes,status,instructions,peak_bytes,transitions\n");
    uint32_t size = 2;
    for (double last = 0; last < 1e7; size += it.spacing == SIZING_STEPS ? 1 : size) {
        last = it.instructions(size);
        for (int sign = -1; sign <= 1; sign += 2)
            rxb_append_format(&csv, "a,%u,%u,ok,%.0f,%.0f,1\n", size, size,
                              last * (1 + sign * it.spread), it.bytes ? it.bytes(size) : 1);
    }
    rxb_append_format(&csv, "a,%u,%u,%s,,,\n", size, size, it.ending ? it.ending : "skipped");
    const results_request request = test_results(rxb_string(&csv));
    return results_read(arena, &request);
}

static void assert_chosen(rxb_arena *arena, pilot it, sizing_request request, const char *flags) {
    const rxb_texts chosen = sizing_choose(arena, rows_of(arena, it), it.spacing, &request);
    assert_string_equal(texts_joined(arena, chosen, " "), flags);
}

static const sizing_request one_sample = {.budget = 1, .samples = 1};

/* The sizes up to 2^19 cost 1000 * 2^20 in all, and those up to 2^20 over the 2e9 allowed. */
TEST(the_sizes_fill_the_budget) {
    const pilot it = {.instructions = linear};
    assert_chosen(arena, it, one_sample, "--sizes 2^1..2^19");
    assert_chosen(arena, it, (sizing_request){.budget = 0.25, .samples = 1}, "--sizes 2^1..2^17");
    assert_chosen(arena, it, (sizing_request){.budget = 1, .samples = 16, .native = true},
                  "--sizes 2^1..2^19");
    assert_chosen(arena, it, (sizing_request){.budget = 1, .samples = 1, .sharers = 8},
                  "--sizes 131072");
    assert_chosen(arena, it, (sizing_request){.budget = 1e-9, .samples = 1}, "--sizes 2^1..2^1");
    assert_chosen(arena, (pilot){.instructions = quadratic}, one_sample, "--sizes 2^1..2^11");
}

TEST(memory_and_failures_end_them_sooner) {
    assert_chosen(arena, (pilot){.instructions = linear, .bytes = quadratic},
                  (sizing_request){.budget = 100, .samples = 1}, "--sizes 2^1..2^11");
    assert_chosen(arena, (pilot){.instructions = linear, .ending = "limit"}, one_sample,
                  "--sizes 2^1..2^14");
}

TEST(exponential_work_takes_every_size) {
    assert_true(sizing_needs_steps(rows_of(arena, (pilot){.instructions = exponential})));
    assert_false(sizing_needs_steps(rows_of(arena, (pilot){.instructions = quadratic})));
    assert_chosen(arena, (pilot){.spacing = SIZING_STEPS, .instructions = exponential}, one_sample,
                  "--sizes 2..19");
}

TEST(samples_that_differ_more_are_more) {
    const sizing_request open = {.budget = 1};
    assert_chosen(arena, (pilot){.instructions = linear}, open, "--sizes 2^1..2^16 --samples 8");
    assert_chosen(arena, (pilot){.instructions = linear, .spread = 0.03}, open,
                  "--sizes 2^1..2^14 --samples 32");
    assert_chosen(arena, (pilot){.instructions = linear, .spread = 0.9}, open,
                  "--sizes 2^1..2^13 --samples 64");
}

RUN_TESTS(cmocka_unit_test(the_sizes_fill_the_budget),
          cmocka_unit_test(memory_and_failures_end_them_sooner),
          cmocka_unit_test(exponential_work_takes_every_size),
          cmocka_unit_test(samples_that_differ_more_are_more))
