#include "tests/support/tree_reference.h"

#include "gen/family.h"
#include "tests/support/test.h"

/* NOLINTBEGIN(misc-no-recursion): the definitions recurse, and the inputs are small. */

typedef struct {
    uint32_t kind, symbol, child[TEST_LARGEST_RANK];
} term;

static term term_at(const test_terms *terms, uint32_t number) {
    term found;
    memcpy(&found, rxb_list_at(&terms->terms, number).at, sizeof found);
    return found;
}

static uint32_t number_of(test_terms *terms, term made) {
    uint32_t items[sizeof made / sizeof(uint32_t)];
    memcpy(items, &made, sizeof made);
    return rxb_intern_list(&terms->terms, items, RXB_COUNT(items));
}

static uint32_t arity_of(const test_terms *terms, term t) {
    return rxb_tree_arity(terms->alphabet.at,
                          (rxb_tree_node){(rxb_tree_operator)t.kind, t.symbol, 0});
}

static uint32_t read_term(test_terms *terms, const rxb_tree_node *nodes, uint32_t root) {
    term t = {nodes[root].op, nodes[root].symbol, {0}};
    assert_true(arity_of(terms, t) <= TEST_LARGEST_RANK);
    for (uint32_t k = arity_of(terms, t), end = root; k-- > 0; end = nodes[end - 1].first)
        t.child[k] = read_term(terms, nodes, end - 1);
    return number_of(terms, t);
}

test_terms test_terms_of(rxb_arena *arena, const rxb_tree_expr *expr) {
    test_terms terms = {.terms = {.arena = arena}, .alphabet = expr->alphabet};
    terms.root = read_term(&terms, expr->nodes, expr->count - 1);
    return terms;
}

/* The subtrees in the language, as bits, when each constant c stands for the subtrees holes[c]. */
static uint64_t subtrees_in(const test_terms *terms, uint32_t number, const rxb_tree_expr *tree,
                            uint64_t *holes) {
    const term t = term_at(terms, number);
    const uint64_t outer = holes[t.symbol];
    uint64_t found = 0, in_child[TEST_LARGEST_RANK] = {0};
    switch (t.kind) {
    case RXB_TREE_CONSTANT:
        return outer;
    case RXB_TREE_UNION:
        return subtrees_in(terms, t.child[0], tree, holes) |
               subtrees_in(terms, t.child[1], tree, holes);
    case RXB_TREE_PRODUCT:
        holes[t.symbol] = subtrees_in(terms, t.child[1], tree, holes);
        found = subtrees_in(terms, t.child[0], tree, holes);
        break;
    case RXB_TREE_STAR: /* L^0 = {c}, and L^(n+1) = L^n + L .c L^n */
        found = outer;
        do {
            holes[t.symbol] = found;
            found |= subtrees_in(terms, t.child[0], tree, holes);
        } while (found != holes[t.symbol]);
        break;
    default:
        for (uint32_t k = 0; k < arity_of(terms, t); k++)
            in_child[k] = subtrees_in(terms, t.child[k], tree, holes);
        for (uint32_t node = 0; node < tree->count; node++) {
            bool fits = tree->nodes[node].symbol == t.symbol;
            for (uint32_t k = arity_of(terms, t), end = node; fits && k-- > 0;
                 end = tree->nodes[end - 1].first)
                fits = in_child[k] >> (end - 1) & 1;
            found |= (uint64_t)fits << node;
        }
    }
    holes[t.symbol] = outer;
    return found;
}

bool test_has_tree(const test_terms *terms, const rxb_tree_expr *tree) {
    uint64_t *const holes = RXB_ZEROS(terms->terms.arena, uint64_t, tree->alphabet.count);
    for (uint32_t node = 0; node < tree->count; node++)
        holes[tree->nodes[node].symbol] |= (uint64_t)1 << node;
    return subtrees_in(terms, terms->root, tree, holes) >> (tree->count - 1) & 1;
}

typedef struct substitution {
    uint32_t constant, term;
    const struct substitution *outer;
} substitution;

typedef struct {
    const test_terms *terms;
    gen_random *random;
    uint32_t noise, steps_left;
    rxb_text text;
} drawing;

static void draw(drawing *d, uint32_t number, const substitution *around);

static void draw_symbol(drawing *d, term t, const substitution *around) {
    const uint32_t children = arity_of(d->terms, t);
    const bool strays = gen_below(d->random, 100) < d->noise;
    const rxb_symbol symbol =
        d->terms->alphabet.at[strays ? gen_below(d->random, d->terms->alphabet.count) : t.symbol];
    rxb_append(&d->text, symbol.name);
    for (uint32_t k = 0; k < symbol.rank; k++) {
        rxb_append_char(&d->text, k ? ',' : '(');
        draw(d, k < children ? t.child[k] : 0, around);
    }
    rxb_append(&d->text, symbol.rank ? ")" : "");
}

/* Term 0 is the first constant of the expression. */
static void draw(drawing *d, uint32_t number, const substitution *around) {
    if (d->steps_left == 0) {
        rxb_append(&d->text, d->terms->alphabet.at[term_at(d->terms, 0).symbol].name);
        return;
    }
    d->steps_left--;
    term t = term_at(d->terms, number);
    const uint32_t coin = gen_below(d->random, 2);
    if (t.kind == RXB_TREE_UNION) {
        draw(d, t.child[coin], around);
    } else if (t.kind == RXB_TREE_PRODUCT || (t.kind == RXB_TREE_STAR && coin)) {
        const substitution inner = {t.symbol, t.kind == RXB_TREE_STAR ? number : t.child[1],
                                    around};
        draw(d, t.child[0], &inner);
    } else if (t.kind == RXB_TREE_APPLY) {
        draw_symbol(d, t, around);
    } else {
        while (around && around->constant != t.symbol)
            around = around->outer;
        t.kind = RXB_TREE_CONSTANT;
        if (around)
            draw(d, around->term, around->outer);
        else
            draw_symbol(d, t, NULL);
    }
}

const char *test_draw_tree(const test_terms *terms, gen_random *random, uint32_t noise) {
    drawing d = {terms, random, noise, TEST_LARGEST_TREE, {.arena = terms->terms.arena}};
    draw(&d, terms->root, NULL);
    return rxb_string(&d.text);
}

/* Constants as bits: those in the language or, with `anywhere`, the set Last of all leaves. */
static uint32_t constants_of(const test_terms *terms, uint32_t number, bool anywhere) {
    const term t = term_at(terms, number);
    const uint32_t own = 1U << t.symbol;
    uint32_t found = t.kind == RXB_TREE_CONSTANT || t.kind == RXB_TREE_STAR ? own : 0;
    if (t.kind == RXB_TREE_PRODUCT) {
        found = constants_of(terms, t.child[0], anywhere);
        return found & own ? (found ^ own) | constants_of(terms, t.child[1], anywhere) : found;
    }
    for (uint32_t k = 0; k < arity_of(terms, t) && (anywhere || t.kind != RXB_TREE_APPLY); k++)
        found |= constants_of(terms, t.child[k], anywhere);
    return found;
}

static uint32_t without_idle_products(test_terms *terms, uint32_t number) {
    term t = term_at(terms, number);
    for (uint32_t k = 0; k < arity_of(terms, t); k++)
        t.child[k] = without_idle_products(terms, t.child[k]);
    const bool idle =
        t.kind == RXB_TREE_PRODUCT && !(constants_of(terms, t.child[0], true) >> t.symbol & 1);
    return idle ? t.child[0] : number_of(terms, t);
}

/* Pushes f(G1,..,Gn) for each symbol f and each tuple (G1,..,Gn) in f^-1 of the term. */
static void derive(test_terms *terms, uint32_t number, rxb_indices *tuples) {
    const term t = term_at(terms, number);
    const uint32_t begin = tuples->count;
    if (t.kind == RXB_TREE_APPLY)
        RXB_PUSH(terms->terms.arena, *tuples, number);
    if (t.kind == RXB_TREE_APPLY || t.kind == RXB_TREE_CONSTANT)
        return;
    derive(terms, t.child[0], tuples);
    for (uint32_t i = begin; i < tuples->count && t.kind != RXB_TREE_UNION; i++) {
        term tuple = term_at(terms, tuples->at[i]);
        const uint32_t factor = t.kind == RXB_TREE_STAR ? number : t.child[1];
        for (uint32_t k = 0; k < arity_of(terms, tuple); k++)
            tuple.child[k] =
                number_of(terms, (term){RXB_TREE_PRODUCT, t.symbol, {tuple.child[k], factor}});
        tuples->at[i] = number_of(terms, tuple);
    }
    if (t.kind == RXB_TREE_UNION ||
        (t.kind == RXB_TREE_PRODUCT && constants_of(terms, t.child[0], false) >> t.symbol & 1))
        derive(terms, t.child[1], tuples);
}

/* NOLINTEND(misc-no-recursion) */

test_tree_size test_derive_equation_automaton(test_terms *terms) {
    rxb_list_table states = {.arena = terms->terms.arena}, rules = states;
    const uint32_t root = without_idle_products(terms, terms->root);
    uint32_t constant_rules = 0;
    rxb_intern_list(&states, &root, 1);
    for (uint32_t state = 0; state < states.ends.count; state++) {
        const uint32_t derived = rxb_list_at(&states, state).at[0];
        constant_rules += (uint32_t)__builtin_popcount(constants_of(terms, derived, false));
        rxb_indices tuples = {0};
        derive(terms, derived, &tuples);
        for (uint32_t i = 0; i < tuples.count; i++) {
            const term tuple = term_at(terms, tuples.at[i]);
            rxb_intern_list(&rules, (uint32_t[]){derived, tuples.at[i]}, 2);
            for (uint32_t k = 0; k < arity_of(terms, tuple); k++)
                rxb_intern_list(&states, &tuple.child[k], 1);
        }
    }
    return (test_tree_size){states.ends.count, rules.ends.count + constant_rules};
}

const rxb_expr *test_uniform_tree(rxb_arena *arena, const char *ranks, uint32_t size,
                                  uint32_t sample) {
    const gen_request request = {
        .size = size, .sample = sample, .seed = GEN_DEFAULT_SEED, .ranks = ranks};
    return gen_expression(arena, gen_find_family("tree-uniform", NULL), request, &test_defaults);
}
