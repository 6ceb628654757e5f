/* Letters are taken 64 at a time, as the bits of a word. Those that the same arcs read have the
 * same successor, which is written out and looked up once. */
#include "dfa/parts/explorer.h"

#include "base/key_table.h"
#include "base/mask.h"

/* As in a counted repeat that runs beside the words that may end it. */
enum { USUAL_MEMBERS = 3 };

/* The letters of a label that lie in one chunk of 64. */
typedef struct {
    uint64_t letters;
    uint32_t chunk;
} piece;

typedef struct {
    uint64_t letters;
    uint32_t chunk, target;
} move;

struct rxb_explorer {
    rxb_arena *arena;
    const rxb_nfa *nfa;
    rxb_groups letters_of;
    rxb_simulation order;

    rxb_list_table subsets; /* those with several members */
    rxb_indices state_of_subset;
    uint64_t spare;
    uint32_t *state_of_single;
    rxb_indices name_of_state; /* its only member, or the NFA's states plus its subset */
    rxb_draft dfa;

    uint32_t *first_piece; /* by label */
    RXB_VECTOR(piece) pieces;
    bool one_chunk;
    RXB_VECTOR(uint64_t) keys;
    RXB_VECTOR(move) moves;
    uint32_t *members;
};

static uint32_t new_state(rxb_explorer *e, uint64_t name) {
    RXB_PUSH(e->arena, e->name_of_state, rxb_narrow(e->arena, name, "subsets"));
    return e->name_of_state.count - 1;
}

static inline uint32_t state_of_single(rxb_explorer *e, uint32_t member) {
    if (e->state_of_single[member] == RXB_NONE)
        e->state_of_single[member] = new_state(e, member);
    return e->state_of_single[member];
}

static uint32_t state_of(rxb_explorer *e, const uint32_t *members, uint32_t count) {
    if (count == 1)
        return state_of_single(e, members[0]);
    const uint32_t subset = rxb_intern_list(&e->subsets, members, count);
    if (subset == e->state_of_subset.count) {
        const uint32_t state = new_state(e, (uint64_t)e->nfa->states + subset);
        RXB_PUSH(e->arena, e->state_of_subset, state);
        e->spare += count > USUAL_MEMBERS ? count - USUAL_MEMBERS : 0;
    }
    return e->state_of_subset.at[subset];
}

/* Of two that simulate each other, the first stays. Returns how many are left. */
static uint32_t keep_maximal(rxb_simulation order, uint32_t *members, uint32_t count) {
    uint32_t kept = 0;
    for (uint32_t next = 0; next < count; next++) {
        const uint32_t fresh = members[next], before = kept;
        uint32_t i = 0;
        while (i < before && !rxb_simulates(order, members[i], fresh))
            i++;
        if (i < before)
            continue;
        for (i = kept = 0; i < before; i++) {
            members[kept] = members[i];
            kept += !rxb_simulates(order, fresh, members[i]);
        }
        members[kept++] = fresh;
    }
    return kept;
}

/* Fills `keys` with (target, piece), and returns whether the subset is final. */
static bool collect_arcs(rxb_explorer *e, rxb_list subset) {
    const rxb_nfa *const nfa = e->nfa;
    bool final = false;
    e->keys.count = 0;
    for (uint32_t i = 0; i < subset.count; i++) {
        const rxb_arc *const end = nfa->arcs + nfa->first[subset.at[i] + 1];
        final |= nfa->final[subset.at[i]];
        for (const rxb_arc *arc = nfa->arcs + nfa->first[subset.at[i]]; arc < end; arc++)
            for (uint32_t p = e->first_piece[arc->label]; p < e->first_piece[arc->label + 1]; p++)
                RXB_PUSH(e->arena, e->keys, rxb_pair(arc->target, p));
    }
    rxb_sort_keys(e->arena, e->keys.at, e->keys.count);
    return final;
}

/* By chunk and then by target. */
static const move *sort_moves(rxb_explorer *e) {
    const uint32_t count = e->keys.count;
    RXB_RESERVE(e->arena, e->moves, 2 * (uint64_t)count + 1);
    move *const moves = e->moves.at;
    for (uint32_t i = 0; i < count; i++) {
        const piece *const own = &e->pieces.at[rxb_low(e->keys.at[i])];
        moves[i] = (move){own->letters, own->chunk, rxb_high(e->keys.at[i])};
        e->keys.at[i] = rxb_pair(own->chunk, i);
    }
    if (e->one_chunk)
        return moves;
    rxb_sort_keys(e->arena, e->keys.at, count);
    for (uint32_t i = 0; i < count; i++)
        moves[count + i] = moves[rxb_low(e->keys.at[i])];
    return moves + count;
}

/* The successor by the least of `letters`, which are cut down to those that go the same way. */
static inline uint32_t successor(rxb_explorer *e, const move *begin, const move *end,
                                 uint64_t *letters) {
    const uint32_t least = (uint32_t)__builtin_ctzll(*letters);
    uint32_t *const members = e->members, count = 0, latest = RXB_NONE;
    uint64_t alike = *letters;
    for (const move *at = begin; at < end; at++) {
        const uint64_t reads = at->letters >> least & 1;
        alike &= at->letters ^ (reads - 1);
        members[count] = at->target;
        count += (uint32_t)reads & (at->target != latest);
        latest = rxb_choose(-(uint32_t)reads, at->target, latest);
    }
    *letters = alike;
    return state_of(e, members, e->order.above ? keep_maximal(e->order, members, count) : count);
}

static void write_chunk(rxb_explorer *e, const move *begin, const move *end, uint64_t read) {
    uint32_t target_of[RXB_WORD_BITS];
    for (uint64_t left = read; left;) {
        uint64_t alike = left;
        const uint32_t target = successor(e, begin, end, &alike);
        for (left ^= alike; alike;)
            target_of[rxb_take_bit(&alike)] = target;
    }
    RXB_RESERVE(e->arena, e->dfa.arcs, RXB_WORD_BITS);
    rxb_arc *to = e->dfa.arcs.at + e->dfa.arcs.count;
    for (const uint32_t first = begin->chunk * RXB_WORD_BITS; read;) {
        const uint32_t letter = rxb_take_bit(&read);
        *to++ = (rxb_arc){first + letter, target_of[letter]};
    }
    e->dfa.arcs.count = (uint32_t)(to - e->dfa.arcs.at);
}

/* A state whose arcs are single letters, in order one way or the other, needs no tree. */
static bool copy_if_deterministic(rxb_explorer *e, uint32_t state) {
    const rxb_arc *const from = e->nfa->arcs + e->nfa->first[state];
    const uint32_t count = e->nfa->first[state + 1] - e->nfa->first[state];
    const bool backwards = count > 1 && from[0].label > from[1].label;
    RXB_RESERVE(e->arena, e->dfa.arcs, count);
    rxb_arc *const to = e->dfa.arcs.at + e->dfa.arcs.count;
    for (uint32_t i = 0, least = 0; i < count; i++) {
        const rxb_arc arc = from[backwards ? count - 1 - i : i];
        const rxb_list letters = rxb_group_at(e->letters_of, arc.label);
        if (letters.count != 1 || letters.at[0] < least)
            return false;
        to[i] = (rxb_arc){letters.at[0], arc.target};
        least = letters.at[0] + 1;
    }
    for (uint32_t i = 0; i < count; i++)
        to[i].target = state_of_single(e, to[i].target);
    e->dfa.arcs.count += count;
    rxb_end_state(e->arena, &e->dfa, e->nfa->final[state]);
    return true;
}

uint32_t rxb_waiting_count(const rxb_explorer *explorer) {
    return explorer->name_of_state.count - explorer->dfa.final.count;
}

rxb_list rxb_waiting_subset(const rxb_explorer *explorer, uint32_t index) {
    const uint32_t *const name = &explorer->name_of_state.at[explorer->dfa.final.count + index];
    return *name < explorer->nfa->states
               ? (rxb_list){name, 1}
               : rxb_list_at(&explorer->subsets, *name - explorer->nfa->states);
}

rxb_draft rxb_explored(const rxb_explorer *explorer) {
    return explorer->dfa;
}

static void expand_next(rxb_explorer *e) {
    const rxb_list subset = rxb_waiting_subset(e, 0);
    if (subset.count == 1 && copy_if_deterministic(e, subset.at[0]))
        return;
    const bool final = collect_arcs(e, subset);
    for (const move *at = sort_moves(e), *end = at + e->keys.count; at < end;) {
        const move *const begin = at;
        uint64_t read = 0;
        for (; at < end && at->chunk == begin->chunk; at++)
            read |= at->letters;
        write_chunk(e, begin, at, read);
    }
    rxb_end_state(e->arena, &e->dfa, final);
}

static void cut_labels(rxb_explorer *e, uint32_t labels) {
    e->first_piece = RXB_ZEROS(e->arena, uint32_t, (size_t)labels + 1);
    for (uint32_t label = 0; label < labels; label++) {
        const rxb_list letters = rxb_group_at(e->letters_of, label);
        for (uint32_t i = 0; i < letters.count; i++) {
            const uint32_t chunk = letters.at[i] / RXB_WORD_BITS;
            if (i == 0 || RXB_TOP(e->pieces).chunk != chunk)
                RXB_PUSH(e->arena, e->pieces, (piece){0, chunk});
            RXB_TOP(e->pieces).letters |= rxb_bit(letters.at[i]);
            e->one_chunk &= chunk == 0;
        }
        e->first_piece[label + 1] = e->pieces.count;
    }
}

rxb_explorer *rxb_start_exploring(rxb_arena *arena, const rxb_nfa *nfa, rxb_groups letters_of) {
    rxb_explorer *const e = RXB_NEW(arena, rxb_explorer, 1);
    *e = (rxb_explorer){arena,
                        nfa,
                        letters_of,
                        .subsets = {.arena = arena},
                        .state_of_single = RXB_NONES(arena, nfa->states),
                        .one_chunk = true,
                        .members = RXB_NEW(arena, uint32_t, (size_t)nfa->states + 1)};
    cut_labels(e, rxb_label_count(nfa->alphabet));
    RXB_RESERVE(arena, e->name_of_state, nfa->states);
    rxb_reserve_draft(arena, &e->dfa, nfa->states, nfa->first[nfa->states]);
    state_of_single(e, 0);
    return e;
}

void rxb_prune_by(rxb_explorer *explorer, rxb_simulation order) {
    explorer->order = order;
}

rxb_nfa *rxb_explore(rxb_explorer *explorer, uint64_t most_spare) {

    while (rxb_waiting_count(explorer) > 0) {
        if (explorer->spare > most_spare)
            return NULL;
        expand_next(explorer);
    }
    return rxb_draft_dfa(explorer->arena, &explorer->dfa);
}
