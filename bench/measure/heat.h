/* A heat: cells that are timed together, in rounds. In each round one builder after another goes
 * through all the expressions, which so serve as each other's decoys. See docs/method.md. */
#ifndef BENCH_MEASURE_HEAT_H
#define BENCH_MEASURE_HEAT_H

#include "bench/measure/timing.h"

typedef struct {
    const measure_algorithm *algorithm;
    measure_subject subject;
    result_row row;
    timing_build *builds; /* by round; NULL if the row is finished without them */
} heat_cell;

typedef struct {
    rxb_arena *arena;
    RXB_VECTOR(heat_cell) cells;
    uint32_t waiting;
    const rxb_expr *latest; /* the heat's own copy of the expression in hand, or NULL */
    gen_random random;
} measure_heat;

/* Keeps only the arena, which it empties. */
void heat_clear(measure_heat *heat);

/* Call this before the first cell of each expression. */
static inline void heat_next_expression(measure_heat *heat) {
    heat->latest = NULL;
}

/* Keeps a row that needs no timing. */
void heat_add_row(measure_heat *heat, result_row row);

/* Builds and verifies the cell. A long construction is timed at once; any other waits. */
void heat_add_cell(measure_lab *lab, measure_heat *heat, const measure_algorithm *algorithm,
                   const measure_subject *subject, result_row row);

/* Is told of each cell before it is worked on. */
typedef void heat_herald(void *context, uint32_t cell);

/* Finishes the rows that wait. */
void heat_run(measure_lab *lab, measure_heat *heat, heat_herald *herald, void *context);

#endif
