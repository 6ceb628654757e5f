/* Subsets as sorted lists, so that the work follows the states that are in them. */
#include "dfa/parts/determinize.h"

#include "base/key_table.h"
#include "dfa/parts/draft.h"
#include "dfa/parts/moves.h"

/* What the latest subset to meet a state did with it. Subsets count from 1 here. */
typedef struct {
    uint32_t closed_in, entered_from, entered_by;
} visit;

typedef struct {
    const rxb_nfa *nfa;
    const rxb_minterms *minterms;
    visit *visits;
    uint32_t *closure;
    RXB_VECTOR(uint64_t) entries; /* (target, label) */
    rxb_moves moves;
    uint32_t *successor;
} explorer;

/* Lists the arcs out of the subset's closure, and returns whether that is final. */
static bool collect_entries(explorer *e, rxb_list subset, uint32_t stamp) {
    const rxb_nfa *const nfa = e->nfa;
    uint32_t size = subset.count;
    for (uint32_t i = 0; i < size; i++) {
        e->closure[i] = subset.at[i];
        e->visits[subset.at[i]].closed_in = stamp;
    }
    bool final = false;
    for (uint32_t done = 0; done < size; done++) {
        const uint32_t state = e->closure[done], end = nfa->first[state + 1];
        final |= nfa->final[state];
        for (uint32_t i = nfa->first[state]; i < end; i++) {
            const rxb_arc arc = nfa->arcs[i];
            visit *const seen = &e->visits[arc.target];
            if (arc.label == RXB_EMPTY_MOVE) {
                if (seen->closed_in != stamp)
                    e->closure[size++] = arc.target;
                seen->closed_in = stamp;
            } else if (seen->entered_from != stamp || seen->entered_by != arc.label) {
                *seen = (visit){seen->closed_in, stamp, arc.label};
                RXB_PUSH(e->moves.arena, e->entries, rxb_pair(arc.target, arc.label));
            }
        }
    }
    return final;
}

/* Sorting comes first, since a class stands for many moves. */
static void turn_entries_into_moves(explorer *e) {
    rxb_sort_keys(e->moves.arena, e->entries.at, e->entries.count);
    for (uint32_t i = 0; i < e->entries.count; i++)
        rxb_add_moves(&e->moves, rxb_minterms_of(e->minterms, rxb_low(e->entries.at[i])),
                      rxb_high(e->entries.at[i]));
    e->entries.count = 0;
}

static uint32_t intern_successor(explorer *e, rxb_list_table *subsets) {
    const rxb_list targets = e->moves.targets;
    uint32_t size = 0;
    for (uint32_t i = 0; i < targets.count; i++)
        if (i == 0 || targets.at[i] != targets.at[i - 1])
            e->successor[size++] = targets.at[i];
    return rxb_intern_list(subsets, e->successor, size);
}

rxb_nfa *rxb_determinize(rxb_arena *arena, const rxb_nfa *nfa, const rxb_minterms *minterms) {
    explorer e = {.nfa = nfa,
                  .minterms = minterms,
                  .visits = RXB_ZEROS(arena, visit, nfa->states),
                  .closure = RXB_NEW(arena, uint32_t, nfa->states),
                  .successor = RXB_NEW(arena, uint32_t, nfa->states),
                  .moves = rxb_start_moves(arena, minterms)};
    rxb_list_table subsets = {.arena = arena};
    rxb_intern_list(&subsets, &(uint32_t){0}, 1);
    rxb_draft dfa = {0};
    rxb_clear_draft(arena, &dfa);
    for (uint32_t state = 0; state < subsets.ends.count; state++) {
        const bool final = collect_entries(&e, rxb_list_at(&subsets, state), state + 1);
        turn_entries_into_moves(&e);
        while (rxb_take_moves(&e.moves)) {
            const uint32_t target =
                e.moves.repeats ? RXB_TOP(dfa.arcs).target : intern_successor(&e, &subsets);
            RXB_PUSH(arena, dfa.arcs, (rxb_arc){e.moves.minterm, target});
        }
        rxb_end_state(arena, &dfa, final);
    }
    return rxb_draft_dfa(arena, &dfa);
}
