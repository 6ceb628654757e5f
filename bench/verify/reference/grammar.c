#include "bench/verify/reference/grammar.h"

static void add_unit(verify_grammar *grammar, uint32_t head, uint32_t body) {
    RXB_PUSH(grammar->arena, grammar->bodies, body);
    verify_add_production(grammar, head, RXB_NONE);
}

/* Node i is nonterminal i + 1. While a scope is open, its constant means something else. */
typedef struct {
    uint32_t first, constant, hidden;
} scope;

typedef struct {
    verify_grammar grammar;
    const rxb_tree_expr *expr;
    uint32_t *meaning; /* by constant: a nonterminal, or RXB_NONE for the constant itself */
    RXB_VECTOR(scope) scopes;
} translation;

static void substitute(translation *t, uint32_t binder, uint32_t meaning) {
    const rxb_tree_node node = t->expr->nodes[binder];
    RXB_PUSH(t->grammar.arena, t->scopes,
             (scope){node.first, node.symbol, t->meaning[node.symbol]});
    t->meaning[node.symbol] = meaning;
}

static void add_constant(translation *t, uint32_t head, uint32_t constant) {
    if (t->meaning[constant] == RXB_NONE)
        verify_add_production(&t->grammar, head, constant);
    else
        add_unit(&t->grammar, head, t->meaning[constant]);
}

static void add_application(translation *t, uint32_t node) {
    rxb_indices *const bodies = &t->grammar.bodies;
    const uint32_t symbol = t->expr->nodes[node].symbol, rank = t->expr->alphabet.at[symbol].rank;
    RXB_RESERVE(t->grammar.arena, *bodies, rank);
    for (uint32_t k = rank, end = node; k-- > 0; end = t->expr->nodes[end - 1].first)
        bodies->at[bodies->count + k] = end;
    bodies->count += rank;
    verify_add_production(&t->grammar, node + 1, symbol);
}

/* E .c F is E with F for c, and E*c is the least X with X = c + E .c X. */
static void translate(translation *t, uint32_t i, uint32_t *product_of_left) {
    const rxb_tree_node node = t->expr->nodes[i];
    if (node.op == RXB_TREE_APPLY)
        add_application(t, i);
    if (node.op == RXB_TREE_CONSTANT || node.op == RXB_TREE_STAR)
        add_constant(t, i + 1, node.symbol);
    if (node.op == RXB_TREE_UNION || node.op == RXB_TREE_PRODUCT)
        add_unit(&t->grammar, i + 1, rxb_tree_left(t->expr->nodes, i) + 1);
    if (node.op == RXB_TREE_UNION || node.op == RXB_TREE_STAR)
        add_unit(&t->grammar, i + 1, i);
    if (node.op == RXB_TREE_STAR)
        substitute(t, i, i + 1);
    if (node.op == RXB_TREE_PRODUCT)
        product_of_left[rxb_tree_left(t->expr->nodes, i)] = i;
}

verify_grammar verify_grammar_of_expr(rxb_arena *arena, const rxb_tree_expr *expr) {
    translation t = {.grammar = {.arena = arena, .nonterminals = expr->count + 1},
                     .expr = expr,
                     .meaning = RXB_NONES(arena, expr->alphabet.count)};
    uint32_t *const product_of_left = RXB_NONES(arena, expr->count);
    add_unit(&t.grammar, 0, expr->count);
    for (uint32_t i = expr->count; i-- > 0;) {
        while (t.scopes.count > 0 && RXB_TOP(t.scopes).first > i) {
            const scope closed = RXB_POP(t.scopes);
            t.meaning[closed.constant] = closed.hidden;
        }
        if (product_of_left[i] != RXB_NONE)
            substitute(&t, product_of_left[i], product_of_left[i]);
        translate(&t, i, product_of_left);
    }
    return t.grammar;
}

/* After the start come the states, and then the sets. */
verify_grammar verify_grammar_of_automaton(rxb_arena *arena, const rxb_tree_automaton *tree) {
    const uint32_t first_set = tree->states + 1;
    verify_grammar grammar = {.arena = arena, .nonterminals = first_set + tree->set_count};
    const uint64_t members = tree->compressed ? tree->sets.first[tree->set_count] : 0;
    RXB_RESERVE(arena, grammar.productions, tree->states + members + tree->transitions);
    RXB_RESERVE(arena, grammar.bodies, 1);
    for (uint32_t state = 0; state < tree->states; state++)
        if (tree->final[state])
            add_unit(&grammar, 0, state + 1);
    for (uint32_t set = 0; set < tree->set_count; set++)
        for (uint32_t i = tree->sets.first[set]; i < tree->sets.first[set + 1]; i++)
            add_unit(&grammar, first_set + set, tree->sets.members[i] + 1);
    for (uint64_t r = 0; r < tree->transitions; r++) {
        const rxb_list arguments = rxb_rule_arguments(tree, tree->rules[r]);
        for (uint32_t k = 0; k < arguments.count; k++)
            RXB_PUSH(arena, grammar.bodies, arguments.at[k] + (tree->compressed ? first_set : 1));
        verify_add_production(&grammar, tree->rules[r].target + 1,
                              tree->sides[tree->rules[r].side]);
    }
    return grammar;
}

rxb_groups verify_productions_by_head(const verify_grammar *grammar) {
    uint32_t *const heads = RXB_NEW(grammar->arena, uint32_t, grammar->productions.count);
    for (uint32_t p = 0; p < grammar->productions.count; p++)
        heads[p] = grammar->productions.at[p].head;
    return rxb_group_by(grammar->arena, heads, grammar->productions.count, grammar->nonterminals);
}

static void fire(const verify_grammar *grammar, const verify_yields *yields, uint32_t p,
                 rxb_indices *queue) {
    const verify_production production = grammar->productions.at[p];
    if (yields->barren[p] > 0 || yields->shortest[production.head] != RXB_NONE)
        return;
    yields->shortest[production.head] =
        production.symbol == RXB_NONE ? yields->shortest[verify_body(grammar, p).at[0]] : p;
    RXB_PUSH(grammar->arena, *queue, production.head);
}

/* Productions are Horn clauses, and this is unit propagation. */
verify_yields verify_find_yields(const verify_grammar *grammar) {
    rxb_arena *const arena = grammar->arena;
    verify_yields yields = {.shortest = RXB_NONES(arena, grammar->nonterminals)};
    yields.barren = RXB_NEW(arena, uint32_t, grammar->productions.count);
    yields.user = RXB_NEW(arena, uint32_t, grammar->bodies.count);
    yields.uses =
        rxb_group_by(arena, grammar->bodies.at, grammar->bodies.count, grammar->nonterminals);
    rxb_indices queue = {0};
    for (uint32_t p = 0, item = 0; p < grammar->productions.count; p++) {
        yields.barren[p] = grammar->productions.at[p].end - item;
        while (item < grammar->productions.at[p].end)
            yields.user[item++] = p;
        fire(grammar, &yields, p, &queue);
    }
    for (uint32_t next = 0; next < queue.count; next++) {
        const rxb_list uses = rxb_group_at(yields.uses, queue.at[next]);
        for (uint32_t i = 0; i < uses.count; i++) {
            yields.barren[yields.user[uses.at[i]]]--;
            fire(grammar, &yields, yields.user[uses.at[i]], &queue);
        }
    }
    return yields;
}
