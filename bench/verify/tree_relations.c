/* The isomorphisms and quotients of Mignot, Ouali Sebti and Ziadi (top-down) and of Attou, Mignot
 * and Ziadi (bottom-up). A builder says which states it merged; the rules must bear that out. */
#include "automaton/tree.h"
#include "base/key_table.h"
#include "base/partition.h"
#include "bench/verify/relations.h"
#include "bench/verify/verify.h"

typedef struct {
    rxb_arena *arena;
    const rxb_tree_expr *expr;
    const rxb_options *options;
    const char *flaw; /* the first */
} checker;

static void require(checker *c, bool holds, const char *flaw) {
    if (!holds && !c->flaw)
        c->flaw = flaw;
}

static const rxb_tree_automaton *build(checker *c, const char *name) {
    const rxb_tree_automaton *const automaton =
        rxb_find_builder(name, NULL)->tree(c->arena, c->expr, c->options);
    gen_random random = {0};
    const char *const wrong = verify_trees(c->arena, c->expr, automaton, &random);
    require(c, !wrong, wrong ? rxb_format(c->arena, "%s is wrong: %s", name, wrong) : NULL);
    return automaton;
}

/* The number of the set of the images of `items`. A NULL `map` leaves them as they are. */
static uint32_t intern_image(rxb_list_table *table, rxb_indices *scratch, rxb_list items,
                             const uint32_t *map) {
    scratch->count = 0;
    RXB_RESERVE(table->arena, *scratch, (uint64_t)items.count + 1);
    for (uint32_t i = 0; i < items.count; i++)
        scratch->at[i] = map ? map[items.at[i]] : items.at[i];
    rxb_sort_indices(table->arena, scratch->at, items.count);
    for (uint32_t i = 0; i < items.count; i++)
        if (i == 0 || scratch->at[i] != scratch->at[i - 1])
            scratch->at[scratch->count++] = scratch->at[i];
    return rxb_intern_list(table, scratch->at, scratch->count);
}

/* The number of the set of all rules and final states, with the states renamed by `map`. */
static uint32_t describe(rxb_list_table *table, const rxb_tree_automaton *tree,
                         const uint32_t *map) {
    rxb_arena *const arena = table->arena;
    rxb_indices facts = {0}, fact = {0}, scratch = {0}, sets = {0};
    for (uint32_t set = 0; set < tree->set_count; set++) {
        const uint32_t image = intern_image(table, &scratch, rxb_group_at(tree->sets, set), map);
        RXB_PUSH(arena, sets, image);
    }
    const uint32_t *const argument_map = tree->compressed ? sets.at : map;
    for (uint64_t r = 0; r < tree->transitions; r++) {
        const rxb_tree_rule rule = tree->rules[r];
        const rxb_list arguments = rxb_rule_arguments(tree, rule);
        fact.count = 0;
        RXB_PUSH(arena, fact, map ? map[rule.target] : rule.target);
        RXB_PUSH(arena, fact, tree->sides[rule.side]);
        for (uint32_t k = 0; k < arguments.count; k++)
            RXB_PUSH(arena, fact, argument_map ? argument_map[arguments.at[k]] : arguments.at[k]);
        RXB_PUSH(arena, facts, rxb_intern_list(table, fact.at, fact.count));
    }
    for (uint32_t state = 0; state < tree->states; state++)
        if (tree->final[state])
            RXB_PUSH(arena, facts, rxb_intern_list(table, map ? &map[state] : &state, 1));
    return intern_image(table, &scratch, (rxb_list){facts.at, facts.count}, NULL);
}

/* Is `small` the image of `large`? Both merge the same `members`: slots, or letters. */
static bool is_quotient(rxb_arena *arena, const rxb_tree_automaton *small,
                        const rxb_tree_automaton *large, uint32_t members) {
    const size_t mark = rxb_mark(arena);
    uint32_t *const map = RXB_NONES(arena, large->states);
    bool *const hit = RXB_ZEROS(arena, bool, small->states);
    bool holds = true;
    for (uint32_t i = 0; i < members; i++) {
        uint32_t *const image = &map[large->state_of_position[i]];
        holds &= *image == RXB_NONE || *image == small->state_of_position[i];
        *image = small->state_of_position[i];
        hit[*image] = true;
    }
    rxb_list_table table = {.arena = arena};
    holds = holds && !memchr(hit, false, small->states) &&
            describe(&table, large, map) == describe(&table, small, NULL);
    rxb_rewind(arena, mark);
    return holds;
}

/* Does `merged` put two states together exactly when they have the same items? */
static bool is_kernel(rxb_arena *arena, const rxb_tree_automaton *merged, rxb_indices states,
                      rxb_indices items, uint32_t members) {
    const rxb_groups groups = rxb_group_by(arena, states.at, states.count, members);
    rxb_list_table table = {.arena = arena};
    rxb_key_table pairs = rxb_key_table_for(arena, members);
    rxb_indices scratch = {0};
    for (uint32_t i = 0; i < members; i++) {
        const uint32_t own = intern_image(&table, &scratch, rxb_group_at(groups, i), items.at);
        rxb_intern_key(&pairs, rxb_pair(own, merged->state_of_position[i]));
    }
    return pairs.count == table.ends.count && pairs.count == merged->states;
}

/* Proposition 4. Each letter has a left side of its own in the position automaton. */
static bool merges_similar_states(rxb_arena *arena, const rxb_tree_automaton *follow,
                                  const rxb_tree_automaton *position) {
    rxb_indices states = {0}, sides = {0};
    for (uint64_t r = 0; r < position->transitions; r++) {
        RXB_PUSH(arena, states, position->rules[r].target);
        RXB_PUSH(arena, sides, position->rules[r].side);
    }
    return is_kernel(arena, follow, states, sides, position->states);
}

/* Definition 6. The set at an argument of a compressed rule is the states with that father. */
static bool merges_equal_fathers(rxb_arena *arena, const rxb_tree_automaton *father,
                                 const rxb_tree_automaton *tree) {
    rxb_indices states = {0}, fathers = {0};
    for (uint32_t set = 0; set < tree->set_count; set++) {
        for (uint32_t i = tree->sets.first[set]; i < tree->sets.first[set + 1]; i++) {
            RXB_PUSH(arena, states, tree->sets.members[i]);
            RXB_PUSH(arena, fathers, set);
        }
    }
    for (uint32_t state = 0; state < tree->states; state++) {
        if (tree->final[state]) {
            RXB_PUSH(arena, states, state);
            RXB_PUSH(arena, fathers, tree->set_count);
        }
    }
    return is_kernel(arena, father, states, fathers, tree->states);
}

/* Lemma 5, with one compressed rule a state: each plain rule lies in the product of its target's
 * sets, and there are as many as those products hold. */
static bool is_expansion(rxb_arena *arena, const rxb_tree_automaton *plain,
                         const rxb_tree_automaton *tree) {
    rxb_key_table members = rxb_key_table_for(arena, tree->sets.first[tree->set_count]);
    for (uint32_t set = 0; set < tree->set_count; set++)
        for (uint32_t i = tree->sets.first[set]; i < tree->sets.first[set + 1]; i++)
            rxb_intern_key(&members, rxb_pair(set, tree->sets.members[i]));
    uint64_t products = 0;
    for (uint32_t state = 0; state < tree->states; state++) {
        const rxb_list sets = rxb_rule_arguments(tree, tree->rules[state]);
        uint64_t product = 1;
        for (uint32_t k = 0; k < sets.count; k++)
            product *= rxb_group_at(tree->sets, sets.at[k]).count;
        products += product;
    }
    bool holds = products == plain->transitions && plain->states == tree->states;
    for (uint64_t r = 0; r < plain->transitions && holds; r++) {
        const rxb_tree_rule rule = plain->rules[r], whole = tree->rules[rule.target];
        const rxb_list states = rxb_rule_arguments(plain, rule);
        holds = whole.target == rule.target && plain->sides[rule.side] == tree->sides[whole.side];
        for (uint32_t k = 0; k < states.count && holds; k++)
            holds = *rxb_key_slot(&members, rxb_pair(rxb_rule_arguments(tree, whole).at[k],
                                                     states.at[k])) != RXB_NONE;
    }
    return holds;
}

static rxb_partition relation_of(rxb_arena *arena, const rxb_tree_automaton *merged,
                                 uint32_t members) {
    uint32_t *const class_of = RXB_NEW(arena, uint32_t, members);
    memcpy(class_of, merged->state_of_position, members * sizeof *class_of);
    return (rxb_partition){class_of, members, merged->states};
}

static void check_top_down(checker *c) {
    rxb_arena *const arena = c->arena;
    const rxb_tree_automaton *const position = build(c, "tree-position");
    const rxb_tree_automaton *const continuation = build(c, "tree-continuation");
    const rxb_tree_automaton *const follow = build(c, "tree-follow");
    const rxb_tree_automaton *const equation = build(c, "tree-equation");
    const rxb_tree_automaton *const derivatives = build(c, "tree-derivatives");
    const rxb_tree_automaton *const join = build(c, "tree-join");
    const uint32_t slots = position->states;
    require(c, continuation->states == slots && is_quotient(arena, continuation, position, slots),
            "tree-continuation is not isomorphic to tree-position");
    if (c->flaw)
        return;
    require(c, is_quotient(arena, follow, position, slots),
            "tree-follow is not a quotient of tree-position");
    require(c, merges_similar_states(arena, follow, position),
            "tree-follow does not merge exactly the similar states of tree-position");
    require(c, is_quotient(arena, equation, continuation, slots),
            "tree-equation is not a quotient of tree-continuation");
    require(c,
            derivatives->states == equation->states &&
                is_quotient(arena, derivatives, equation, slots),
            "tree-derivatives is not isomorphic to tree-equation");
    require(c, is_quotient(arena, join, follow, slots),
            "tree-join is not a quotient of tree-follow");
    require(c, is_quotient(arena, join, equation, slots),
            "tree-join is not a quotient of tree-equation");
    const rxb_partition by_follow = relation_of(arena, follow, slots);
    const rxb_partition by_equation = relation_of(arena, equation, slots);
    require(c, rxb_partition_join(arena, by_equation, by_follow).classes == join->states,
            "tree-join merges more than tree-follow and tree-equation together");
}

static void check_bottom_up(checker *c) {
    rxb_arena *const arena = c->arena;
    const rxb_tree_automaton *const compressed = build(c, "tree-bottom-up-compressed");
    const rxb_tree_automaton *const father_compressed = build(c, "tree-father-compressed");
    const rxb_tree_automaton *const plain = build(c, "tree-bottom-up");
    const rxb_tree_automaton *const father = build(c, "tree-father");
    const uint32_t letters = compressed->states;
    require(c, compressed->transitions == letters,
            "tree-bottom-up-compressed does not have one rule a state");
    require(c, !c->flaw && is_expansion(arena, plain, compressed),
            "tree-bottom-up-compressed does not stand for the rules of tree-bottom-up");
    if (c->flaw)
        return;
    require(c, is_quotient(arena, father, plain, letters),
            "tree-father is not a quotient of tree-bottom-up");
    require(c, is_quotient(arena, father_compressed, compressed, letters),
            "tree-father-compressed is not a quotient of tree-bottom-up-compressed");
    require(c,
            merges_equal_fathers(arena, father, compressed) &&
                merges_equal_fathers(arena, father_compressed, compressed),
            "a father automaton does not merge exactly the states with equal fathers");
}

const char *verify_tree_relations(rxb_arena *arena, const rxb_expr *expr,
                                  const rxb_options *options) {
    rxb_options certified = *options;
    certified.certify = true;
    checker c = {arena, rxb_as_trees(expr), &certified, NULL};
    check_top_down(&c);
    if (!c.flaw)
        check_bottom_up(&c);
    return c.flaw;
}
