/* The intervals, the heavy tails and the rounding of `table`. */
#include <math.h>

#include "bench/io/memory.h"
#include "bench/table/estimate.h"
#include "gen/family.h"
#include "tests/support/test.h"

enum { SIZE = 7, LETTERS = 2 };

/* Of the states, and of the transitions. */
static void add_sizes(rxb_arena *arena, rxb_arena *scratch, number_list values[2],
                      const char *family, uint32_t sample) {
    const rxb_expr *const expr = test_generate(scratch, family, SIZE, sample, LETTERS, NULL);
    const rxb_automaton *const automaton = test_build(scratch, "follow", expr, NULL);
    RXB_PUSH(arena, values[0], automaton->states);
    RXB_PUSH(arena, values[1], (double)automaton->transitions);
    rxb_rewind(scratch, 0);
}

/* 1000 fair trials stray from 950 by 7 or so; three times that is allowed. */
TEST(intervals_cover_the_exact_means_95_times_in_100) {
    enum { TRIALS = 1000, SAMPLES = 50 };
    rxb_arena *const scratch = io_new_arena(SIZE_MAX);
    const uint32_t members = gen_samples(arena, gen_find_family("all", NULL),
                                         (gen_request){SIZE, .alphabet = LETTERS}, 0);
    number_list all[2] = {0};
    for (uint32_t member = 0; member < members; member++)
        add_sizes(arena, scratch, all, "all", member);
    uint32_t covered[2] = {0};
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        number_list drawn[2] = {0};
        for (uint32_t i = 0; i < SAMPLES; i++)
            add_sizes(arena, scratch, drawn, "uniform", trial * SAMPLES + i);
        for (size_t i = 0; i < 2; i++) {
            const estimate e = estimate_of(drawn[i], true);
            covered[i] += fabs(e.mean - estimate_of(all[i], false).mean) <= e.reach;
        }
    }
    rxb_arena_destroy(scratch);
    print_message("covered in %u and %u of %d trials\n", covered[0], covered[1], TRIALS);
    assert_in_range(covered[0], 929, 971);
    assert_in_range(covered[1], 929, 971);
}

static double share(gen_random *random) {
    enum { STEPS = 1 << 30 };
    return (gen_below(random, STEPS) + 1.0) / STEPS;
}

/* Of 100 trials on u^power, for u uniform in (0, 1]. */
static uint32_t heavy_tails(rxb_arena *arena, double power) {
    gen_random random = {1};
    uint32_t found = 0;
    for (uint32_t trial = 0; trial < 100; trial++) {
        number_list values = {0};
        while (values.count < 1000)
            RXB_PUSH(arena, values, pow(share(&random), power));
        found += estimate_of(values, true).heavy_tail;
    }
    return found;
}

TEST(a_tail_without_a_variance_is_heavy_and_a_bounded_one_is_not) {
    assert_in_range(heavy_tails(arena, -1 / 1.5), 90, 100);
    assert_int_equal(heavy_tails(arena, 1), 0);
    assert_int_equal(heavy_tails(arena, 4), 0);
}

TEST(a_large_mean_does_not_drown_the_spread) {
    number_list small = {0}, large = {0};
    for (uint32_t i = 0; i < 1000; i++) {
        RXB_PUSH(arena, small, i % 7);
        RXB_PUSH(arena, large, 1e12 + i % 7);
    }
    assert_true(fabs(estimate_of(large, true).reach / estimate_of(small, true).reach - 1) < 1e-4);
}

TEST(means_keep_the_digits_that_their_intervals_support) {
    static const struct {
        double mean, reach;
        const char *written;
    } cases[] = {{12.3456, 0.0412, "12.35 0.05"},    {12.3456, 0.0123, "12.346 0.013"},
                 {12.3456, 0.07, "12.35 0.07"},      {123456, 789, "123500 800"},
                 {-0.004, 0.5, "0.0 0.5"},           {9.996, 0.3, "10.0 0.3"},
                 {2.0 / 3, 0, "0.666667 "},          {123456789, NAN, "123456789 "},
                 {1.234e20, 4e17, "1.234e+20 4e+17"}};
    for (size_t i = 0; i < RXB_COUNT(cases); i++) {
        const rounded r = round_to_interval(arena, cases[i].mean, cases[i].reach);
        assert_string_equal(rxb_format(arena, "%s %s", r.mean, r.reach ? r.reach : ""),
                            cases[i].written);
    }
}

RUN_TESTS(cmocka_unit_test(intervals_cover_the_exact_means_95_times_in_100),
          cmocka_unit_test(a_tail_without_a_variance_is_heavy_and_a_bounded_one_is_not),
          cmocka_unit_test(a_large_mean_does_not_drown_the_spread),

          cmocka_unit_test(means_keep_the_digits_that_their_intervals_support))
