/* What the runners for other libraries share: the line protocol of `sweep --external`, parsing
 * and timing. A runner supplies only its constructions. */
#ifndef BENCH_PEERS_RUNNER_H
#define BENCH_PEERS_RUNNER_H

#include "dfa/parts/minterms.h"
#include "expr/expr.h"

typedef struct {
    uint64_t states, transitions;
} peer_size;

typedef struct {
    const char *name;
    const char *matches; /* our builder whose sizes it must give */
    /* Not timed, and may be NULL: turns the expression into the input of `build`. */
    void *(*prepare)(rxb_arena *arena, const rxb_word_expr *expr);
    /* Timed. The input is the expression, if nothing was prepared; it has no \z, and nothing that
     * our builder cannot take. */
    void *(*build)(rxb_arena *arena, const void *input);
    /* Not timed: measures what `build` made, and frees it. */
    peer_size (*finish)(void *automaton, void *input);
} peer_construction;

/* For a DFA, labels must not overlap. A class stands for its minterms, which are found untimed. */
typedef struct {
    rxb_arena *arena;
    const rxb_word_expr *expr;
    rxb_minterms minterms;
    rxb_indices letters, ends; /* of the DFA's arcs: by arc; and its source and target */
} peer_split;

peer_split *peer_split_labels(rxb_arena *arena, const rxb_word_expr *expr);

/* Note the arcs of the DFA by ascending source. They are then counted as ours are: in a pattern,
 * minterms that act alike in every state are one label. */
void peer_note_arc(peer_split *split, uint32_t source, uint32_t minterm, uint32_t target);
uint64_t peer_count_arcs(const peer_split *split);

/* Serves the construction that the one argument names, until its input ends. */
int peer_main(int count, char **words, const peer_construction *constructions,
              size_t construction_count);

#endif
