/*          First                        Last                        Follow(x) gains
 *   a      {a}                          {a}
 *   F+G    First(F) + First(G)          Last(F) + Last(G)
 *   FG     First(F) + [First(G)]        [Last(F)] + Last(G)         First(G), for x in Last(F)
 *   F*     First(F)                     Last(F)                     First(F), for x in Last(F)
 * A set in brackets counts only if the other factor holds the empty word. */
#include "word/parts/position_sets.h"

#include "base/partition.h"

/* The sets of the operands that wait lie end to end, so only the ends of the latest are known. */
typedef struct {
    uint32_t first, last; /* where they begin */
    bool nullable;
} operand;

typedef struct {
    rxb_arena *arena;
    rxb_set_union *unite;
    rxb_indices firsts, lasts;
    rxb_indices *follow; /* by position; 0 is the start */
    bool *member;
} sets;

static rxb_list from(rxb_indices all, uint32_t begin) {
    return (rxb_list){all.at + begin, all.count - begin};
}

static void extend_follow_sets(const sets *s, rxb_list last, rxb_list first) {
    for (uint32_t i = 0; i < last.count && first.count > 0; i++)
        s->unite(s->arena, &s->follow[last.at[i]], first, s->member);
}

static void multiply(sets *s, operand *left, operand right) {
    extend_follow_sets(s, (rxb_list){s->lasts.at + left->last, right.last - left->last},
                       from(s->firsts, right.first));
    if (!left->nullable)
        s->firsts.count = right.first;
    if (!right.nullable) {
        const rxb_list kept = from(s->lasts, right.last);
        memmove(s->lasts.at + left->last, kept.at, kept.count * sizeof *kept.at);
        s->lasts.count = left->last + kept.count;
    }
    left->nullable &= right.nullable;
}

/* Fills `label`, by position, and returns whether the expression holds the empty word. */
static bool find_sets(sets *s, const rxb_word_expr *expr, uint32_t *label) {
    operand *top = RXB_NEW(s->arena, operand, expr->count / 2 + 2);
    for (uint32_t i = 0, position = 0; i < expr->count; i++) {
        switch (expr->nodes[i].op) {
        case RXB_LETTER:
            *++top = (operand){s->firsts.count, s->lasts.count, false};
            label[++position] = expr->nodes[i].label;
            s->firsts.at[s->firsts.count++] = s->lasts.at[s->lasts.count++] = position;
            break;
        case RXB_UNION:
            top--;
            top->nullable |= top[1].nullable;
            break;
        case RXB_PRODUCT:
            top--;
            multiply(s, top, top[1]);
            break;
        case RXB_STAR:
            extend_follow_sets(s, from(s->lasts, top->last), from(s->firsts, top->first));
            top->nullable = true;
            break;
        default:
            *++top = (operand){s->firsts.count, s->lasts.count, true};
        }
    }
    return top->nullable;
}

rxb_nfa *rxb_by_position_sets(rxb_arena *arena, const rxb_word_expr *expr,
                              const rxb_options *options, rxb_set_union *unite) {
    const uint32_t states = expr->width + 1;
    sets s = {arena, unite, .follow = RXB_ZEROS(arena, rxb_indices, states),
              .member = RXB_ZEROS(arena, bool, states)};
    RXB_RESERVE(arena, s.firsts, states);
    RXB_RESERVE(arena, s.lasts, states);
    uint32_t *const label = RXB_NEW(arena, uint32_t, states);
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states);
    memset(automaton->final, false, states);
    automaton->final[0] = find_sets(&s, expr, label);
    for (uint32_t i = 0; i < s.lasts.count; i++)
        automaton->final[s.lasts.at[i]] = true;
    s.follow[0] = s.firsts;

    rxb_arcs arcs = {0};
    for (uint32_t state = 0; state < states; state++) {
        automaton->first[state] = arcs.count;
        RXB_RESERVE(arena, arcs, s.follow[state].count);
        for (uint32_t i = 0; i < s.follow[state].count; i++)
            arcs.at[arcs.count++] = (rxb_arc){label[s.follow[state].at[i]], s.follow[state].at[i]};
    }
    rxb_set_arcs(arena, automaton, arcs);
    if (options->certify)
        automaton->state_of_position = rxb_discrete_partition(arena, states).class_of;
    return automaton;
}
