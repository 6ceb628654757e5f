/* Solving equations on rational trees, one strongly connected component at a time, children
 * first. The components are found by Gabow's path-based search. */
#include "dfa/parts/forest.h"

#include "dfa/parts/cycles.h"

typedef struct {
    uint32_t unknown, next_arc;
} frame;

typedef struct rxb_solver {
    rxb_indices solution; /* by unknown: its tree, RXB_UNKNOWN + its place in `open`, or RXB_NONE */
    rxb_indices open;     /* met, and in no component yet */
    rxb_indices roots;    /* the places in `open` where a component may start */
    RXB_VECTOR(frame) path;
    rxb_draft component;
    rxb_cycles *cycles;
} solver;

rxb_forest rxb_start_forest(rxb_arena *arena) {
    rxb_forest forest = {.trees = {.arena = arena}, .solver = RXB_ZEROS(arena, solver, 1)};
    forest.solver->cycles = rxb_start_cycles(arena);
    rxb_plant(&forest, false, &forest.solver->component.arcs);
    rxb_plant(&forest, true, &forest.solver->component.arcs);
    return forest;
}

/* Copies out the equations of open[first..], with the known trees put in and the unknowns counted
 * from 0. Returns whether any unknown is left in them. */
static bool substitute(rxb_arena *arena, solver *s, const rxb_draft *equations, uint32_t first) {
    bool cyclic = false;
    rxb_clear_draft(arena, &s->component);
    for (uint32_t place = first; place < s->open.count; place++) {
        const uint32_t unknown = s->open.at[place];
        for (uint32_t i = equations->first.at[unknown]; i < equations->first.at[unknown + 1]; i++) {
            rxb_arc child = equations->arcs.at[i];
            if (child.target >= RXB_UNKNOWN)
                child.target = s->solution.at[child.target - RXB_UNKNOWN];
            if (child.target >= RXB_UNKNOWN) {
                child.target -= first;
                cyclic = true;
            }
            if (child.target != RXB_EMPTY_TREE)
                RXB_PUSH(arena, s->component.arcs, child);
        }
        rxb_end_state(arena, &s->component, equations->final.at[unknown]);
    }
    return cyclic;
}

static void solve_component(rxb_forest *forest, const rxb_draft *equations, uint32_t first) {
    solver *const s = forest->solver;
    if (substitute(forest->trees.arena, s, equations, first)) {
        const uint32_t *const trees = rxb_plant_cycle(forest, s->cycles, &s->component);
        for (uint32_t place = first; place < s->open.count; place++)
            s->solution.at[s->open.at[place]] = trees[place - first];
    } else {
        s->solution.at[s->open.at[first]] =
            rxb_plant(forest, s->component.final.at[0], &s->component.arcs);
    }
    s->open.count = first;
}

static void meet(rxb_arena *arena, solver *s, const rxb_draft *equations, uint32_t unknown) {
    const uint32_t known = s->solution.at[unknown];
    if (known == RXB_NONE) {
        s->solution.at[unknown] = RXB_UNKNOWN + s->open.count;
        RXB_PUSH(arena, s->roots, s->open.count);
        RXB_PUSH(arena, s->open, unknown);
        RXB_PUSH(arena, s->path, (frame){unknown, equations->first.at[unknown]});
    } else if (known >= RXB_UNKNOWN) {
        while (RXB_TOP(s->roots) > known - RXB_UNKNOWN)
            s->roots.count--;
    }
}

const uint32_t *rxb_solve(rxb_forest *forest, const rxb_draft *equations) {
    rxb_arena *const arena = forest->trees.arena;
    solver *const s = forest->solver;
    RXB_RESERVE(arena, s->solution, equations->final.count);
    memset(s->solution.at, 0xff, equations->final.count * sizeof *s->solution.at);
    meet(arena, s, equations, 0);
    while (s->path.count > 0) {
        frame *const top = &RXB_TOP(s->path);
        if (top->next_arc < equations->first.at[top->unknown + 1]) {
            const uint32_t child = equations->arcs.at[top->next_arc++].target;
            if (child >= RXB_UNKNOWN)
                meet(arena, s, equations, child - RXB_UNKNOWN);
        } else if (s->open.at[RXB_TOP(s->roots)] == RXB_POP(s->path).unknown) {
            solve_component(forest, equations, RXB_POP(s->roots));
        }
    }
    return s->solution.at;
}
