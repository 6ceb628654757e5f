/* Sampled words say little about an expression that matches nearly everything, as most uniform ones
 * do. So an automaton that merges positions is also checked, arc by arc, to be a quotient of the
 * position automaton, unless that one is far larger than the input. */
#include "automaton/quotient.h"
#include "bench/verify/verify.h"
#include "word/parts/follow_links.h"

enum { ANY_INPUT = 1 << 18, TRANSITIONS_PER_NODE = 8 };

static bool has_few_position_transitions(rxb_arena *arena, const rxb_expr *expr) {
    const size_t mark = rxb_mark(arena);
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    uint64_t transitions = 0;
    for (uint32_t position = 0; position < follow.positions; position++)
        transitions += follow.links[follow.link_of[position]].extent / 2;
    rxb_rewind(arena, mark);
    return transitions <= ANY_INPUT + (uint64_t)TRANSITIONS_PER_NODE * expr->count;
}

const char *verify_construction(rxb_arena *arena, const rxb_expr *expr, const rxb_builder *builder,
                                const rxb_automaton *automaton) {
    const char *const fault = verify_automaton(arena, expr, automaton);
    if (fault || builder->verified != RXB_AS_QUOTIENT)
        return fault;
    expr = rxb_without_empty_set(arena, expr);
    if (rxb_has(expr, RXB_EMPTY) || !has_few_position_transitions(arena, expr))
        return NULL;
    /* The measured construction was not asked for its map, which may cost extra. */
    const rxb_options certified = {.certify = true};
    const uint32_t *state_of_position = automaton->state_of_position;
    if (!state_of_position)
        state_of_position = rxb_construct(arena, builder, expr, &certified)->state_of_position;

    const rxb_automaton *const position =
        rxb_construct(arena, rxb_find_builder("position", NULL), expr, &certified);
    return rxb_is_quotient(arena, position, automaton, state_of_position)
               ? NULL
               : "is not a quotient of the position automaton";
}
