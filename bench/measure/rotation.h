/* A rotation: cells that are timed together, in rounds. In each round one builder after another
 * goes through all the expressions, which so serve as each other's decoys. See docs/method.md. */
#ifndef BENCH_MEASURE_ROTATION_H
#define BENCH_MEASURE_ROTATION_H

#include "bench/measure/timing.h"

typedef struct {
    const measure_algorithm *algorithm;
    measure_subject subject;
    result_row row;
    timing_build *builds; /* by round; NULL if the row is finished without them */
} rotation_cell;

typedef struct {
    rxb_arena *arena;
    RXB_VECTOR(rotation_cell) cells;
    uint32_t waiting;
    const rxb_expr *latest; /* the rotation's own copy of the expression in hand, or NULL */
    gen_random random;
} measure_rotation;

/* Keeps only the arena, which it empties. */
void rotation_clear(measure_rotation *rotation);

/* Call this before the first cell of each expression. */
static inline void rotation_next_expression(measure_rotation *rotation) {
    rotation->latest = NULL;
}

/* Keeps a row that needs no timing. */
void rotation_add_row(measure_rotation *rotation, result_row row);

/* Builds and verifies the cell. A long construction is timed at once; any other waits. */
void rotation_add_cell(measure_lab *lab, measure_rotation *rotation,
                       const measure_algorithm *algorithm, const measure_subject *subject,
                       result_row row);

/* Is told of each cell before it is worked on. */
typedef void rotation_listener(void *context, uint32_t cell);

/* Finishes the rows that wait. */
void rotation_run(measure_lab *lab, measure_rotation *rotation, rotation_listener *listener,
                  void *context);

#endif
