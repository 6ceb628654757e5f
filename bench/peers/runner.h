/* What the runners for other libraries share: the line protocol of `sweep --external`, parsing
 * and timing. A runner supplies only its constructions. */
#ifndef BENCH_PEERS_RUNNER_H
#define BENCH_PEERS_RUNNER_H

#include "expr/expr.h"

typedef struct {
    uint64_t states, transitions;
} peer_size;

typedef struct {
    const char *name;
    const char *matches; /* our builder whose sizes it must give */
    /* Not timed, and may be NULL: turns the expression into the input of `build`. */
    const void *(*prepare)(rxb_arena *arena, const rxb_word_expr *expr);
    /* Timed. The input is the expression, if nothing was prepared; it has no \z, and nothing that
     * our builder cannot take. */
    void *(*build)(rxb_arena *arena, const void *input);
    /* Not timed: measures what `build` made, and frees it. */
    peer_size (*finish)(void *automaton);
} peer_construction;

/* Serves the construction that the one argument names, until its input ends. */
int peer_main(int count, char **words, const peer_construction *constructions,
              size_t construction_count);

#endif
