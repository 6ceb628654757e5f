/* The weighted position automaton, read off the KZPC structure: a state for each position, and
 * O(n + transitions) operations of the semiring unless weights multiply to zero.
 * Champarnaud, Laugerotte, Ouardi and Ziadi, From regular weighted expressions to finite automata,
 * IJFCS 15, 2004, as recalled in sections 2 and 4 of Ouardi and Ziadi's paper. */
#define KZPC_WEIGHTS "weighted/parts/weights.h"

#include "base/partition.h"
#include "weighted/constructions.h"
#include "weighted/parts/assembly.h"
#include "word/parts/kzpc.h"

/* Shortcuts past the vertices that would add no transition. A zero weight ends a walk. */
typedef struct {
    multiple up;     /* in the Last tree: the nearest vertex from here up that has a link */
    multiple above;  /* the same, from the parent */
    multiple link;   /* across the parent, into the sibling's First */
    multiple down;   /* in the First tree: the nearest position, or fork that opens both ways */
    uint32_t firsts; /* the positions in its First, at most */
    uint32_t links;  /* the positions that the links from here up lead to, at most */
} shortcuts;

typedef struct {
    algebra k;
    kzpc tree;
    shortcuts *at; /* by vertex */
    multiple *pending;
    rxb_wfa *automaton;
    uint32_t count; /* of arcs */
} walker;

static multiple scaled(algebra k, scalar factor, multiple target) {
    return multiple_of(target.index, times(k, factor, target.coefficient));
}

static void shorten_first_tree(const walker *w) {
    for (uint32_t x = 0; x <= w->tree.sharp; x++)
        w->at[x] = (shortcuts){.down = multiple_of(x, w->k.one), .firsts = 1};
    for (uint32_t vertex = w->tree.sharp + 1; vertex <= w->tree.root; vertex++) {
        kzpc_fork *const fork = fork_at(&w->tree, vertex);
        shortcuts *const here = &w->at[vertex];
        *here = (shortcuts){.down = multiple_of(vertex, w->k.zero)};
        for (int side = 0; side < 2; side++) {
            const shortcuts *const child = &w->at[fork->child[side]];
            const multiple down = scaled(w->k, fork->enter[side], child->down);
            if (is_zero(w->k, down.coefficient))
                continue;
            here->down = here->firsts ? multiple_of(vertex, w->k.one) : down;
            here->firsts += child->firsts;
        }
    }
}

static void shorten_last_tree(const walker *w) {
    w->at[w->tree.root].up = multiple_of(w->tree.root, w->k.zero);
    for (uint32_t vertex = w->tree.root; vertex > w->tree.sharp; vertex--) {
        const kzpc_fork *const fork = fork_at(&w->tree, vertex);
        for (int side = 0; side < 2; side++) {
            shortcuts *const child = &w->at[fork->child[side]];
            const shortcuts *const sibling = &w->at[fork->child[!side]];
            child->above = scaled(w->k, fork->leave[side], w->at[vertex].up);
            child->link = scaled(w->k, fork->cross[side], sibling->down);
            const bool linked = !is_zero(w->k, child->link.coefficient);
            child->up = linked ? multiple_of(fork->child[side], w->k.one) : child->above;
            child->links = (linked ? sibling->firsts : 0) +
                           (is_zero(w->k, child->above.coefficient) ? 0 : w->at[vertex].links);
        }
    }
}

/* The term of # is the state's final weight. */
static void add_monomial(walker *w, uint32_t state, multiple monomial) {
    if (monomial.index == w->tree.sharp) {
        rxb_set_final_weight(w->automaton, state, monomial.coefficient);
        return;
    }
    w->automaton->support.arcs[w->count] =
        (rxb_arc){w->tree.label[monomial.index], monomial.index + 1};
    w->automaton->arc_weights[w->count++] = monomial.coefficient;
}

/* Formula 13: adds a multiple of the First polynomial of a vertex. */
static void add_first(walker *w, uint32_t state, multiple top) {
    const algebra k = w->k;
    for (uint32_t depth = 0;; top = w->pending[--depth]) {
        while (top.index > w->tree.sharp && !is_zero(k, top.coefficient)) {
            const kzpc_fork *const fork = fork_at(&w->tree, top.index);
            w->pending[depth++] =
                multiple_of(fork->child[1], times(k, top.coefficient, fork->enter[1]));
            top = multiple_of(fork->child[0], times(k, top.coefficient, fork->enter[0]));
        }
        if (!is_zero(k, top.coefficient))
            add_monomial(w, state, top);
        if (depth == 0)
            return;
    }
}

/* Bends each edge of the First tree to where its child's shortcut leads. */
static void take_shortcuts_down(const walker *w) {
    for (uint32_t vertex = w->tree.sharp + 1; vertex <= w->tree.root; vertex++) {
        kzpc_fork *const fork = fork_at(&w->tree, vertex);
        for (int side = 0; side < 2; side++) {
            const multiple down = scaled(w->k, fork->enter[side], w->at[fork->child[side]].down);
            fork->child[side] = down.index;
            fork->enter[side] = down.coefficient;
        }
    }
}

/* Proposition 4.1: the links on the way up from a position. */
static void add_follow(walker *w, uint32_t x) {
    add_first(w, x + 1, multiple_of(x, w->tree.loop[x]));
    for (multiple left = w->at[x].up; !is_zero(w->k, left.coefficient);
         left = scaled(w->k, left.coefficient, w->at[left.index].above))
        add_first(w, x + 1, scaled(w->k, left.coefficient, w->at[left.index].link));
}

/* From the count, so that too large an automaton is refused before any of it is made. */
static void allocate_arcs(rxb_arena *arena, const walker *w) {
    uint64_t most = w->at[w->tree.root].firsts;
    for (uint32_t x = 0; x < w->tree.sharp; x++)
        most += (uint64_t)w->at[x].links + !is_zero(w->k, w->tree.loop[x]);
    w->automaton->support.arcs = RXB_NEW(arena, rxb_arc, most);
    w->automaton->arc_weights = RXB_NEW(arena, rxb_weight, rxb_narrow(arena, most, "transitions"));
}

rxb_wfa *rxb_build_weighted_position(rxb_arena *arena, const rxb_word_expr *expr,
                                     const rxb_options *options) {
    const algebra k = algebra_of(arena, expr);
    const uint32_t states = expr->width + 1;
    walker w = {.k = k, .tree = build_kzpc(arena, k, expr)};
    rxb_wfa *const automaton = w.automaton = rxb_new_wfa(arena, expr, states);
    if (options->certify)
        automaton->support.state_of_position = rxb_discrete_partition(arena, states).class_of;

    rxb_begin_transitions(options);
    w.at = RXB_NEW(arena, shortcuts, (size_t)w.tree.root + 1);
    w.pending = RXB_NEW(arena, multiple, states);
    shorten_first_tree(&w);
    shorten_last_tree(&w);
    take_shortcuts_down(&w);
    allocate_arcs(arena, &w);
    for (uint32_t state = 0; state < states; state++) {
        rxb_set_final_weight(automaton, state, k.zero);
        if (state == 0)
            add_first(&w, 0, scaled(k, w.tree.enter_root, w.at[w.tree.root].down));
        else
            add_follow(&w, state - 1);
        automaton->support.first[state + 1] = w.count;
    }
    automaton->support.transitions = w.count;
    return automaton;
}
