#include "dfa/parts/solver.h"

_Static_assert(RXB_UNKNOWN <= RXB_OPEN_VERTEX, "a tree must not pass for an open mark");

/* Copies out the equations of the members, with the known trees put in and the unknowns counted
 * from 0. Returns whether any unknown is left in them. */
static bool substitute(rxb_arena *arena, rxb_solver *s, rxb_list members) {
    const rxb_draft *const equations = s->equations;
    for (uint32_t member = 0; member < members.count; member++)
        s->solution.at[members.at[member]] = RXB_UNKNOWN + member;
    bool cyclic = false;
    rxb_clear_draft(arena, &s->component);
    for (uint32_t member = 0; member < members.count; member++) {
        const uint32_t unknown = members.at[member];
        for (uint32_t i = equations->first.at[unknown]; i < equations->first.at[unknown + 1]; i++) {
            rxb_arc child = equations->arcs.at[i];
            if (child.target >= RXB_UNKNOWN)
                child.target = s->solution.at[child.target - RXB_UNKNOWN];
            cyclic |= child.target >= RXB_UNKNOWN;
            if (child.target != RXB_EMPTY_TREE)
                RXB_PUSH(arena, s->component.arcs, child);
        }
        rxb_end_state(arena, &s->component, equations->final.at[unknown]);
    }
    return cyclic;
}

static inline void solve_component(void *solver, rxb_list members) {
    rxb_solver *const s = solver;
    rxb_forest *const forest = s->forest;
    if (substitute(forest->trees.arena, s, members)) {
        const uint32_t *const trees = rxb_plant_cycle(forest, s->cycles, &s->component);
        for (uint32_t member = 0; member < members.count; member++)
            s->solution.at[members.at[member]] = trees[member];
    } else {
        s->solution.at[members.at[0]] =
            rxb_plant(forest, s->component.final.at[0], &s->component.arcs);
    }
}

static inline uint32_t next_unknown(void *solver, rxb_visit *at) {
    const rxb_draft *const equations = ((rxb_solver *)solver)->equations;
    for (const uint32_t *const first = equations->first.at + at->vertex;
         first[0] + at->followed < first[1];) {
        const uint32_t child = equations->arcs.at[first[0] + at->followed++].target;
        if (child >= RXB_UNKNOWN)
            return child - RXB_UNKNOWN;
    }
    return RXB_NONE;
}

const uint32_t *rxb_solve(rxb_solver *s, const rxb_draft *equations) {
    rxb_arena *const arena = s->forest->trees.arena;
    s->equations = equations;
    RXB_RESERVE(arena, s->solution, equations->final.count);
    s->search.marks = memset(s->solution.at, 0xff, equations->final.count * sizeof(uint32_t));
    rxb_find_components(arena, &s->search, (rxb_graph){next_unknown, solve_component}, s, 0);
    return s->solution.at;
}
