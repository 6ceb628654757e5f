/* A tree automaton must be well formed, accept trees drawn from its expression, and give only trees
 * that the expression has. Drawing stops when its work has reached the size of the two. */
#include "base/key_table.h"
#include "bench/verify/reference/tree_samples.h"
#include "bench/verify/verify.h"

enum { LEAST_WORK = 4000, ROUNDS = 2 };

static bool all_below(rxb_list items, uint32_t bound) {
    for (uint32_t i = 0; i < items.count; i++)
        if (items.at[i] >= bound)
            return false;
    return true;
}

static bool is_in_range(const rxb_tree_automaton *tree, rxb_tree_rule rule) {
    if (rule.target >= tree->states || rule.side >= tree->side_items ||
        tree->sides[rule.side] >= tree->alphabet.count)
        return false;
    const rxb_list arguments = rxb_rule_arguments(tree, rule);
    return arguments.count < tree->side_items - rule.side &&
           all_below(arguments, tree->compressed ? tree->set_count : tree->states);
}

static bool repeats_a_rule(rxb_arena *arena, const rxb_tree_automaton *tree) {
    uint64_t *const keys = RXB_NEW(arena, uint64_t, tree->transitions);
    uint32_t *const number_of = RXB_NONES(arena, tree->side_items);
    rxb_list_table sides = {.arena = arena};
    for (uint64_t r = 0; r < tree->transitions; r++) {
        const rxb_tree_rule rule = tree->rules[r];
        if (number_of[rule.side] == RXB_NONE)
            number_of[rule.side] = rxb_intern_list(&sides, tree->sides + rule.side,
                                                   rxb_rule_arguments(tree, rule).count + 1);
        keys[r] = rxb_pair(rule.target, number_of[rule.side]);
    }
    return rxb_sort_distinct(arena, keys, tree->transitions) < tree->transitions;
}

static const char *check_form(rxb_arena *arena, const rxb_tree_automaton *tree) {
    uint64_t set_sum = 0;
    for (uint32_t set = 0; set < tree->set_count; set++)
        if (!all_below(rxb_group_at(tree->sets, set), tree->states))
            return "a set holds a state that does not exist";
    for (uint64_t r = 0; r < tree->transitions; r++) {
        if (!is_in_range(tree, tree->rules[r]))
            return "a rule names a state or a symbol that does not exist";
        const rxb_list sets = rxb_rule_arguments(tree, tree->rules[r]);
        for (uint32_t k = 0; k < sets.count && tree->compressed; k++)
            set_sum += rxb_group_at(tree->sets, sets.at[k]).count;
    }
    if (tree->compressed && set_sum != tree->measures.set_sum)
        return "set_sum is not the summed size of the rules' sets";
    const size_t mark = rxb_mark(arena);
    const bool repeats = repeats_a_rule(arena, tree);
    rxb_rewind(arena, mark);
    return repeats ? "a rule is counted twice" : NULL;
}

/* Intersects the grammar with the tree, from the root down: a goal pairs a nonterminal with a node.
 * False too if the work runs out first. */
static bool lacks(const verify_sampler *judge, const verify_tree *tree, int64_t *work) {
    const verify_grammar *const grammar = judge->grammar;
    verify_grammar both = {.arena = grammar->arena};
    rxb_key_table goals = rxb_key_table_for(both.arena, 16);
    RXB_RESERVE(both.arena, both.bodies, 1);
    rxb_intern_key(&goals, rxb_pair(0, tree->root));
    for (uint32_t goal = 0; goal < goals.count; goal++) {
        const rxb_list productions = rxb_group_at(judge->by_head, rxb_high(goals.keys[goal]));
        const uint32_t node = rxb_low(goals.keys[goal]), wanted = verify_tree_symbol(tree, node);
        for (uint32_t i = 0; i < productions.count; i++) {
            const uint32_t symbol = grammar->productions.at[productions.at[i]].symbol;
            if (symbol != wanted && symbol != RXB_NONE)
                continue;
            const rxb_list body = verify_body(grammar, productions.at[i]);
            for (uint32_t k = 0; k < body.count; k++) {
                const uint32_t below = symbol == wanted ? verify_tree_child(tree, node, k) : node;
                const uint32_t subgoal = rxb_intern_key(&goals, rxb_pair(body.at[k], below));
                RXB_PUSH(both.arena, both.bodies, subgoal);
            }
            verify_add_production(&both, goal, symbol);
            *work -= body.count;
        }
        *work -= productions.count;
        if (*work < 0)
            return false;
    }
    both.nonterminals = goals.count;
    return verify_find_yields(&both).shortest[0] == RXB_NONE;
}

static int64_t size_of(const verify_grammar *grammar) {
    return (int64_t)grammar->productions.count + grammar->bodies.count;
}

/* Tries the productions of `source` in random order. Returns a tree of it that `judge` lacks. */
static const char *find_stray_tree(const verify_sampler *source, const verify_sampler *judge,
                                   rxb_ranked_alphabet alphabet, gen_random *random) {
    rxb_arena *const arena = source->grammar->arena;
    const uint32_t count = source->grammar->productions.count;
    uint32_t *const moved = RXB_NONES(arena, count);
    int64_t work = size_of(source->grammar) + size_of(judge->grammar) + LEAST_WORK;
    for (uint64_t trial = 0; trial < (uint64_t)ROUNDS * count && work > 0; trial++) {
        /* One step of Fisher and Yates's shuffle; a place that was never moved holds itself. */
        const uint32_t done = (uint32_t)(trial % count);
        const uint32_t place = done + gen_below(random, count - done);
        const uint32_t production = moved[place] == RXB_NONE ? place : moved[place];
        moved[place] = moved[done] == RXB_NONE ? done : moved[done];
        moved[done] = production;

        const size_t mark = rxb_mark(arena);
        const verify_tree tree = verify_tree_through(source, production, random);
        work -= tree.steps;
        if (tree.root != RXB_NONE && lacks(judge, &tree, &work)) {
            rxb_text text = {.arena = arena};
            verify_append_tree(&text, &tree, alphabet);
            return rxb_string(&text);
        }
        rxb_rewind(arena, mark);
    }
    return NULL;
}

const char *verify_trees(rxb_arena *arena, const rxb_tree_expr *expr,
                         const rxb_tree_automaton *automaton, gen_random *random) {
    const char *const flaw = check_form(arena, automaton);
    if (flaw)
        return flaw;
    const size_t mark = rxb_mark(arena);
    const verify_grammar written = verify_grammar_of_expr(arena, expr);
    const verify_grammar built = verify_grammar_of_automaton(arena, automaton);
    const verify_sampler meant = verify_sampler_for(&written), got = verify_sampler_for(&built);
    const char *stray = find_stray_tree(&meant, &got, expr->alphabet, random);
    if (stray)
        return rxb_format(arena, "it rejects %s, which is in the language", stray);
    stray = find_stray_tree(&got, &meant, expr->alphabet, random);
    if (stray)
        return rxb_format(arena, "it accepts %s, which is not in the language", stray);
    rxb_rewind(arena, mark);
    return NULL;
}
