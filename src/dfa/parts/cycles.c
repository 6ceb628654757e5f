/* Call a strongly connected set of trees a knot. If one unknown of a strongly connected system is
 * a tree of the forest, then all are, and they lie in one knot. Either the system has a child in
 * that knot, which must then be the knot of its youngest child; or it has none, and once minimised
 * it is that knot under other names. Failing both, it is a new knot. */
#include "dfa/parts/cycles.h"

#include "automaton/hopcroft.h"

typedef struct {
    uint32_t tree, label, next;
} parent;

/* Of a tree in a knot: the knot's first tree, and a linked list of its parents in the knot. */
typedef struct {
    uint32_t knot, first_parent, parent_count;
} knot_member;

struct rxb_cycles {
    rxb_arena *arena;
    RXB_VECTOR(knot_member) members; /* by tree; without parents if it is in no knot */
    RXB_VECTOR(parent) parents;
    rxb_list_table knots; /* their equations, in an order that does not depend on names */
    rxb_indices first_tree;
    rxb_list_table exits; /* the sets of known children that unknowns have had */

    rxb_indices solution, list, class_of, representative;
    rxb_draft spare;
};

rxb_cycles *rxb_start_cycles(rxb_arena *arena) {
    rxb_cycles *const cycles = RXB_NEW(arena, rxb_cycles, 1);
    *cycles = (rxb_cycles){.arena = arena, .knots = {.arena = arena}, .exits = {.arena = arena}};
    return cycles;
}

static rxb_row row_of(const rxb_draft *system, uint32_t unknown) {
    const uint32_t *const first = system->first.at + unknown;
    return (rxb_row){system->arcs.at + first[0], first[1] - first[0]};
}

/* Gives an unknown a tree, and queues it to be checked. False if it has another. */
static bool assign(rxb_cycles *c, uint32_t unknown, uint32_t tree) {
    if (c->solution.at[unknown] != RXB_NONE)
        return c->solution.at[unknown] == tree;
    c->solution.at[unknown] = tree;
    RXB_PUSH(c->arena, c->list, unknown);
    return true;
}

static bool fits(const rxb_forest *forest, rxb_cycles *c, const rxb_draft *system,
                 uint32_t unknown) {
    const uint32_t tree = c->solution.at[unknown];
    const rxb_row wanted = row_of(system, unknown), found = rxb_children(forest, tree);
    if (wanted.count != found.count || system->final.at[unknown] != rxb_is_final_tree(forest, tree))
        return false;
    for (uint32_t i = 0; i < wanted.count; i++) {
        const uint32_t child = wanted.at[i].target;
        if (wanted.at[i].label != found.at[i].label ||
            (child != found.at[i].target &&
             (child < RXB_UNKNOWN || !assign(c, child - RXB_UNKNOWN, found.at[i].target))))
            return false;
    }
    return true;
}

/* Is the system solved by giving this unknown this tree? If not, all stay unassigned. */
static bool unify(const rxb_forest *forest, rxb_cycles *c, const rxb_draft *system,
                  uint32_t unknown, uint32_t tree) {
    c->list.count = 0;
    assign(c, unknown, tree);
    for (uint32_t checked = 0; checked < c->list.count; checked++)
        if (!fits(forest, c, system, c->list.at[checked])) {
            while (c->list.count > 0)
                c->solution.at[RXB_POP(c->list)] = RXB_NONE;
            return false;
        }
    return true;
}

/* An unknown with a child in the knot can only be one of that child's parents there. */
static bool unify_with_knot(const rxb_forest *forest, rxb_cycles *c, const rxb_draft *system,
                            uint32_t youngest) {
    if (youngest >= c->members.count || c->members.at[youngest].parent_count == 0)
        return false;
    const uint32_t knot = c->members.at[youngest].knot;
    uint32_t unknown = 0, label = 0;
    knot_member rarest = {.parent_count = RXB_NONE};
    for (uint32_t candidate = 0; candidate < system->final.count; candidate++) {
        const rxb_row row = row_of(system, candidate);
        for (const rxb_arc *arc = row.at; arc < row.at + row.count; arc++)
            if (arc->target >= knot && arc->target <= youngest &&
                c->members.at[arc->target].parent_count < rarest.parent_count) {
                rarest = c->members.at[arc->target];
                unknown = candidate;
                label = arc->label;
            }
    }
    memset(c->solution.at, 0xff, system->final.count * sizeof *c->solution.at);
    for (uint32_t i = rarest.first_parent; i != RXB_NONE; i = c->parents.at[i].next)
        if (c->parents.at[i].label == label &&
            unify(forest, c, system, unknown, c->parents.at[i].tree))
            return true;
    return false;
}

/* The system as a DFA on its unknowns, in c->spare. Even labels are letters. The known children of
 * an unknown become one loop, whose odd label names them all. */
static void write_as_dfa(rxb_cycles *c, const rxb_draft *system) {
    rxb_clear_draft(c->arena, &c->spare);
    for (uint32_t unknown = 0; unknown < system->final.count; unknown++) {
        const rxb_row row = row_of(system, unknown);
        c->list.count = 0;
        for (const rxb_arc *arc = row.at; arc < row.at + row.count; arc++) {
            if (arc->target >= RXB_UNKNOWN) {
                RXB_PUSH(c->arena, c->spare.arcs,
                         (rxb_arc){2 * arc->label, arc->target - RXB_UNKNOWN});
            } else {
                RXB_PUSH(c->arena, c->list, arc->label);
                RXB_PUSH(c->arena, c->list, arc->target);
            }
        }
        if (c->list.count > 0) {
            const uint32_t exits = rxb_intern_list(&c->exits, c->list.at, c->list.count);
            RXB_PUSH(c->arena, c->spare.arcs, (rxb_arc){2 * exits + 1, unknown});
        }
        rxb_end_state(c->arena, &c->spare, system->final.at[unknown]);
    }
}

/* Fills c->class_of and c->representative, and returns the number of classes. */
static uint32_t classify_unknowns(rxb_cycles *c, const rxb_draft *system) {
    const uint32_t size = system->final.count;
    write_as_dfa(c, system);
    RXB_RESERVE(c->arena, c->class_of, size);
    RXB_RESERVE(c->arena, c->representative, size);
    const size_t mark = rxb_mark(c->arena);
    const rxb_partition classes =
        rxb_hopcroft_invariant(c->arena, rxb_draft_dfa(c->arena, &c->spare));
    for (uint32_t unknown = 0; unknown < size; unknown++) {
        c->class_of.at[unknown] = classes.class_of[unknown];
        c->representative.at[classes.class_of[unknown]] = unknown;
    }
    rxb_rewind(c->arena, mark);
    return classes.classes;
}

static void keep_representatives(rxb_cycles *c, rxb_draft *system, uint32_t classes) {
    rxb_clear_draft(c->arena, &c->spare);
    for (uint32_t kept = 0; kept < classes; kept++) {
        const rxb_row row = row_of(system, c->representative.at[kept]);
        for (uint32_t i = 0; i < row.count; i++) {
            rxb_arc child = row.at[i];
            if (child.target >= RXB_UNKNOWN)
                child.target = RXB_UNKNOWN + c->class_of.at[child.target - RXB_UNKNOWN];
            RXB_PUSH(c->arena, c->spare.arcs, child);
        }
        rxb_end_state(c->arena, &c->spare, system->final.at[c->representative.at[kept]]);
    }
    const rxb_draft old = *system;
    *system = c->spare;
    c->spare = old;
}

/* Leaves each unknown's new number in c->solution. The numbers of the classes depend on their
 * sizes, so a system that shrinks is classified once more. */
static void minimize(rxb_cycles *c, rxb_draft *system) {
    const uint32_t unknowns = system->final.count;
    for (uint32_t unknown = 0; unknown < unknowns; unknown++)
        c->solution.at[unknown] = unknown;
    for (uint32_t before = RXB_NONE; system->final.count > 1 && system->final.count < before;) {
        before = system->final.count;
        keep_representatives(c, system, classify_unknowns(c, system));
        for (uint32_t unknown = 0; unknown < unknowns; unknown++)
            c->solution.at[unknown] = c->class_of.at[c->solution.at[unknown]];
    }
}

static void plant_new_knot(rxb_forest *forest, rxb_cycles *c, const rxb_draft *system) {
    const uint32_t knot = forest->trees.ends.count, size = system->final.count;
    while (c->members.count < knot + size)
        RXB_PUSH(c->arena, c->members, (knot_member){knot, RXB_NONE, 0});
    c->spare.arcs.count = 0;
    for (uint32_t unknown = 0; unknown < size; unknown++) {
        const rxb_row row = row_of(system, unknown);
        for (uint32_t i = 0; i < row.count; i++) {
            rxb_arc child = row.at[i];
            if (child.target >= RXB_UNKNOWN) {
                child.target = knot + (child.target - RXB_UNKNOWN);
                knot_member *const member = &c->members.at[child.target];
                RXB_PUSH(c->arena, c->parents,
                         (parent){knot + unknown, child.label, member->first_parent});
                member->first_parent = c->parents.count - 1;
                member->parent_count++;
            }
            RXB_PUSH(c->arena, c->spare.arcs, child);
        }
        rxb_plant(forest, system->final.at[unknown], &c->spare.arcs);
    }
    RXB_PUSH(c->arena, c->first_tree, knot);
}

/* The first tree of the knot that has these very equations, which is planted if it is new. */
static uint32_t intern_knot(rxb_forest *forest, rxb_cycles *c, const rxb_draft *system) {
    c->list.count = 0;
    for (uint32_t unknown = 0; unknown < system->final.count; unknown++) {
        const rxb_row row = row_of(system, unknown);
        RXB_RESERVE(c->arena, c->list, 2 * (uint64_t)row.count + 1);
        c->list.at[c->list.count++] = 2 * row.count + system->final.at[unknown];
        memcpy(c->list.at + c->list.count, row.at, row.count * sizeof *row.at);
        c->list.count += 2 * row.count;
    }
    const uint32_t number = rxb_intern_list(&c->knots, c->list.at, c->list.count);
    if (number == c->first_tree.count)
        plant_new_knot(forest, c, system);
    return c->first_tree.at[number];
}

const uint32_t *rxb_plant_cycle(rxb_forest *forest, rxb_cycles *cycles, rxb_draft *system) {
    const uint32_t unknowns = system->final.count;
    RXB_RESERVE(cycles->arena, cycles->solution, unknowns);
    uint32_t *const solution = cycles->solution.at, youngest = RXB_EMPTY_TREE;
    for (uint32_t i = 0; i < system->arcs.count; i++)
        if (system->arcs.at[i].target < RXB_UNKNOWN && system->arcs.at[i].target > youngest)
            youngest = system->arcs.at[i].target;
    if (youngest == RXB_EMPTY_TREE && !memchr(system->final.at, true, unknowns))
        return memset(solution, RXB_EMPTY_TREE, unknowns * sizeof *solution);
    if (unify_with_knot(forest, cycles, system, youngest))
        return solution;
    minimize(cycles, system);
    const uint32_t knot = intern_knot(forest, cycles, system);
    for (uint32_t unknown = 0; unknown < unknowns; unknown++)
        solution[unknown] += knot;
    return solution;
}
