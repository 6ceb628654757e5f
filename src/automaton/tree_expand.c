/* From compressed rules to plain ones: each is the cartesian product of its sets.
 * Attou, Mignot and Ziadi, equation 9. */
#include "automaton/tree.h"
#include "base/key_table.h"

typedef struct {
    rxb_arena *arena;
    const rxb_tree_automaton *from;
    rxb_tree_automaton to;
    uint32_t rules;
    uint32_t *digits, *side; /* the tuple at hand: its places in the sets, and its left side */
} expansion;

static uint64_t saturated_sum(uint64_t a, uint64_t b) {
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

static uint64_t saturated_product(uint64_t a, uint64_t b) {
    uint64_t product;
    return __builtin_mul_overflow(a, b, &product) ? UINT64_MAX : product;
}

static uint64_t count_tuples(const rxb_tree_automaton *from, rxb_list sets) {
    uint64_t tuples = 1;
    for (uint32_t k = 0; k < sets.count; k++)
        tuples = saturated_product(tuples, rxb_group_at(from->sets, sets.at[k]).count);
    return tuples;
}

/* Like an odometer. False after the last tuple. */
static bool next_tuple(const expansion *e, rxb_list sets) {
    for (uint32_t k = sets.count; k-- > 0;) {
        const rxb_list set = rxb_group_at(e->from->sets, sets.at[k]);
        const bool carries = ++e->digits[k] == set.count;
        e->digits[k] = carries ? 0 : e->digits[k];
        e->side[k + 1] = set.at[e->digits[k]];
        if (!carries)
            return true;
    }
    return false;
}

/* `seen` is NULL if no other rule can give the same tuples. */
static void expand_rule(expansion *e, rxb_tree_rule rule, rxb_list_table *seen) {
    const rxb_list sets = rxb_rule_arguments(e->from, rule);
    const uint32_t items = sets.count + 1;
    e->side[0] = e->from->sides[rule.side];
    for (uint32_t k = 0; k < sets.count; k++)
        e->side[k + 1] = rxb_group_at(e->from->sets, sets.at[k]).at[0];
    do {
        const uint32_t known = seen ? seen->ends.count : 0;
        if (seen && rxb_intern_list(seen, e->side, items) < known)
            continue;
        e->to.rules[e->rules++] = (rxb_tree_rule){e->to.side_items, rule.target};
        for (uint32_t i = 0; i < items; i++)
            e->to.sides[e->to.side_items++] = e->side[i];
    } while (next_tuple(e, sets));
}

/* Only rules with the same symbol and the same target can overlap. */
static rxb_groups group_overlaps(rxb_arena *arena, const rxb_tree_automaton *from, uint32_t rules,
                                 uint32_t *groups) {
    rxb_key_table keys = rxb_key_table_for(arena, rules);
    uint32_t *const group_of = RXB_NEW(arena, uint32_t, rules);
    for (uint32_t r = 0; r < rules; r++)
        group_of[r] = rxb_intern_key(
            &keys, rxb_pair(from->sides[from->rules[r].side], from->rules[r].target));
    *groups = keys.count;
    return rxb_group_by(arena, group_of, rules, keys.count);
}

/* Where rules overlap this counts a tuple once for each, as the size of a union of products is
 * hard to know without listing it. */
static void make_room(expansion *e, uint32_t compressed_rules, bool overlaps) {
    uint64_t rules = 0, items = 0;
    for (uint32_t r = 0; r < compressed_rules; r++) {
        const rxb_list sets = rxb_rule_arguments(e->from, e->from->rules[r]);
        const uint64_t tuples = count_tuples(e->from, sets);
        rules = saturated_sum(rules, tuples);
        items = saturated_sum(items, saturated_product(tuples, (uint64_t)sets.count + 1));
    }
    rxb_admit_rules(e->arena, rules, items, overlaps ? "up to " : "",
                    "; the compressed builders do not list them, except for --format timbuk");
    e->to.rules = RXB_NEW(e->arena, rxb_tree_rule, rules);
    e->to.sides = RXB_NEW(e->arena, uint32_t, items);
}

rxb_tree_automaton *rxb_expand_tree_automaton(rxb_arena *arena, const rxb_tree_automaton *from) {
    const uint32_t rules = (uint32_t)from->transitions;
    uint32_t groups, top_rank = 0;
    for (uint32_t symbol = 0; symbol < from->alphabet.count; symbol++)
        if (from->alphabet.at[symbol].rank > top_rank)
            top_rank = from->alphabet.at[symbol].rank;
    const rxb_groups overlaps = group_overlaps(arena, from, rules, &groups);
    expansion e = {.arena = arena,
                   .from = from,
                   .to = {.alphabet = from->alphabet, .final = from->final},
                   .digits = RXB_ZEROS(arena, uint32_t, top_rank),
                   .side = RXB_NEW(arena, uint32_t, (size_t)top_rank + 1)};
    make_room(&e, rules, groups < rules);
    for (uint32_t group = 0; group < groups; group++) {
        const rxb_list alike = rxb_group_at(overlaps, group);
        const size_t mark = rxb_mark(arena);
        rxb_list_table seen = {.arena = arena};
        for (uint32_t i = 0; i < alike.count; i++)
            expand_rule(&e, from->rules[alike.at[i]], alike.count > 1 ? &seen : NULL);
        if (alike.count > 1)
            rxb_rewind(arena, mark);
    }
    rxb_tree_automaton *const plain = rxb_new_tree_automaton(arena, e.to, from->states, e.rules);
    plain->names = from->names;
    plain->state_of_position = from->state_of_position;
    return plain;
}
