/* The driver's parts, and the whole of it on builders that misbehave. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench/measure/cell.h"
#include "bench/measure/clock.h"
#include "bench/measure/protocol.h"
#include "bench/measure/rotation.h"
#include "bench/results/results.h"
#include "bench/rows/row.h"
#include "bench/sweep/sweep.h"
#include "tests/support/test.h"
#include "word/constructions.h"

TEST(rows_keep_text_as_text) {
    result_row row = row_start("=cmd|\"x\",y", RXB_UNMEASURED, 7), back;
    row.algorithm = "-a";
    row.status = ROW_LIMIT;
    row.fingerprint = 0xf00a;
    row.values[ROW_ALPHABET] = 0;
    row.message = "\rtwo\nlines, é \xff";
    rxb_text line = {.arena = arena}, texts = {.arena = arena};
    row_append(&line, &row);
    assert_string_equal(
        rxb_string(&line),
        "\"'=cmd|\"\"x\"\",y\",,7,h000000000000f00a,,,\"'-a\",limit,,,,,,,,,,,,,,,,,0,"
        "\" two lines, é ?\",,,,\n");
    assert_true(row_read(&texts, line.at, line.length, &back));
    assert_string_equal(back.family, row.family);
    assert_string_equal(back.algorithm, row.algorithm);
    assert_int_equal(back.fingerprint, row.fingerprint);
    assert_memory_equal(back.values, row.values, sizeof row.values);
    line.at[line.length - 6] = '\n'; /* the closing quote is gone */
    assert_false(row_read(&texts, line.at, line.length - 5, &back));
}

TEST(answers_are_read_strictly) {
    protocol_answer answer;
    assert_true(protocol_read_answer("ok 3  4 50 peak_bytes=7 state_ns=20\r", &answer, NULL));
    assert_memory_equal(&answer.build, (&(timing_build){3, 4, 50, 20}), sizeof answer.build);
    assert_int_equal(answer.peak_bytes, 7);
    const char *const nonsense[] = {"",           "ok 1 2",
                                    "ok 1 2 3 4", "ok 1 2 3.5",
                                    "ok -1 2 3",  "ok - 2 3",
                                    "ok 1 - 3",   "ok - - -",
                                    "okay 1 2 3", "ok 1 2 3 state_ns=4",
                                    "limits",     "ok 1 2 99999999999999999999"};
    for (size_t i = 0; i < RXB_COUNT(nonsense); i++)
        assert_false(protocol_read_answer(nonsense[i], &answer, NULL));
    protocol_greeting greeting;
    assert_true(protocol_read_greeting("rexbench-runner 1 text c-continuation", &greeting, NULL));
    assert_string_equal(greeting.rival->name, "c-continuation");
    assert_false(protocol_read_greeting("rexbench-runner 12 text", &greeting, NULL));
    assert_false(protocol_read_greeting("rexbench-runner 1 text unheard-of", &greeting, NULL));
}

static sweep_plan plan_of(rxb_arena *arena, const rxb_builder *builders, uint32_t count,
                          uint32_t samples, sweep_shard shard) {
    sweep_plan plan = {.measure = {METRIC_TIME, .repetitions = 2, .memory_limit = 1 << 24},
                       .request = {.seed = 1, .alphabet = 2},
                       .shard = shard};
    plan_source source = {"word", gen_find_family("word", NULL), .samples = samples};
    for (uint32_t i = 0; i < count; i++)
        RXB_PUSH(arena, source.algorithms,
                 (measure_algorithm){builders[i].name, .builder = &builders[i]});
    RXB_PUSH(arena, plan.sources, source);
    for (uint32_t size = 1; size <= 3; size++)
        RXB_PUSH(arena, plan.sizes, size);
    plan_lay_out(arena, &plan);
    return plan;
}

TEST(shards_partition_a_sweep_evenly) {
    enum { SIZES = 3, SAMPLES = 5, ALGORITHMS = 2, EXPRESSIONS = SIZES * SAMPLES };
    for (uint32_t shards = 1; shards <= EXPRESSIONS + 2; shards++) {
        uint32_t times[SIZES][SAMPLES][ALGORITHMS] = {0};
        for (uint32_t number = 1; number <= shards; number++) {
            const sweep_plan plan =
                plan_of(arena, rxb_builders, ALGORITHMS, SAMPLES, (sweep_shard){number, shards});
            assert_in_range(plan.cells / ALGORITHMS, EXPRESSIONS / shards,
                            (EXPRESSIONS + shards - 1) / shards);
            for (uint64_t i = 0; i < plan.cells; i++) {
                const plan_cell cell = plan_cell_at(&plan, i);
                assert_int_equal(plan_shard_of(cell, shards), number);
                times[cell.block->size - 1][cell.sample][cell.column]++;
            }
        }
        for (uint32_t i = 0; i < EXPRESSIONS * ALGORITHMS; i++)
            assert_int_equal(times[i % SIZES][i / SIZES % SAMPLES][i / EXPRESSIONS], 1);
    }
}

static measure_lab lab_of(const measure_settings *settings) {
    static measure_pulse pulse;
    return lab_open(settings, &pulse);
}

static void close_lab(const measure_lab *lab) {
    rxb_arena *const arenas[] = {lab->lasting, lab->scratch, lab->expressions, lab->automata};
    for (size_t i = 0; i < RXB_COUNT(arenas); i++)
        rxb_arena_destroy(arenas[i]);
}

/* The first is the warm-up. */
static timing_build scripted_build(void *context, uint64_t decoy_ns) {
    (void)decoy_ns;
    static const uint64_t milliseconds[] = {1, 9, 2, 7, 900, 4, 6, 3, 5, 8};
    const uint64_t ns = milliseconds[(*(size_t *)context)++] * MILLISECOND;
    return (timing_build){1, 1, ns, ns / 2};
}

static long rounded_ms(uint64_t ns) {
    return lround((double)ns / MILLISECOND);
}

TEST(times_are_the_median_and_quartiles_after_the_warm_up) {
    measure_lab lab = lab_of(&(measure_settings){METRIC_TIME, .memory_limit = 1 << 20});
    result_row row = row_start("", 1, 0);
    row.values[ROW_STATES] = row.values[ROW_TRANSITIONS] = 1;
    size_t builds = 0;
    timing_measure(&lab, scripted_build, &builds, &row);
    assert_int_equal(row.values[ROW_REPETITIONS], 9);
    assert_int_equal(rounded_ms(row.values[ROW_TIME_LOW]), 4);
    assert_int_equal(rounded_ms(row.values[ROW_TIME]), 6);
    assert_int_equal(rounded_ms(row.values[ROW_TIME_HIGH]), 8);
    assert_int_equal(rounded_ms(row.values[ROW_STATE_TIME]), 3);
    assert_int_equal(row.values[ROW_STATE_TIME] + row.values[ROW_TRANSITION_TIME],
                     row.values[ROW_TIME]);
    close_lab(&lab);
}

static struct {
    const rxb_expr *subject;
    uint64_t latest;
    uint32_t builds, back_to_back;
} spied;

static rxb_nfa *spy(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const uint64_t fingerprint = rxb_expr_fingerprint(&expr->any);
    spied.builds += &expr->any == spied.subject;
    spied.back_to_back += fingerprint == spied.latest;
    spied.latest = fingerprint;
    return rxb_build_position(arena, expr, options);
}

TEST(decoys_come_between_the_repetitions) {
    measure_lab lab =
        lab_of(&(measure_settings){METRIC_TIME, 3, 20 * MILLISECOND, .memory_limit = 1 << 24});
    const rxb_builder builder = {"spy", .word = spy, .takes = RXB_PLAIN,
                                 .verified = RXB_AS_QUOTIENT};
    spied.subject = test_parse(arena, "(a+b)*abb", NULL);
    result_row row = row_start("", 1, 0);
    cell_measure(&lab, &(measure_algorithm){.builder = &builder},
                 &(measure_subject){.expr = spied.subject}, &row);
    assert_int_equal(row.status, ROW_OK);
    assert_int_equal(spied.builds, 6);
    assert_int_equal(spied.back_to_back, 2); /* the warm-up, and the verifier's own */
    close_lab(&lab);
}

enum { ROTATION_CELLS = 6, ROTATION_ROUNDS = 4 };

typedef struct {
    uint32_t cells[ROTATION_CELLS * (ROTATION_ROUNDS + 1)], count;
} turns;

static void note_turn(void *context, uint32_t cell) {
    turns *const taken = context;
    assert_true(taken->count < RXB_COUNT(taken->cells));
    taken->cells[taken->count++] = cell;
}

TEST(in_a_rotation_each_builder_takes_each_expression_once_a_round) {
    measure_lab lab =
        lab_of(&(measure_settings){METRIC_TIME, ROTATION_ROUNDS - 1, .memory_limit = 1 << 24});
    const measure_algorithm rivals[] = {{.builder = rxb_find_builder("position", NULL)},
                                        {.builder = rxb_find_builder("follow", NULL)}};
    measure_rotation rotation = {.arena = arena};
    for (uint32_t sample = 0; sample < ROTATION_CELLS / 2; sample++) {
        measure_subject subject = {gen_find_family("word", NULL), .request = {.size = 5 + sample}};
        lab_read_subject(arena, &subject, &test_defaults, NULL);
        /* On a busy machine a first construction may be taken for a long one. */
        for (const uint32_t before = rotation.cells.count; rotation.waiting < before + 2;
             rotation.cells.count = rotation.waiting) {
            rotation_next_expression(&rotation);
            rotation_add_cell(&lab, &rotation, &rivals[rotation.waiting % 2], &subject,
                              row_start("", 1, 0));
        }
    }
    turns taken = {0};
    rotation_run(&lab, &rotation, note_turn, &taken);
    for (uint32_t round = 0, turn = 0; round < ROTATION_ROUNDS; round++) {
        for (uint32_t rival = 0; rival < 2; rival++) {
            uint32_t met = 0;
            for (uint32_t i = 0; i < ROTATION_CELLS / 2; i++)
                met |= 1U << taken.cells[turn++];
            assert_int_equal(met, 0x15U << rival);
        }
    }
    for (uint32_t i = 0; i < ROTATION_CELLS; i++) {
        assert_int_equal(rotation.cells.at[i].row.values[ROW_STATES], 6 + i / 2);
        assert_int_equal(rotation.cells.at[i].row.values[ROW_REPETITIONS], ROTATION_ROUNDS - 1);
    }
    close_lab(&lab);
}

/* Each of these misbehaves on the words of two letters. */
static rxb_nfa *dies(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    if (expr->width == 2)
        raise(SIGUSR1);
    return rxb_build_position(arena, expr, options);
}

static rxb_nfa *hangs(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    if (expr->width == 2)
        pause();
    return rxb_build_position(arena, expr, options);
}

static rxb_nfa *lies(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    rxb_nfa *const automaton = rxb_build_position(arena, expr, options);
    automaton->final[0] = expr->width == 2;
    return automaton;
}

static rxb_nfa *wavers(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    static uint32_t calls;
    return expr->width == 2 && calls++ == 2 ? rxb_build_thompson(arena, expr, options)
                                            : rxb_build_position(arena, expr, options);
}

/* Runs the plan, and gives the first letters of its rows' statuses. */
static const char *statuses_of(rxb_arena *arena, const sweep_plan *plan, uint32_t jobs,
                               bool sound) {
    char folder[] = "/tmp/test_sweep.XXXXXX";
    assert_non_null(mkdtemp(folder));
    const char *path = rxb_format(arena, "%s/rows.csv", folder);
    const sweep_options manner = {path, OUTPUT_NEW, jobs, true, (char *[]){NULL}};
    assert_int_equal(sweep_run(arena, plan, &manner), sound);
    const measurements rows = results_load(arena, &(results_request){.paths = {&path, 1, 1}})->rows;
    assert_int_equal(unlink(path) | unlink(sidecar_path(arena, path)) | rmdir(folder), 0);
    rxb_text letters = {.arena = arena};
    for (uint32_t i = 0; i < rows.count; i++)
        rxb_append_char(&letters, *row_status_names[rows.at[i]->status]);
    return rxb_string(&letters);
}

TEST(a_failure_costs_one_row_and_the_larger_sizes) {
    const rxb_builder builders[] = {
        {"dies", .word = dies, .takes = RXB_PLAIN, .yields = ""},
        {"hangs", .word = hangs, .takes = RXB_PLAIN, .yields = ""},
        {"lies", .word = lies, .takes = RXB_PLAIN, .yields = ""},
        {"wavers", .word = wavers, .takes = RXB_PLAIN, .yields = ""},
        {"sound", .word = rxb_build_position, .takes = RXB_PLAIN, .yields = ""}};
    sweep_plan plan = plan_of(arena, builders, RXB_COUNT(builders), 1, (sweep_shard){1, 1});
    plan.timeout_ns = 400 * MILLISECOND;
    for (uint32_t jobs = 1; jobs <= 4; jobs += 3)
        assert_string_equal(statuses_of(arena, &plan, jobs, false), "oooooctwwosssso");
    plan.measure.in_rotation = true;
    assert_string_equal(statuses_of(arena, &plan, 1, false), "oooooctwwosssso");
}

/* Of the words of two letters, only this sample's kills it, and only when it is timed. */
static rxb_nfa *dies_late(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    if (options->on_transitions && rxb_expr_fingerprint(&expr->any) == spied.latest)
        raise(SIGUSR1);
    return rxb_build_position(arena, expr, options);
}

TEST(a_failure_in_a_rotation_is_blamed_on_its_own_cell) {
    const rxb_builder builders[] = {
        {"sound", .word = rxb_build_position, .takes = RXB_PLAIN, .yields = ""},
        {"dies-late", .word = dies_late, .takes = RXB_PLAIN, .yields = ""}};
    sweep_plan plan = plan_of(arena, builders, RXB_COUNT(builders), 4, (sweep_shard){1, 1});
    plan.measure.in_rotation = true;
    plan.request.alphabet = 1000;
    spied.latest = rxb_expr_fingerprint(test_generate(arena, "word", 2, 2, 1000, NULL));
    assert_string_equal(statuses_of(arena, &plan, 1, true), "oooooooo"
                                                            "ooooocoo"
                                                            "osososos");
}

TEST(rivals_must_agree_on_sizes) {
    rxb_builder builders[] = {
        {"one", .word = rxb_build_position, .takes = RXB_PLAIN, .yields = "this"},
        {"other", .word = rxb_build_thompson, .takes = RXB_PLAIN, .yields = "that"}};
    const sweep_plan plan = plan_of(arena, builders, 2, 1, (sweep_shard){1, 1});
    assert_string_equal(statuses_of(arena, &plan, 1, true), "oooooo");
    builders[1].yields = "this";
    assert_string_equal(statuses_of(arena, &plan, 1, false), "oooooo");
}

RUN_TESTS(cmocka_unit_test(rows_keep_text_as_text), cmocka_unit_test(answers_are_read_strictly),
          cmocka_unit_test(shards_partition_a_sweep_evenly),
          cmocka_unit_test(times_are_the_median_and_quartiles_after_the_warm_up),
          cmocka_unit_test(decoys_come_between_the_repetitions),
          cmocka_unit_test(a_failure_costs_one_row_and_the_larger_sizes),
          cmocka_unit_test(in_a_rotation_each_builder_takes_each_expression_once_a_round),
          cmocka_unit_test(a_failure_in_a_rotation_is_blamed_on_its_own_cell),
          cmocka_unit_test(rivals_must_agree_on_sizes))
