/* The position automaton, in O(nodes + transitions).
 * Glushkov, The abstract theory of automata, 1961, through the ZPC structure.
 * Transitions are counted first and allocated once. They are written from the last state back, so
 * that most follow sets are one run and then a copy of a set that is already there. */
#include "base/partition.h"
#include "word/constructions.h"
#include "word/parts/follow_links.h"

/* Copies the arcs that end at `from_end`. Most runs are short, and a copy of a fixed size beats one
 * that must branch; what it spills lands on arcs that are still to be written. */
static inline void copy_back(rxb_arc *to_end, const rxb_arc *from_end, uint32_t count) {
    if (count > RXB_RUN_SLACK) {
        memcpy(to_end - count, from_end - count, count * sizeof *to_end);
        return;
    }
    rxb_arc block[RXB_RUN_SLACK];
    memcpy(block, from_end - RXB_RUN_SLACK, sizeof block);
    memcpy(to_end - RXB_RUN_SLACK, block, sizeof block);
}

/* Once a link's chain is written, its count is 0 and its `begin` is where the copy ends. A link's
 * run goes after those that follow it, so each link on the way ends where its own run does. */
static void write_follow_set(const rxb_follow_links *follow, uint32_t head, rxb_arc *arcs,
                             uint32_t end) {
    rxb_link *link = &follow->links[head];
    do {
        const rxb_link unwritten = *link;
        const rxb_mask fresh = rxb_mask_of(unwritten.count > 0);
        copy_back(arcs + end, follow->runs + ((unwritten.begin + unwritten.count) & fresh),
                  unwritten.count);
        link->begin = rxb_choose(fresh, end, unwritten.begin);
        link->count = 0;
        end -= unwritten.count;
        link = &follow->links[rxb_choose(fresh, unwritten.next, head)];
    } while (link->count > 0);
    copy_back(arcs + end, arcs + link->begin, link->extent / 2);
}

rxb_nfa *rxb_build_position(rxb_arena *arena, const rxb_word_expr *expr,
                            const rxb_options *options) {
    const rxb_outline outline = rxb_outline_of(arena, expr);
    const rxb_follow_links follow = rxb_link_follow_sets(arena, &outline);
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, follow.positions);
    if (options->certify)
        automaton->state_of_position = rxb_discrete_partition(arena, follow.positions).class_of;
    uint32_t *const first = automaton->first;
    uint8_t *const final = automaton->final;
    uint64_t transitions = 0;
    for (uint32_t state = 0; state < follow.positions; state++) {
        const uint32_t extent = follow.links[follow.link_of[state]].extent;
        first[state] = (uint32_t)transitions;
        final[state] = extent & 1;
        transitions += extent / 2;
    }

    rxb_begin_transitions(options);
    rxb_allocate_arcs(arena, automaton, transitions, RXB_RUN_SLACK);
    rxb_arc *const arcs = automaton->arcs += RXB_RUN_SLACK;
    for (uint32_t state = follow.positions; state-- > 0;)
        write_follow_set(&follow, follow.link_of[state], arcs, first[state + 1]);
    return automaton;
}
