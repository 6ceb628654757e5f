/* The one ranking, on costs whose order is known. */
#include "bench/stats/ranking.h"

#include <math.h>

#include "tests/support/test.h"

enum { ALGORITHMS = 3 };

static ranking rank(rxb_arena *arena, const double (*costs)[ALGORITHMS], size_t expressions,
                    const bool *admitted) {
    ranking_tally tally = {.patterns.arena = arena, .algorithms = ALGORITHMS};
    for (size_t i = 0; i < expressions; i++)
        ranking_add(&tally, costs[i]);
    return ranking_of(arena, &tally, admitted);
}

static const bool all[ALGORITHMS] = {true, true, true};

TEST(giving_up_early_gains_nothing) {
    static const double costs[][ALGORITHMS] = {{1, 2, 4}, {4, 8, 16}, {1000, NAN, 4000}};
    const ranking it = rank(arena, costs, RXB_COUNT(costs), all);
    assert_int_equal(it.shared, 2);
    assert_int_equal(it.expressions, 3);
    for (uint32_t i = 0; i < ALGORITHMS; i++) {
        assert_int_equal(it.order.at[i].who, i);
        assert_true(fabs(it.order.at[i].score - (2 << i)) < 1e-9);
    }
}

TEST(one_that_built_little_or_is_not_admitted_narrows_nothing) {
    static const double costs[][ALGORITHMS] = {{9, 1, 3}, {9, NAN, 3}, {9, NAN, 3}, {0, NAN, 3}};
    const ranking it = rank(arena, costs, RXB_COUNT(costs), all);
    assert_int_equal(it.order.count, 2);
    assert_int_equal(it.order.at[0].who, 2);
    assert_int_equal(it.shared, 3);
    assert_int_equal(it.zeros, 1);
    const ranking rest = rank(arena, costs, RXB_COUNT(costs), (bool[]){false, true, true});
    assert_int_equal(rest.order.count, 1);
    assert_int_equal(rest.shared, 4);
}

TEST(equal_means_share_a_place) {
    static const double costs[][ALGORITHMS] = {{3, 7, 10}, {7, 3, 10}};
    const ranking it = rank(arena, costs, RXB_COUNT(costs), all);
    assert_int_equal(it.order.at[1].place, 1);
    assert_int_equal(it.order.at[2].place, 3);
}

RUN_TESTS(cmocka_unit_test(giving_up_early_gains_nothing),
          cmocka_unit_test(one_that_built_little_or_is_not_admitted_narrows_nothing),
          cmocka_unit_test(equal_means_share_a_place))
