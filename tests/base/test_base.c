#include <stdlib.h>

#include "automaton/acyclic.h"
#include "base/count.h"
#include "base/key_table.h"
#include "base/list_table.h"
#include "base/name_table.h"
#include "base/names.h"
#include "base/sort.h"
#include "gen/random.h"
#include "tests/support/test.h"

/* Grows a vector through several chunks, with a rewind on the way. */
static void fill(rxb_arena *arena, void *context) {
    (void)context;
    const size_t mark = rxb_mark(arena);
    RXB_ZEROS(arena, char, 100000);
    rxb_rewind(arena, mark);
    rxb_indices first = {0}, second = {0};
    for (uint32_t i = 0; i < 60000; i++) {
        RXB_PUSH(arena, first, i);
        if (i % 5000 == 0)
            RXB_PUSH(arena, second, i);
    }
    for (uint32_t i = 0; i < first.count; i++)
        assert_int_equal(first.at[i], i);
    assert_int_equal(RXB_TOP(second), 55000);
}

TEST(the_peak_does_not_depend_on_the_chunks) {
    rxb_arena *const own = rxb_arena_create(SIZE_MAX, NULL);
    assert_true(rxb_try(own, fill, NULL, NULL));
    const size_t cold = rxb_arena_peak(own);
    rxb_arena_reset(own);
    assert_int_equal(rxb_arena_peak(own), 0);
    assert_true(rxb_try(own, fill, NULL, NULL));
    assert_int_equal(rxb_arena_peak(own), cold);
    rxb_arena_destroy(own);
}

static void *allocate_rationed(void *context, size_t bytes) {
    return (*(int *)context)-- > 0 ? malloc(bytes) : NULL;
}

static void release(void *context, void *chunk, size_t bytes) {
    (void)context;
    (void)bytes;
    free(chunk);
}

TEST(an_allocator_that_runs_dry_is_a_limit) {
    bool finished = false;
    for (int ration = 1; !finished; ration++) {
        int left = ration;
        rxb_arena *const own =
            rxb_arena_create(SIZE_MAX, &(rxb_allocator){allocate_rationed, release, &left});
        rxb_error error;
        finished = rxb_try(own, fill, NULL, &error);
        assert_true(finished ? ration > 1 : error.status == RXB_LIMIT);
        rxb_arena_destroy(own);
    }
}

static void overflow(rxb_arena *arena, void *context) {
    (void)context;
    rxb_alloc(arena, SIZE_MAX / 4 + 2, 4);
}

TEST(a_size_that_overflows_is_a_limit) {
    rxb_error error;
    assert_false(rxb_try(arena, overflow, NULL, &error));
    assert_int_equal(error.status, RXB_LIMIT);
}

static void fill_grandchild(rxb_arena *arena, void *context) {
    fill(rxb_arena_within(rxb_arena_within(arena, SIZE_MAX), 1000), context);
}

/* AddressSanitizer sees a child that outlives its parent, and one that is destroyed twice. */
TEST(a_scratch_arena_has_its_own_budget_and_fails_through_its_parent) {
    rxb_arena *const first = rxb_arena_within(arena, SIZE_MAX);
    rxb_error error;
    assert_false(rxb_try(arena, fill_grandchild, NULL, &error));
    assert_non_null(strstr(error.message, "budget of 1000 bytes"));
    rxb_arena_destroy(first);
    assert_null(arena->child->sibling);
    assert_int_equal(rxb_arena_peak(arena), 0);
}

TEST(names_are_numbered_in_order_of_arrival) {
    rxb_name_table table = {.arena = arena};
    assert_int_equal(rxb_name_number(&table, ""), RXB_NONE);
    for (uint32_t i = 0; i < 2000; i++)
        assert_int_equal(rxb_intern_name(&table, rxb_format(arena, "n%u", i % 1000)), i % 1000);
    assert_string_equal(table.names.at[rxb_name_number(&table, "n999")], "n999");
    assert_int_equal(rxb_name_number(&table, "n1000"), RXB_NONE);
}

TEST(tables_number_in_order_of_arrival) {
    rxb_key_table keys = rxb_key_table_for(arena, 0);
    rxb_list_table lists = {.arena = arena};
    for (uint32_t i = 0; i < 3000; i++) {
        const uint32_t own = i % 1000, items[] = {own / 3, 7, 7};
        assert_int_equal(rxb_intern_key(&keys, rxb_pair(own, 1)), own);
        assert_int_equal(rxb_intern_list(&lists, items, 1 + own % 3), own);
    }
    assert_int_equal(rxb_list_at(&lists, 5).count, 3);
}

static int compare_keys(const void *a, const void *b) {
    const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

TEST(sorting_agrees_with_qsort) {
    gen_random random = {1};
    for (size_t count = 1; count < 300; count += 7) {
        uint64_t *const keys = RXB_NEW(arena, uint64_t, count), *const expected =
                                                                    RXB_NEW(arena, uint64_t, count);
        for (size_t i = 0; i < count; i++)
            keys[i] = expected[i] = gen_bits(&random) >> count % 64;
        rxb_sort_keys(arena, keys, count);
        qsort(expected, count, sizeof *expected, compare_keys);
        assert_memory_equal(keys, expected, count * sizeof *keys);
    }
}

/* States are numbered at random, and lead only to those made before them. */
TEST(acyclic_minimisers_find_exactly_the_equal_states) {
    enum { COUNT = 120 };
    gen_random random = {2};
    for (uint32_t round = 0; round < 50; round++) {
        rxb_fork states[COUNT];
        uint32_t number[COUNT], expected[COUNT];
        for (uint32_t made = 0; made < COUNT; made++) {
            const uint32_t swapped = gen_below(&random, made + 1);
            number[made] = made;
            number[made] = number[swapped];
            number[swapped] = made;
        }
        rxb_list_table unfolded = {.arena = arena};
        for (uint32_t made = 0; made < COUNT; made++) {
            rxb_fork *const state = &states[number[made]];
            uint32_t tree[] = {gen_below(&random, 2), RXB_NONE, RXB_NONE};
            *state = (rxb_fork){tree[0], {RXB_NONE, RXB_NONE}};
            for (uint32_t side = 0; made > 0 && side < 2 && gen_below(&random, 3); side++) {
                state->to[side] = number[gen_below(&random, made)];
                tree[1 + side] = expected[state->to[side]];
            }
            expected[number[made]] = rxb_intern_list(&unfolded, tree, 3);
        }
        rxb_partition_by(arena, expected, COUNT, COUNT);
        const rxb_partition found =
            (round % 2 ? rxb_revuz : rxb_bubenzer)(arena, (rxb_acyclic){states, COUNT, 2});
        assert_int_equal(found.classes, unfolded.ends.count);
        assert_memory_equal(rxb_partition_by(arena, found.class_of, COUNT, COUNT).class_of,
                            expected, sizeof expected);
    }
}

static void suggests(const char *typed, const char *nearest) {
    rxb_error error;
    assert_null(rxb_find_builder(typed, &error));
    assert_non_null(strstr(strstr(error.message, "did you mean"), nearest));
}

TEST(a_mistyped_name_gets_the_nearest) {
    suggests("postion", "'position'");
    suggests("Thomson", "'thompson'");
    suggests("allauzen", "'allauzen-mohri'");
    suggests("ouardi_revuz", "'ouardi-revuz'");
}

TEST(counts_read_as_typed) {
    uint64_t count;
    assert_true(rxb_read_count("2^12", &count) && count == 4096);
    assert_true(rxb_read_count("3e6", &count) && count == 3000000);
    static const char *const bad[] = {"",    "-1", "1.5", "2^", "2^64", "18446744073709551616",
                                      "1e3x"};
    for (size_t i = 0; i < RXB_COUNT(bad); i++)
        assert_false(rxb_read_count(bad[i], &count));
}

RUN_TESTS(cmocka_unit_test(the_peak_does_not_depend_on_the_chunks),
          cmocka_unit_test(an_allocator_that_runs_dry_is_a_limit),
          cmocka_unit_test(a_size_that_overflows_is_a_limit),
          cmocka_unit_test(a_scratch_arena_has_its_own_budget_and_fails_through_its_parent),
          cmocka_unit_test(names_are_numbered_in_order_of_arrival),
          cmocka_unit_test(tables_number_in_order_of_arrival),
          cmocka_unit_test(sorting_agrees_with_qsort),
          cmocka_unit_test(acyclic_minimisers_find_exactly_the_equal_states),
          cmocka_unit_test(a_mistyped_name_gets_the_nearest),
          cmocka_unit_test(counts_read_as_typed))
