/* The c-continuation automaton, and the equation automaton as its quotient, in O(n^2).
 * Champarnaud and Ziadi, Canonical derivatives, partial derivatives and finite automaton
 * constructions, TCS 289, 2002. */
#include "base/key_table.h"
#include "base/sort.h"
#include "word/constructions.h"
#include "word/parts/continuations.h"
#include "word/parts/factors.h"
#include "word/parts/merge_positions.h"

/* By position: the nodes of its continuation's factors, ended by RXB_NONE. */
typedef const uint32_t *pseudo_continuation;

static pseudo_continuation *write_pseudo_continuations(rxb_arena *arena,
                                                       const rxb_word_expr *expr) {
    const rxb_continuations lists = rxb_link_continuations(arena, expr);
    uint32_t *const length = RXB_NEW(arena, uint32_t, expr->count);
    for (uint32_t i = expr->count; i-- > 0;)
        length[i] = 1 + (lists.next[i] == RXB_NONE ? 0 : length[lists.next[i]]);
    uint64_t total = 0;
    for (uint32_t position = 0; position <= expr->width; position++)
        total +=
            1 + (lists.of_position[position] == RXB_NONE ? 0 : length[lists.of_position[position]]);

    pseudo_continuation *const strings =
        RXB_NEW(arena, pseudo_continuation, (size_t)expr->width + 1);
    pseudo_continuation *const written = RXB_ZEROS(arena, pseudo_continuation, expr->count);
    uint32_t *to = RXB_NEW(arena, uint32_t, total);
    for (uint32_t position = 0; position <= expr->width; position++) {
        strings[position] = to;
        uint32_t factor = lists.of_position[position];
        for (; factor != RXB_NONE && !written[factor]; factor = lists.next[factor]) {
            written[factor] = to;
            *to++ = factor;
        }
        if (factor != RXB_NONE) {
            memcpy(to, written[factor], length[factor] * sizeof *to);
            to += length[factor];
        }
        *to++ = RXB_NONE;
    }
    return strings;
}

/* Positions whose strings agree on their first `depth` numbers. */
typedef struct {
    uint32_t begin, end, depth;
} tie;

/* Sorts the strings by their factors' numbers, from the left, and merges the equal ones. */
static rxb_partition sort_and_merge(rxb_arena *arena, const pseudo_continuation *strings,
                                    const uint32_t *number, uint32_t positions) {
    uint32_t *const names = RXB_NEW(arena, uint32_t, positions);
    uint64_t *const sorted = RXB_NEW(arena, uint64_t, positions);
    tie *const ties = RXB_NEW(arena, tie, positions);
    /* Later positions have the shorter strings, so a group that parts only by length stays sorted.
     */
    for (uint32_t position = 0; position < positions; position++)
        sorted[position] = positions - 1 - position;
    ties[0] = (tie){0, positions, 0};
    for (uint32_t open = 1; open > 0;) {
        const tie group = ties[--open];
        bool ascending = true;
        for (uint32_t i = group.begin; i < group.end; i++) {
            const uint32_t position = rxb_low(sorted[i]), factor = strings[position][group.depth];
            sorted[i] = rxb_pair(factor == RXB_NONE ? 0 : number[factor], position);
            ascending &= i == group.begin || rxb_high(sorted[i - 1]) <= rxb_high(sorted[i]);
            names[position] = group.begin;
        }
        if (!ascending)
            rxb_sort_keys(arena, sorted + group.begin, group.end - group.begin);
        for (uint32_t begin = group.begin, end = begin; begin < group.end; begin = end) {
            while (end < group.end && rxb_high(sorted[end]) == rxb_high(sorted[begin]))
                end++;
            if (end - begin == 1)
                names[rxb_low(sorted[begin])] = begin;
            else if (rxb_high(sorted[begin]) != 0)
                ties[open++] = (tie){begin, end, group.depth + 1};
        }
    }
    return rxb_partition_by(arena, names, positions, positions);
}

typedef struct {
    const rxb_node *nodes;
    const uint8_t *nullable;
    uint32_t *position_at; /* by node */
    uint32_t *visited_for; /* by node: the last state that derived it */
    uint32_t *written_for; /* by arc */
    uint32_t *waiting;
    const uint32_t *state_of, *arc_of; /* by position */
    rxb_arcs arcs;
} deriver;

/* The c-derivatives of a factor: one for each position that can come first in it. */
static void derive(deriver *d, uint32_t state, uint32_t factor) {
    d->waiting[0] = factor;
    for (uint32_t depth = 1; depth > 0;) {
        const uint32_t i = d->waiting[--depth];
        const rxb_node node = d->nodes[i];
        if (d->visited_for[i] == state)
            continue;
        d->visited_for[i] = state;
        if (node.op == RXB_LETTER) {
            const uint32_t position = d->position_at[i], arc = d->arc_of[position];
            d->arcs.at[d->arcs.count] = (rxb_arc){node.label, d->state_of[position]};
            d->arcs.count += d->written_for[arc] != state;
            d->written_for[arc] = state;
        } else if (node.op != RXB_EPSILON) {
            if (node.op != RXB_PRODUCT || d->nullable[node.left])
                d->waiting[depth++] = i - 1;
            if (node.op != RXB_STAR)
                d->waiting[depth++] = node.left;
        }
    }
}

/* One member of a class gives all of its transitions, in O(n). */
static rxb_nfa *derive_members(rxb_arena *arena, const rxb_word_expr *expr,
                               const pseudo_continuation *strings, rxb_partition states,
                               const uint32_t *arc_of) {
    deriver d = {.nodes = expr->nodes,
                 .nullable = rxb_nullable(arena, expr),
                 .position_at = RXB_NEW(arena, uint32_t, expr->count),
                 .visited_for = RXB_NONES(arena, expr->count),
                 .written_for = RXB_NONES(arena, states.size),
                 .waiting = RXB_NEW(arena, uint32_t, expr->count),
                 .state_of = states.class_of,
                 .arc_of = arc_of};
    for (uint32_t i = 0, position = 0; i < expr->count; i++)
        d.position_at[i] = position += expr->nodes[i].op == RXB_LETTER;
    const uint32_t *const member = rxb_partition_members(arena, states);
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states.classes);
    automaton->state_of_position = states.class_of;
    for (uint32_t state = 0; state < automaton->states; state++) {
        RXB_RESERVE(arena, d.arcs, states.size + 1);
        automaton->first[state] = d.arcs.count;
        bool nullable = true;
        for (pseudo_continuation at = strings[member[state]]; nullable && *at != RXB_NONE; at++) {
            derive(&d, state, *at);
            nullable = d.nullable[*at];
        }
        automaton->final[state] = nullable;
    }
    rxb_set_arcs(arena, automaton, d.arcs);
    return automaton;
}

rxb_nfa *rxb_build_c_continuation(rxb_arena *arena, const rxb_word_expr *expr,
                                  const rxb_options *options) {
    const uint32_t *const number = rxb_number_factors(arena, expr);
    const pseudo_continuation *const strings = write_pseudo_continuations(arena, expr);
    const rxb_partition states = sort_and_merge(arena, strings, number, expr->width + 1);
    rxb_begin_transitions(options);
    const rxb_outline outline = rxb_outline_of(arena, expr);
    return derive_members(arena, expr, strings, states, rxb_number_arcs(arena, &outline, states));
}

rxb_nfa *rxb_build_c_continuation_unmerged(rxb_arena *arena, const rxb_word_expr *expr,
                                           const rxb_options *options) {
    const pseudo_continuation *const strings = write_pseudo_continuations(arena, expr);
    const rxb_partition states = rxb_discrete_partition(arena, expr->width + 1);
    rxb_begin_transitions(options);
    return derive_members(arena, expr, strings, states, states.class_of);
}
