/* The series of a weighted expression, read one letter at a time without any automaton. */
#ifndef BENCH_VERIFY_REFERENCE_SERIES_H
#define BENCH_VERIFY_REFERENCE_SERIES_H

#include "automaton/weigh.h"
#include "expr/expr.h"

typedef struct verify_series verify_series;

/* `expr` has no empty set but alone. With `magnitudes`, each weight and constant term gives way to
 * its magnitude. */
verify_series *verify_start_series(rxb_arena *arena, const rxb_word_expr *expr, bool magnitudes);

/* Goes back to the empty word. The arena may be rewound to just after the start before this. */
void verify_restart_series(verify_series *series);

/* Reads any letter whose label passes the test. Returns the work done, which is O(nodes). */
uint64_t verify_series_step(verify_series *series, rxb_label_test *passes, const void *context);

rxb_weight verify_series_so_far(const verify_series *series);

#endif
