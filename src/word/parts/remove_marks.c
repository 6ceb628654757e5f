#include "word/parts/marked.h"

/* A merged state. One that reads a letter has an arc, and marks that lead back to itself. */
typedef struct {
    uint32_t marks[2];
    rxb_arc arc;
} merged_state;

typedef struct {
    merged_state *states;
    uint32_t final, letters;
    uint32_t *reached_by, *queue;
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
                               .reached_by = RXB_NONES(arena, classes.classes),
                               .queue = RXB_NEW(arena, uint32_t, (size_t)classes.classes + 1)};
    for (uint32_t state = 0; state + 1 < marked->count; state++) {
        const rxb_fork fork = marked->states[state];
        const bool letter = fork.letters >= RXB_READS_LABEL;
        merged.letters += letter;
        merged.states[classes.class_of[state]] =
            (merged_state){{classes.class_of[letter ? state : fork.to[0]],
                            classes.class_of[letter ? state : fork.to[1]]},
                           {letter ? fork.letters - RXB_READS_LABEL : RXB_NONE,
                            state_of_position[merged.letters]}};
    }
    merged.states[merged.final] = (merged_state){{merged.final, merged.final}, {RXB_NONE, 0}};
    return merged;
}

/* Writes the letter arcs that marks lead to, and returns how many. The loop has no branch but its
 * end, since what a state reads cannot be predicted. */
static inline uint32_t close_under_marks(const merged_automaton *merged, uint32_t from,
                                         rxb_arc *arcs) {
    uint32_t *const reached_by = merged->reached_by, *const queue = merged->queue;
    uint32_t found = 0, queued = 1;
    reached_by[from] = queue[0] = from;
    for (uint32_t next = 0; next < queued; next++) {
        const merged_state state = merged->states[queue[next]];
        arcs[found] = state.arc;
        found += state.arc.label != RXB_NONE;
        for (int side = 0; side < 2; side++) {
            queue[queued] = state.marks[side];
            queued += reached_by[state.marks[side]] != from;
            reached_by[state.marks[side]] = from;
        }
    }
    return found;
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
        automaton->final[state] = merged.reached_by[merged.final] == class_of_state[state];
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
        all->final[own] = merged.reached_by[merged.final] == own;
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
