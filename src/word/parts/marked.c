#include "word/parts/marked.h"

#include "base/mask.h"

/* By Thompson state: the marked state that its plain moves lead to. A move from an end goes to a
 * later gadget, so one backward loop does it. */
static uint32_t *follow_plain_moves(rxb_arena *arena, const rxb_thompson *nfa,
                                    rxb_operand_ends ends, uint32_t final) {
    uint32_t *const lead = RXB_NEW(arena, uint32_t, 2 * (size_t)nfa->gadgets);
    for (uint32_t end = 2 * nfa->gadgets - 1, state = final; end != RXB_NONE; end -= 2) {
        const rxb_moves moves = nfa->moves[end];
        /* The end of a star's body decides between the same two branches as the star's start. */
        const uint32_t onward = moves.to[0] - (moves.to[1] != RXB_NONE);
        const bool leaves_operand = moves.to[0] % 2 == 1;
        const bool stops = (end == nfa->final) | (leaves_operand & (ends == RXB_CUT_OPERANDS));
        lead[end] = final;
        lead[end] = lead[stops ? end : onward];
        const bool is_state = nfa->node_of[end / 2].op != RXB_EPSILON;
        state -= is_state;
        lead[end - 1] = is_state ? state : lead[end];
    }
    return lead;
}

rxb_marked rxb_remove_plain_moves(rxb_arena *arena, const rxb_thompson *nfa,
                                  rxb_operand_ends ends) {
    static const uint32_t reads[] = {
        [RXB_LETTER] = RXB_READS_LABEL, [RXB_STAR] = RXB_READS_STAR, [RXB_UNION] = RXB_READS_UNION};
    uint32_t final = 0;
    for (uint32_t gadget = 0; gadget < nfa->gadgets; gadget++)
        final += nfa->node_of[gadget].op != RXB_EPSILON;
    rxb_marked marked = {RXB_NEW(arena, rxb_fork, (size_t) final + 1),
                         RXB_NEW(arena, uint32_t, (size_t) final + 1), final + 1, 0};
    const size_t mark = rxb_mark(arena);
    const uint32_t *const lead = follow_plain_moves(arena, nfa, ends, final);
    for (uint32_t start = 0, state = 0; start < 2 * nfa->gadgets; start += 2) {
        const rxb_node node = nfa->node_of[start / 2];
        const rxb_moves moves = nfa->moves[start];
        const rxb_mask one_move = rxb_mask_of(moves.to[1] == RXB_NONE);
        marked.states[state] =
            (rxb_fork){reads[node.op] + (node.label & one_move),
                       {lead[moves.to[0]], lead[moves.to[1] & ~one_move] | one_move}};
        marked.after[state] = lead[start + 1];
        state += node.op != RXB_EPSILON;
    }
    marked.states[final] = (rxb_fork){RXB_READS_NOTHING, {RXB_NONE, RXB_NONE}};
    marked.after[final] = RXB_NONE;
    marked.initial = lead[nfa->initial];
    rxb_rewind(arena, mark);
    return marked;
}
