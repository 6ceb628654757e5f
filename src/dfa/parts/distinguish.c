/* A breadth-first search of the product, over the minterms of both alphabets together. */
#include "dfa/parts/distinguish.h"

#include "base/key_table.h"
#include "dfa/parts/moves.h"

/* The two automata side by side: the second's states and labels count on from the first's. */
typedef struct {
    const rxb_nfa *dfa;
    uint32_t first_state, first_label;
} side;

static rxb_minterms joint_minterms(rxb_arena *arena, const side sides[2]) {
    rxb_alphabet both = {.syntax = sides[0].dfa->alphabet->syntax};
    for (unsigned i = 0; i < 2; i++)
        for (uint32_t label = 0; label < rxb_label_count(sides[i].dfa->alphabet); label++)
            rxb_add_label(arena, &both, rxb_label_at(sides[i].dfa->alphabet, label));
    return rxb_find_minterms(arena, &both);
}

/* Collects a state's moves and returns whether it is final. RXB_NONE is the missing sink. */
static bool leave(rxb_moves *moves, const rxb_minterms *minterms, side from, uint32_t state) {
    if (state == RXB_NONE)
        return false;
    state -= from.first_state;
    for (uint32_t i = from.dfa->first[state]; i < from.dfa->first[state + 1]; i++)
        rxb_add_moves(moves, rxb_minterms_of(minterms, from.first_label + from.dfa->arcs[i].label),
                      from.first_state + from.dfa->arcs[i].target);
    return from.dfa->final[state];
}

/* By minterm: its first letter in the first of these ranges that has one. */
static const rxb_letter *choose_letters(rxb_arena *arena, const rxb_minterms *minterms) {
    static const rxb_range preferred[] = {{'a', 'z'},     {'0', '9'},  {'A', 'Z'},
                                          {' ', '~'},     {0, 0xd7ff}, {0xe000, UINT64_MAX},
                                          {0, UINT64_MAX}};
    rxb_letter *const letters = RXB_NEW(arena, rxb_letter, minterms->count);
    for (size_t i = RXB_COUNT(preferred); i-- > 0;)
        for (uint32_t piece = minterms->piece_count; piece-- > 0;) {
            const rxb_letter cut = minterms->cuts[piece];
            const rxb_letter letter = cut > preferred[i].first ? cut : preferred[i].first;
            if (minterms->of_piece[piece] != RXB_NONE && letter <= preferred[i].last &&
                letter < minterms->cuts[piece + 1])
                letters[minterms->of_piece[piece]] = letter;
        }
    return letters;
}

/* back[p] is the minterm that first led to pair p, and the pair that it came from. */
static rxb_word trace_back(rxb_arena *arena, const rxb_minterms *minterms, const rxb_arc *back,
                           uint32_t pair) {
    uint32_t length = 0;
    for (uint32_t at = pair; at > 0; at = back[at].target)
        length++;
    const rxb_letter *const letter_of = choose_letters(arena, minterms);
    rxb_letter *const letters = RXB_NEW(arena, rxb_letter, length);
    for (uint32_t at = pair, place = length; at > 0; at = back[at].target)
        letters[--place] = letter_of[back[at].label];
    return (rxb_word){letters, length};
}

rxb_verdict rxb_distinguish(rxb_arena *arena, const rxb_nfa *first, const rxb_nfa *second,
                            rxb_word *word) {
    rxb_narrow(arena, (uint64_t)first->states + second->states, "states");
    const side sides[] = {{first, 0, 0}, {second, first->states, rxb_label_count(first->alphabet)}};
    const rxb_minterms minterms = joint_minterms(arena, sides);
    rxb_key_table pairs = rxb_key_table_for(arena, first->states);
    rxb_moves moves = rxb_start_moves(arena, &minterms);
    rxb_arcs back = {0};
    rxb_intern_key(&pairs, rxb_pair(0, first->states));
    RXB_PUSH(arena, back, (rxb_arc){0});
    for (uint32_t pair = 0; pair < pairs.count; pair++) {
        const bool in_first = leave(&moves, &minterms, sides[0], rxb_high(pairs.keys[pair]));
        if (leave(&moves, &minterms, sides[1], rxb_low(pairs.keys[pair])) != in_first) {
            *word = trace_back(arena, &minterms, back.at, pair);
            return in_first ? RXB_ONLY_IN_FIRST : RXB_ONLY_IN_SECOND;
        }
        while (rxb_take_moves(&moves)) {
            const uint32_t low = moves.targets.at[0],
                           high = moves.targets.at[moves.targets.count - 1];
            const uint64_t next = rxb_pair(low < first->states ? low : RXB_NONE,
                                           high >= first->states ? high : RXB_NONE);
            if (rxb_intern_key(&pairs, next) == back.count)
                RXB_PUSH(arena, back, (rxb_arc){moves.minterm, pair});
        }
    }
    return RXB_SAME_LANGUAGE;
}

static bool same_items(const void *first, const void *second, size_t count, size_t size) {
    return count == 0 || memcmp(first, second, count * size) == 0;
}

static bool identical_alphabets(const rxb_alphabet *first, const rxb_alphabet *second) {
    return first->ends.count == second->ends.count &&
           same_items(first->ends.at, second->ends.at, first->ends.count, sizeof(uint32_t)) &&
           same_items(first->ranges.at, second->ranges.at, first->ranges.count, sizeof(rxb_range));
}

bool rxb_identical_automata(const rxb_nfa *first, const rxb_nfa *second) {
    return first->states == second->states && first->transitions == second->transitions &&
           identical_alphabets(first->alphabet, second->alphabet) &&
           same_items(first->final, second->final, first->states, sizeof *first->final) &&
           same_items(first->first, second->first, first->states, sizeof *first->first) &&
           same_items(first->arcs, second->arcs, first->transitions, sizeof *first->arcs);
}
