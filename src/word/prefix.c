/* The prefix automaton, in O(nodes + transitions): positions with equal prefixes are one state.
 * Yamamoto, A new finite automaton construction for regular expressions, NCMA 2014; Maia, Moreira
 * and Reis, Prefix and right-partial derivative automata, CiE 2015.
 *
 * A position's prefix, read backwards, is its letter and its continuation in the mirrored
 * expression. So the states are the distinct arcs of the mirror's equation automaton, and one is
 * entered from each arc that leaves its own target there. */
#include "word/constructions.h"
#include "word/parts/merge_positions.h"
#include "word/parts/term_arcs.h"

/* By state: its letter, and its target in the mirror's automaton. */
typedef struct {
    rxb_partition positions;
    rxb_arc *arc_of;
} prefixes;

/* Each position of the mirror then has its state for a label. */
static prefixes number_prefixes(rxb_arena *arena, const rxb_terms *terms) {
    const uint32_t count = terms->width + 1;
    uint32_t *const names = RXB_NEW(arena, uint32_t, count);
    names[0] = RXB_NO_TERM;
    for (uint32_t position = 1; position < count; position++)
        names[position] = terms->positions[count - position].term;
    const rxb_partition states = rxb_partition_by(arena, names, count, terms->count);
    rxb_arc *const arc_of = RXB_NEW(arena, rxb_arc, states.classes);
    for (uint32_t position = 1; position < count; position++) {
        rxb_term_position *const mirrored = &terms->positions[count - position];
        arc_of[states.class_of[position]] = (rxb_arc){mirrored->label, mirrored->continuation};
        mirrored->label = states.class_of[position];
    }
    return (prefixes){states, arc_of};
}

static const rxb_nfa *connect(rxb_arena *arena, const rxb_word_expr *mirror, const rxb_terms *terms,
                              const rxb_term_states *states, uint32_t labels) {
    const size_t mark = rxb_mark(arena);
    const rxb_nfa *const sparse = rxb_list_term_arcs(arena, mirror, terms, states);
    if (sparse)
        return sparse;
    rxb_rewind(arena, mark);
    rxb_outline outline = rxb_outline_of(arena, mirror);
    outline.labels = labels;
    for (uint32_t position = 1; position <= mirror->width; position++)
        outline.letters[position].label = terms->positions[position].label;
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    return rxb_merge_positions(arena, &outline, &follow, states->positions);
}

/* Leaves each entry of `first` at the end of its state's arcs. */
static uint64_t count_arcs(rxb_arena *arena, rxb_nfa *automaton, const rxb_nfa *mirrored,
                           const rxb_arc *arc_of) {
    uint32_t *const entering = RXB_ZEROS(arena, uint32_t, mirrored->states);
    uint32_t *const first = memset(automaton->first, 0, automaton->states * sizeof *first);
    for (uint32_t state = 1; state < automaton->states; state++)
        entering[arc_of[state].target]++;
    for (uint32_t term = 0, i = 0; term < mirrored->states; term++) {
        first[0] += mirrored->final[term] * entering[term];
        for (const uint32_t end = mirrored->first[term + 1]; i < end; i++)
            first[mirrored->arcs[i].label] += entering[term];
    }
    uint64_t transitions = 0;
    for (uint32_t state = 0; state < automaton->states; state++)
        first[state] = (uint32_t)(transitions += first[state]);
    return transitions;
}

static void turn_round(rxb_arena *arena, rxb_nfa *automaton, const rxb_nfa *mirrored,
                       const rxb_arc *arc_of) {
    rxb_allocate_arcs(arena, automaton, count_arcs(arena, automaton, mirrored, arc_of), 0);
    uint32_t *const first = automaton->first;
    for (uint32_t state = automaton->states; state-- > 1;) {
        const uint32_t term = arc_of[state].target;
        const rxb_arc arc = {arc_of[state].label, state};
        if (mirrored->final[term])
            automaton->arcs[--first[0]] = arc;
        for (uint32_t i = mirrored->first[term], end = mirrored->first[term + 1]; i < end; i++)
            automaton->arcs[--first[mirrored->arcs[i].label]] = arc;
    }
    memset(automaton->final, false, automaton->states);
    automaton->final[0] = mirrored->final[0];
    for (uint32_t i = 0; i < mirrored->first[1]; i++)
        automaton->final[mirrored->arcs[i].label] = true;
}

rxb_nfa *rxb_build_prefix(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options) {
    const rxb_word_expr *const mirror = rxb_mirror(arena, expr);
    const rxb_terms terms = rxb_terms_of(arena, mirror);
    const rxb_term_states continuations =
        rxb_number_states(arena, &terms, RXB_NEW(arena, uint32_t, (size_t)expr->width + 1));
    const prefixes states = number_prefixes(arena, &terms);
    rxb_begin_transitions(options);
    const rxb_nfa *const mirrored =
        connect(arena, mirror, &terms, &continuations, states.positions.classes);
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states.positions.classes);
    automaton->state_of_position = states.positions.class_of;
    turn_round(arena, automaton, mirrored, states.arc_of);
    return automaton;
}
