/* Subsets as the bits of one word. A subset's successor by a letter is the union of its follow
 * sets, read from one table for each byte, cut down to the positions of that letter. */
#include "base/key_table.h"
#include "dfa/parts/determinize.h"
#include "dfa/parts/draft.h"

/* The successors of this many subsets are looked up together, so their cache misses overlap. */
enum { BATCH = 32 };

typedef uint64_t byte_table[256];

typedef struct {
    uint32_t letters;
    uint64_t *positions_of; /* by minterm */
    uint64_t final;
    uint32_t bytes;
    byte_table *follow;
} bit_automaton;

static bit_automaton tabulate(rxb_arena *arena, const rxb_nfa *nfa, const rxb_minterms *minterms) {
    bit_automaton bits = {.letters = minterms->count,
                          .positions_of = RXB_ZEROS(arena, uint64_t, minterms->count),
                          .bytes = (nfa->states + 7) / 8};
    bits.follow = RXB_NEW(arena, byte_table, bits.bytes);
    uint64_t labelled = 0;
    for (uint32_t state = 0; state < nfa->states; state++) {
        uint64_t follow = 0;
        for (uint32_t i = nfa->first[state]; i < nfa->first[state + 1]; i++) {
            const uint64_t target = (uint64_t)1 << nfa->arcs[i].target;
            const rxb_list letters = rxb_minterms_of(minterms, nfa->arcs[i].label);
            for (uint32_t j = 0; j < letters.count && !(labelled & target); j++)
                bits.positions_of[letters.at[j]] |= target;
            labelled |= target;
            follow |= target;
        }
        bits.final |= (uint64_t)nfa->final[state] << state;
        uint64_t *const table = bits.follow[state / 8];
        const uint32_t bit = 1U << state % 8;
        table[0] = 0;
        for (uint32_t lower = 0; lower < bit; lower++)
            table[bit + lower] = table[lower] | follow;
    }
    return bits;
}

static inline uint64_t follow_of(const bit_automaton *bits, uint64_t subset) {
    uint64_t follow = 0;
    for (uint32_t byte = 0; byte < bits->bytes; byte++, subset >>= 8)
        follow |= bits->follow[byte][subset & 0xff];
    return follow;
}

/* Writes the states from the draft's next one up to `past`. */
static void expand_batch(const bit_automaton *bits, rxb_key_table *subsets, rxb_draft *dfa,
                         uint32_t past, uint64_t *successors) {
    rxb_arena *const arena = subsets->arena;
    const uint32_t first_arc = dfa->arcs.count;
    RXB_RESERVE(arena, dfa->arcs, (uint64_t)(past - dfa->final.count) * bits->letters);
    for (uint32_t state = dfa->final.count; state < past; state++) {
        const uint64_t subset = subsets->keys[state], follow = follow_of(bits, subset);
        for (uint32_t letter = 0; letter < bits->letters; letter++) {
            const uint64_t successor = follow & bits->positions_of[letter];
            if (successor == 0)
                continue;
            __builtin_prefetch(&subsets->slots[rxb_hash_key(successor) & subsets->mask]);
            successors[dfa->arcs.count - first_arc] = successor;
            dfa->arcs.at[dfa->arcs.count++].label = letter;
        }
        rxb_end_state(arena, dfa, (subset & bits->final) != 0);
    }
    for (uint32_t i = first_arc; i < dfa->arcs.count; i++)
        dfa->arcs.at[i].target = rxb_intern_key(subsets, successors[i - first_arc]);
}

rxb_nfa *rxb_determinize_by_bits(rxb_arena *arena, const rxb_nfa *positions,
                                 const rxb_minterms *minterms) {
    const bit_automaton bits = tabulate(arena, positions, minterms);
    uint64_t *const successors = RXB_NEW(arena, uint64_t, (size_t)BATCH * bits.letters);
    rxb_key_table subsets = rxb_key_table_for(arena, positions->states);
    rxb_intern_key(&subsets, 1);
    rxb_draft dfa = {0};
    rxb_clear_draft(arena, &dfa);
    for (uint32_t done = 0; done < subsets.count; done = dfa.final.count)
        expand_batch(&bits, &subsets, &dfa,
                     subsets.count - done > BATCH ? done + BATCH : subsets.count, successors);
    return rxb_draft_dfa(arena, &dfa);
}
