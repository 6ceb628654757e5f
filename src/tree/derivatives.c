/* The equation tree automaton by partial derivatives, in O(|E| |Q|) for a fixed set of constants.
 * Kuske and Meinecke 2011, as in section 3.3 of Mignot, Ouali Sebti and Ziadi, AFL 2014.
 * Each state is derived on its own, by all symbols at once, and new terms become states as they
 * turn up. It reads neither positions nor Follow sets. */
#include "base/key_table.h"
#include "tree/constructions.h"
#include "tree/parts/derived_terms.h"
#include "tree/parts/top_down.h"

/* The expression head .c F .d G .., whose tail is the list of those factors. */
typedef struct {
    uint32_t head, tail; /* a node; a list in `tails`, or RXB_NONE */
} term;

enum { CONSTANT, FACTOR, REST, CELL_ITEMS };

typedef struct {
    rxb_arena *arena;
    const rxb_tree_expr *expr;
    uint32_t *first_equal; /* by node: the first node of an equal subexpression */
    rxb_list_table tails, sides;
    rxb_key_table states, terms_met;
    rxb_indices term_met_by, side_met_by; /* the latest state that each came up in */
    RXB_VECTOR(term) pending;
    rxb_indices side;
    RXB_VECTOR(rxb_tree_rule) rules;
} deriver;

static uint32_t *find_first_equals(rxb_arena *arena, const rxb_tree_expr *expr) {
    uint32_t *const first_equal = RXB_NEW(arena, uint32_t, expr->count);
    rxb_number_tree_subexpressions(arena, expr, first_equal);
    const uint32_t *const first =
        rxb_partition_members(arena, (rxb_partition){first_equal, expr->count, expr->count});
    for (uint32_t node = 0; node < expr->count; node++)
        first_equal[node] = first[first_equal[node]];
    return first_equal;
}

/* Of F .c G, this is F with .c G put on the tail; of F*c, it is F with .c F*c. */
static term unfold(deriver *d, term t) {
    const rxb_tree_node node = d->expr->nodes[t.head];
    const bool star = node.op == RXB_TREE_STAR;
    const uint32_t cell[CELL_ITEMS] = {[CONSTANT] = node.symbol,
                                       [FACTOR] = d->first_equal[star ? t.head : t.head - 1],
                                       [REST] = t.tail};
    return (term){star ? t.head - 1 : rxb_tree_left(d->expr->nodes, t.head),
                  rxb_intern_list(&d->tails, cell, CELL_ITEMS)};
}

static uint64_t key_of(const deriver *d, term t) {
    return rxb_pair(d->first_equal[t.head], t.tail);
}

/* With no product left at the head, equal expressions are equal terms. */
static uint32_t state_of(deriver *d, term t) {
    while (d->expr->nodes[t.head].op == RXB_TREE_PRODUCT)
        t = unfold(d, t);
    return rxb_intern_key(&d->states, key_of(d, t));
}

static bool is_new_to(rxb_arena *arena, rxb_indices *met_by, uint32_t number, uint32_t state) {
    if (number == met_by->count)
        RXB_PUSH(arena, *met_by, RXB_NONE);
    const bool is_new = met_by->at[number] != state;
    met_by->at[number] = state;
    return is_new;
}

/* Adds the rule from the left side in hand to `state`, unless it has that one. */
static void add_rule(deriver *d, uint32_t state) {
    const uint32_t side = rxb_intern_list(&d->sides, d->side.at, d->side.count);
    if (is_new_to(d->arena, &d->side_met_by, side, state))
        RXB_PUSH(d->arena, d->rules,
                 (rxb_tree_rule){d->sides.ends.at[side] - d->side.count, state});
}

/* The derivative of f(E1,..,En) by f is the one tuple (E1,..,En), each with the tail. */
static void derive_symbol(deriver *d, term t, uint32_t state) {
    const uint32_t symbol = d->expr->nodes[t.head].symbol, rank = d->expr->alphabet.at[symbol].rank;
    d->side.count = 0;
    RXB_RESERVE(d->arena, d->side, (uint64_t)rank + 1);
    d->side.count = rank + 1;
    d->side.at[0] = symbol;
    for (uint32_t k = rank, child = t.head - 1; k > 0; k--) {
        d->side.at[k] = state_of(d, (term){child, t.tail});
        child = rxb_tree_previous(d->expr->nodes, child);
    }
    add_rule(d, state);
}

static void derive_later(deriver *d, term t) {
    RXB_PUSH(d->arena, d->pending, t);
}

/* The head holds the constant c, so the next factor .c G adds the derivatives of G. If there is
 * none, c is a tree of the state. */
static void derive_constant(deriver *d, term t, uint32_t state) {
    const uint32_t constant = d->expr->nodes[t.head].symbol;
    for (uint32_t tail = t.tail; tail != RXB_NONE;) {
        const uint32_t *const cell = rxb_list_at(&d->tails, tail).at;
        if (cell[CONSTANT] == constant) {
            derive_later(d, (term){cell[FACTOR], cell[REST]});
            return;
        }
        tail = cell[REST];
        /* Past a factor that it has passed before, this constant finds nothing new. */
        const uint32_t met =
            rxb_intern_key(&d->terms_met, rxb_pair(d->expr->count + constant, tail));
        if (!is_new_to(d->arena, &d->term_met_by, met, state))
            return;
    }
    derive_symbol(d, t, state);
}

/* The rules of a state: f^-1 of its term for every f, and the constants that it holds. */
static void derive(deriver *d, uint32_t state) {
    derive_later(d, (term){rxb_high(d->states.keys[state]), rxb_low(d->states.keys[state])});
    while (d->pending.count > 0) {
        const term t = RXB_POP(d->pending);
        if (!is_new_to(d->arena, &d->term_met_by, rxb_intern_key(&d->terms_met, key_of(d, t)),
                       state))
            continue;
        switch (d->expr->nodes[t.head].op) {
        case RXB_TREE_CONSTANT:
            derive_constant(d, t, state);
            break;
        case RXB_TREE_APPLY:
            derive_symbol(d, t, state);
            break;
        case RXB_TREE_UNION:
            derive_later(d, (term){t.head - 1, t.tail});
            derive_later(d, (term){rxb_tree_left(d->expr->nodes, t.head), t.tail});
            break;
        case RXB_TREE_PRODUCT:
            derive_later(d, unfold(d, t));
            break;
        case RXB_TREE_STAR:
            derive_constant(d, t, state);
            derive_later(d, unfold(d, t));
            break;
        }
    }
}

/* By slot, the state of its continuation. Only checks and names need these. */
static uint32_t *states_of_slots(deriver *d, const rxb_linear_tree *linear) {
    const rxb_tree_node *const nodes = d->expr->nodes;
    uint32_t *const tail_of = RXB_NONES(d->arena, d->expr->count);
    for (uint32_t i = d->expr->count; i-- > 0;) {
        for (uint32_t end = i; end > nodes[i].first; end = nodes[end - 1].first)
            tail_of[end - 1] = tail_of[i];
        if (nodes[i].op == RXB_TREE_PRODUCT || nodes[i].op == RXB_TREE_STAR) {
            const term inner = unfold(d, (term){i, tail_of[i]});
            tail_of[inner.head] = inner.tail;
        }
    }
    uint32_t *const state_of_slot = RXB_NEW(d->arena, uint32_t, linear->slots);
    for (uint32_t slot = 0; slot < linear->slots; slot++) {
        const uint32_t node = linear->node_of_slot[slot];
        state_of_slot[slot] = state_of(d, (term){node, tail_of[node]});
    }
    return state_of_slot;
}

rxb_tree_automaton *rxb_build_tree_derivatives(rxb_arena *arena, const rxb_tree_expr *expr,
                                               const rxb_options *options) {
    /* For its expression, which has lost the products that never reach their right side. */
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    deriver d = {
        .arena = arena, .expr = linear.expr, .tails = {.arena = arena}, .sides = {.arena = arena}};
    d.first_equal = find_first_equals(arena, d.expr);
    d.states = rxb_key_table_for(arena, linear.slots);
    d.terms_met = rxb_key_table_for(arena, d.expr->count);
    state_of(&d, (term){d.expr->count - 1, RXB_NONE});
    for (uint32_t state = 0; state < d.states.count; state++)
        derive(&d, state);

    rxb_partition states = {NULL, linear.slots, d.states.count};
    if (options->certify || options->labels != RXB_LABEL_NONE)
        states.class_of = states_of_slots(&d, &linear);
    const rxb_tree_automaton tree = {
        .rules = d.rules.at, .sides = d.sides.items.at, .side_items = d.sides.items.count};
    return rxb_finish_top_down(arena, &linear, tree, d.rules.count, states, options);
}
