/* The k-C-continuation tree automaton, in O(||E|| |E|): the rules of a state are the derivatives of
 * its marked continuation. Mignot, Ouali Sebti and Ziadi, AFL 2014, Definitions 3 and 4.
 * No continuation is written out: where deriving one reaches a constant c, the steps lead on to its
 * next ".c" factor. Nothing is shared between states, and no Follow set is computed. */
#include "tree/constructions.h"
#include "tree/parts/sides.h"
#include "tree/parts/top_down.h"

typedef struct {
    const rxb_linear_tree *linear;
    uint32_t *visit_of, visit; /* by vertex: the latest derivation that came by */
    uint32_t *pending, *letters;
} deriver;

/* The positions g for which g^-1 of the continuation is not empty, and the constants in its
 * language. Valid until the next call. */
static rxb_list derive(deriver *d, uint32_t slot) {
    const uint32_t visit = ++d->visit;
    uint32_t pending = 0, found = 0;
    d->pending[pending++] = d->linear->node_of_slot[slot];
    while (pending > 0) {
        for (uint32_t vertex = d->pending[--pending]; d->visit_of[vertex] != visit;) {
            const rxb_tree_steps steps = d->linear->steps[vertex];
            d->visit_of[vertex] = visit;
            if (steps.first == RXB_NONE) {
                d->letters[found++] = steps.second;
                break;
            }
            if (steps.second != RXB_NONE)
                d->pending[pending++] = steps.second;
            vertex = steps.first;
        }
    }
    return (rxb_list){d->letters, found};
}

static uint64_t count_rules(rxb_arena *arena, deriver *d) {
    const uint64_t room = rxb_room_for_rules(arena);
    uint64_t rules = 0;
    uint32_t slot = 0;
    while (slot < d->linear->slots && rules <= room)
        rules += derive(d, slot++).count;
    rxb_admit_rules(arena, rules, 0, slot < d->linear->slots ? "more than " : "", "");
    return rules;
}

rxb_tree_automaton *rxb_build_tree_continuation(rxb_arena *arena, const rxb_tree_expr *expr,
                                                const rxb_options *options) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, linear.slots);
    rxb_begin_transitions(options);
    rxb_tree_automaton tree = {0};
    const uint32_t *const side_of =
        rxb_write_tree_sides(arena, &linear, states.class_of, false, &tree);
    deriver d = {.linear = &linear,
                 .visit_of = RXB_ZEROS(arena, uint32_t, linear.vertices),
                 .pending = RXB_NEW(arena, uint32_t, linear.vertices),
                 .letters = RXB_NEW(arena, uint32_t, linear.letters)};
    const uint64_t rules = count_rules(arena, &d);
    rxb_tree_rule *next = tree.rules = RXB_NEW(arena, rxb_tree_rule, rules);
    for (uint32_t slot = 0; slot < linear.slots; slot++) {
        const rxb_list letters = derive(&d, slot);
        for (uint32_t i = 0; i < letters.count; i++)
            *next++ = (rxb_tree_rule){side_of[letters.at[i]], slot};
    }
    return rxb_finish_top_down(arena, &linear, tree, rules, states, options);
}
