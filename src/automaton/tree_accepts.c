/* Membership, from the leaves up: the function Delta of both papers. A compressed rule is active
 * when each of its sets meets the states of that child, so nothing is expanded. */
#include "automaton/run.h"

/* Equal subtrees are read once: in f(a,..,a), each a may be in as many states as f has children. */
typedef struct {
    uint32_t uses;
    uint32_t begin, end; /* the arguments that it meets, ascending: in `shared` or `stack` */
} subtree;

/* An argument is what a rule asks of a child: a state or, if compressed, a set. */
typedef struct {
    rxb_arena *arena;
    const rxb_tree_automaton *tree;
    uint32_t arguments;
    rxb_groups rules_by_start; /* by first argument; the rules of constants come after those */
    rxb_groups sets_by_state;
    subtree *subtrees;
    rxb_indices shared, stack; /* for subtrees with several uses, and with one */
    rxb_indices active, states;
    bool *marked; /* by state or by argument; all false between uses */
} run;

static rxb_groups index_rules(const run *r, uint32_t rules) {
    uint32_t *const start = RXB_NEW(r->arena, uint32_t, rules);
    for (uint32_t i = 0; i < rules; i++) {
        const rxb_tree_rule rule = r->tree->rules[i];
        const rxb_list arguments = rxb_rule_arguments(r->tree, rule);
        start[i] = arguments.count ? arguments.at[0] : r->arguments + r->tree->sides[rule.side];
    }
    return rxb_group_by(r->arena, start, rules, r->arguments + r->tree->alphabet.count);
}

static rxb_groups index_sets(const run *r, uint32_t states) {
    const rxb_groups sets = r->tree->sets;
    const uint32_t items = sets.first[r->tree->set_count];
    const rxb_groups by_state = rxb_group_by(r->arena, sets.members, items, states);
    uint32_t *const set_of_item = RXB_NEW(r->arena, uint32_t, items);
    for (uint32_t set = 0; set < r->tree->set_count; set++)
        for (uint32_t item = sets.first[set]; item < sets.first[set + 1]; item++)
            set_of_item[item] = set;
    for (uint32_t i = 0; i < items; i++)
        by_state.members[i] = set_of_item[by_state.members[i]];
    return by_state;
}

/* The distinct subtrees in postfix order, each as its children's numbers and then its symbol. */
static rxb_list_table share_subtrees(run *r, const rxb_tree_expr *input) {
    rxb_list_table distinct = {.arena = r->arena};
    uint32_t *const finished = RXB_NEW(r->arena, uint32_t, (size_t)input->count + 1);
    r->subtrees = RXB_ZEROS(r->arena, subtree, input->count);
    for (uint32_t node = 0, depth = 0; node < input->count; node++) {
        const uint32_t symbol = input->nodes[node].symbol, rank = input->alphabet.at[symbol].rank;
        const uint32_t known = distinct.ends.count;
        finished[depth] = symbol;
        depth -= rank;
        const uint32_t number = rxb_intern_list(&distinct, finished + depth, rank + 1);
        for (uint32_t k = 0; k < rank && number == known; k++)
            r->subtrees[finished[depth + k]].uses++;
        finished[depth++] = number;
    }
    return distinct;
}

static void push_unmarked(const run *r, rxb_indices *list, uint32_t item) {
    if (!r->marked[item])
        RXB_PUSH(r->arena, *list, item);
    r->marked[item] = true;
}

static void unmark(const run *r, rxb_indices list, uint32_t begin) {
    for (uint32_t i = begin; i < list.count; i++)
        r->marked[list.at[i]] = false;
}

static rxb_list met_by(const run *r, uint32_t number) {
    const subtree child = r->subtrees[number];
    return (rxb_list){(child.uses > 1 ? r->shared : r->stack).at + child.begin,
                      child.end - child.begin};
}

static bool holds(rxb_list ascending, uint32_t item) {
    while (ascending.count > 1) {
        const uint32_t half = ascending.count / 2;
        ascending.at += ascending.at[half] <= item ? half : 0;
        ascending.count -= half;
    }
    return ascending.count == 1 && ascending.at[0] == item;
}

static void activate(run *r, uint32_t start, uint32_t symbol) {
    const rxb_list rules = rxb_group_at(r->rules_by_start, start);
    for (uint32_t i = 0; i < rules.count; i++)
        if (r->tree->sides[r->tree->rules[rules.at[i]].side] == symbol)
            RXB_PUSH(r->arena, r->active, rules.at[i]);
}

static bool meets_other_children(const run *r, rxb_tree_rule rule, rxb_list children) {
    const rxb_list arguments = rxb_rule_arguments(r->tree, rule);
    for (uint32_t k = 1; k < children.count; k++)
        if (!holds(met_by(r, children.at[k]), arguments.at[k]))
            return false;
    return true;
}

/* Leaves the subtree's states in `states`, and takes its children off the stack. */
static void read_symbol(run *r, uint32_t symbol, rxb_list children) {
    const uint32_t constant = r->arguments + symbol;
    const rxb_list starts = children.count ? met_by(r, children.at[0]) : (rxb_list){&constant, 1};
    r->active.count = r->states.count = 0;
    for (uint32_t i = 0; i < starts.count; i++)
        activate(r, starts.at[i], symbol);
    for (uint32_t i = 0; i < r->active.count; i++) {
        const rxb_tree_rule rule = r->tree->rules[r->active.at[i]];
        if (!r->marked[rule.target] && meets_other_children(r, rule, children))
            push_unmarked(r, &r->states, rule.target);
    }
    unmark(r, r->states, 0);
    for (uint32_t k = children.count; k-- > 0;)
        if (r->subtrees[children.at[k]].uses == 1)
            r->stack.count = r->subtrees[children.at[k]].begin;
}

static void keep_arguments(run *r, subtree *read) {
    rxb_indices *const home = read->uses > 1 ? &r->shared : &r->stack;
    read->begin = home->count;
    for (uint32_t i = 0; i < r->states.count; i++) {
        const rxb_list met = r->tree->compressed ? rxb_group_at(r->sets_by_state, r->states.at[i])
                                                 : (rxb_list){&r->states.at[i], 1};
        for (uint32_t j = 0; j < met.count; j++)
            push_unmarked(r, home, met.at[j]);
    }
    read->end = home->count;
    unmark(r, *home, read->begin);
    rxb_sort_indices(r->arena, home->at + read->begin, read->end - read->begin);
}

bool rxb_accepts_tree(rxb_arena *arena, const rxb_tree_automaton *tree,
                      const rxb_tree_expr *input) {
    run r = {.arena = arena,
             .tree = tree,
             .arguments = tree->compressed ? tree->set_count : tree->states,
             .marked = RXB_ZEROS(arena, bool, (size_t)tree->states + tree->set_count)};
    r.rules_by_start = index_rules(&r, (uint32_t)tree->transitions);
    if (tree->compressed)
        r.sets_by_state = index_sets(&r, tree->states);
    RXB_RESERVE(arena, r.shared, 1);
    RXB_RESERVE(arena, r.stack, 1);
    const rxb_list_table distinct = share_subtrees(&r, input);
    for (uint32_t number = 0; number < distinct.ends.count; number++) {
        const rxb_list items = rxb_list_at(&distinct, number);
        read_symbol(&r, items.at[items.count - 1], (rxb_list){items.at, items.count - 1});
        keep_arguments(&r, &r.subtrees[number]);
    }
    for (uint32_t i = 0; i < r.states.count; i++)
        if (tree->final[r.states.at[i]])
            return true;
    return false;
}
