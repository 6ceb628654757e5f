/* How a hunt scores a family, against a growth that is known. */
#include <math.h>

#include "bench/hunt/ladder.h"
#include "tests/support/test.h"

static uint32_t symbol_for(const sketch_grammar *grammar, const char *sign) {
    for (uint32_t i = SKETCH_FIRST_PLAIN; i < grammar->symbols.count; i++) {
        const sketch_symbol it = grammar->symbols.at[i];
        if (strcmp(it.operands == 0   ? it.before
                   : it.operands == 1 ? it.after
                                      : it.between,
                   sign) == 0)
            return i;
    }
    return RXB_NONE;
}

/* In (E+E)*, equal halves give the same derived term. So the equation automaton has two states at
 * each power of two, and more between them. */
TEST(uneven_halves_do_not_pass_for_an_excess) {
    const sketch_grammar grammar =
        sketch_families(arena, RXB_TEXTBOOK, RXB_PLAIN, rxb_default_semiring());
    const uint32_t symbols[] = {
        symbol_for(&grammar, "a"), SKETCH_HOLE,       SKETCH_HOLE, symbol_for(&grammar, "+"),
        symbol_for(&grammar, "*"), SKETCH_SQUARE_PUMP};
    sketch family = {symbols, RXB_COUNT(symbols)};
    /* With a DFA builder among them, the small sizes are tried densely. */
    measure_algorithm both[] = {
        {"equation", rxb_find_builder("equation", NULL), NULL, test_defaults},
        {"subset", rxb_find_builder("subset", NULL), NULL, test_defaults}};
    hunt h = {.settings = {.measure = {METRIC_SIZE, .memory_limit = 1 << 28},
                           .options = test_defaults,
                           .shard = {1, 1}},
              .question = {FIT_BOUND, .rows = {.y = formula_parse(arena, "y", "transitions"),
                                               .bound = formula_parse(arena, "bound", "1")}},
              .jobs = 1,
              .lasting = arena,
              .round = arena};
    fit_add_name(arena, &h.question.rows.algorithms, "equation");
    for (uint32_t count = 1; count <= 2; count++)
        for (ladder_effort effort = LADDER_GLANCE; effort <= LADDER_LOOK; effort++) {
            h.algorithms = (measure_algorithms){both, count, count};
            const double excess =
                ladder_climb(&h, &grammar, (sketches){&family, 1, 1}, effort, false)->excess;
            assert_true(fabs(excess) < 1e-9);
        }
}

RUN_TESTS(cmocka_unit_test(uneven_halves_do_not_pass_for_an_excess))
