#include "word/parts/marked.h"

#include "base/key_table.h"
#include "base/mask.h"

/* A merged state has two marks, or an arc, or as the final state neither. */
typedef union {
    uint64_t marks; /* in the two halves of `arc`; one load is quicker to pass on than two */
    rxb_arc arc;
} way_on;

typedef struct {
    way_on way;
    uint32_t reached_by;
    uint16_t has_marks, has_arc;
} merged_state;

typedef struct {
    merged_state *states;
    uint32_t final, letters;
    way_on *queue;
} merged_automaton;

/* The states of the result are the classes of the start and of each letter's target. */
static inline rxb_partition classes_of_positions(rxb_arena *arena, const rxb_word_expr *expr,
                                                 const rxb_marked *marked, rxb_partition classes,
                                                 uint32_t **class_of_state) {
    uint32_t *const entered = RXB_NEW(arena, uint32_t, (size_t)expr->width + 2);
    entered[0] = classes.class_of[marked->initial];
    for (uint32_t state = 0, position = 1; state + 1 < marked->count; state++) {
        entered[position] = classes.class_of[marked->after[state]];
        position += marked->states[state].letters >= RXB_READS_LABEL;
    }
    const size_t positions = (size_t)expr->width + 1;
    uint32_t *const names =
        memcpy(RXB_NEW(arena, uint32_t, positions), entered, positions * sizeof *names);
    const rxb_partition states = rxb_partition_by(arena, names, expr->width + 1, classes.classes);
    /* A state's number is at most that of its first position, so this overwrites nothing unread. */
    for (uint32_t position = 0; position < positions; position++)
        entered[states.class_of[position]] = entered[position];
    *class_of_state = entered;
    return states;
}

static inline merged_automaton merge(rxb_arena *arena, const rxb_marked *marked,
                                     rxb_partition classes, const uint32_t *state_of_position) {
    merged_automaton merged = {.states = RXB_NEW(arena, merged_state, classes.classes),
                               .final = classes.class_of[marked->count - 1],
                               .queue = RXB_NEW(arena, way_on, (size_t)classes.classes + 1)};
    for (uint32_t state = 0; state + 1 < marked->count; state++) {
        const rxb_fork fork = marked->states[state];
        const bool letter = fork.letters >= RXB_READS_LABEL;
        merged.letters += letter;
        const rxb_mask reads = rxb_mask_of(letter);
        const uint32_t first = classes.class_of[fork.to[0]],
                       second = classes.class_of[fork.to[1] & ~reads];
        merged_state *const own = &merged.states[classes.class_of[state]];
        own->way.arc.label = rxb_choose(reads, fork.letters - RXB_READS_LABEL, first);
        own->way.arc.target = rxb_choose(reads, state_of_position[merged.letters], second);
        own->reached_by = RXB_NONE;
        own->has_marks = !letter;
        own->has_arc = letter;
    }
    merged.states[merged.final] = (merged_state){.reached_by = RXB_NONE};
    return merged;
}

typedef struct {
    uint32_t from;
    way_on *queued;
    rxb_arc *found;
} closure;

/* The queue holds a state's marks and not its number, which takes one load off the path from each
 * step to the next. There is no branch, since what a state reads cannot be predicted. */
static inline void reach(closure *c, merged_state *state) {
    const way_on way = *c->queued = state->way;
    const size_t fresh = state->reached_by != c->from;
    *c->found = way.arc;
    c->queued += fresh & state->has_marks;
    c->found += fresh & state->has_arc;
    state->reached_by = c->from;
}

/* Writes the letter arcs that marks lead to, and returns how many. */
static inline uint32_t close_under_marks(const merged_automaton *merged, uint32_t from,
                                         rxb_arc *arcs) {
    merged_state *const states = merged->states;
    closure c = {from, merged->queue, arcs};
    reach(&c, &states[from]);
    for (const way_on *next = merged->queue; next < c.queued; next++) {
        merged_state *const first = &states[rxb_low(next->marks)],
                            *const second = &states[rxb_high(next->marks)];
        reach(&c, first);
        reach(&c, second);
    }
    return (uint32_t)(c.found - arcs);
}

rxb_nfa *rxb_remove_marks(rxb_arena *arena, const rxb_word_expr *expr, const rxb_marked *marked,
                          rxb_partition classes) {
    uint32_t *class_of_state;
    const rxb_partition states =
        classes_of_positions(arena, expr, marked, classes, &class_of_state);
    const merged_automaton merged = merge(arena, marked, classes, states.class_of);
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states.classes);
    automaton->state_of_position = states.class_of;
    rxb_arcs arcs = {0};
    for (uint32_t state = 0; state < states.classes; state++) {
        RXB_RESERVE(arena, arcs, merged.letters + 1);
        automaton->first[state] = arcs.count;
        arcs.count += close_under_marks(&merged, class_of_state[state], arcs.at + arcs.count);
        automaton->final[state] = merged.states[merged.final].reached_by == class_of_state[state];
    }
    rxb_set_arcs(arena, automaton, arcs);
    return automaton;
}

rxb_nfa *rxb_remove_marks_everywhere(rxb_arena *arena, const rxb_word_expr *expr,
                                     const rxb_marked *marked, rxb_partition classes) {
    uint32_t *class_of_state;
    const rxb_partition states =
        classes_of_positions(arena, expr, marked, classes, &class_of_state);
    const merged_automaton merged = merge(arena, marked, classes, states.class_of);
    rxb_nfa *const all = rxb_new_nfa(arena, expr->alphabet, classes.classes);
    rxb_arcs closed = {0}, arcs = {0};
    for (uint32_t own = 0; own < classes.classes; own++) {
        RXB_RESERVE(arena, closed, merged.letters + 1);
        closed.count += close_under_marks(&merged, own, closed.at + closed.count);
        all->first[own + 1] = closed.count;
        all->final[own] = merged.states[merged.final].reached_by == own;
    }
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states.classes);
    automaton->state_of_position = states.class_of;
    for (uint32_t state = 0; state < states.classes; state++) {
        const uint32_t own = class_of_state[state];
        automaton->first[state] = arcs.count;
        automaton->final[state] = all->final[own];
        for (uint32_t i = all->first[own]; i < all->first[own + 1]; i++)
            RXB_PUSH(arena, arcs, closed.at[i]);
    }
    rxb_set_arcs(arena, automaton, arcs);
    return automaton;
}
