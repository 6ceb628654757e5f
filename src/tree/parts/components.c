/* Gabow's path-based search, in linear time. */
#include "tree/parts/components.h"

typedef struct {
    rxb_arena *arena;
    const rxb_tree_steps *steps;
    rxb_tree_components out;
    uint32_t *place;        /* by vertex: where it stands in `open` */
    rxb_indices open;       /* entered, and in no component yet */
    rxb_indices boundaries; /* the places in `open` at which a component may start */
    rxb_indices tasks;
} search;

enum { LEAVE = 1 << 30 };

static void assign(search *s, uint32_t vertex) {
    s->out.of_vertex[vertex] = s->out.count;
    s->out.order[s->out.reached++] = vertex;
}

static void enter(search *s, uint32_t vertex) {
    const rxb_tree_steps steps = s->steps[vertex];
    if (steps.first == RXB_NONE) {
        assign(s, vertex);
        s->out.count++;
        return;
    }
    s->place[vertex] = s->open.count;
    RXB_PUSH(s->arena, s->boundaries, s->open.count);
    RXB_PUSH(s->arena, s->open, vertex);
    RXB_RESERVE(s->arena, s->tasks, 3);
    s->tasks.at[s->tasks.count++] = vertex | LEAVE;
    if (steps.second != RXB_NONE)
        s->tasks.at[s->tasks.count++] = steps.second;
    s->tasks.at[s->tasks.count++] = steps.first;
}

static void arrive(search *s, uint32_t vertex) {
    if (s->out.of_vertex[vertex] != RXB_NONE)
        return;
    if (s->place[vertex] == RXB_NONE) {
        enter(s, vertex);
        return;
    }
    while (RXB_TOP(s->boundaries) > s->place[vertex])
        s->boundaries.count--;
}

static void leave(search *s, uint32_t vertex) {
    if (RXB_TOP(s->boundaries) != s->place[vertex])
        return;
    s->boundaries.count--;
    while (s->open.count > s->place[vertex])
        assign(s, RXB_POP(s->open));
    s->out.count++;
}

rxb_tree_components rxb_find_tree_components(rxb_arena *arena, const rxb_linear_tree *linear,
                                             rxb_list slots) {
    search s = {.arena = arena, .steps = linear->steps};
    s.out.of_vertex = RXB_NONES(arena, linear->vertices);
    s.out.order = RXB_NEW(arena, uint32_t, linear->vertices);
    const size_t mark = rxb_mark(arena);
    s.place = RXB_NONES(arena, linear->vertices);
    for (uint32_t i = 0; i < slots.count; i++) {
        RXB_PUSH(arena, s.tasks, linear->node_of_slot[slots.at[i]]);
        while (s.tasks.count > 0) {
            const uint32_t task = RXB_POP(s.tasks);
            if (task & LEAVE)
                leave(&s, task ^ LEAVE);
            else
                arrive(&s, task);
        }
    }
    rxb_rewind(arena, mark);
    return s.out;
}
