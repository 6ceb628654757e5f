/* The subset construction on rows of bits. `words` is a constant in all that is inlined here. */
#include "base/hash.h"
#include "base/mask.h"
#include "dfa/parts/bit_automaton.h"

/* Once the table outgrows the cache, the successors of a batch of subsets are looked up together,
 * so that their misses overlap. Short rows are then also summed beforehand, for each value of each
 * byte of a set. */
enum { CACHED_SUBSETS = 1 << 12, BATCH = 32, LONGEST_SUMMED_ROW = 32, BYTE_VALUES = 256 };

typedef struct {
    uint32_t number, hash;
} slot;

typedef struct {
    rxb_arena *arena;
    const rxb_bit_automaton *bits;
    uint64_t *room; /* for one row */
    uint64_t *sets;
    uint32_t count, capacity;
    slot *slots;
    size_t mask;
    rxb_draft dfa;
    uint32_t first_state; /* that of subset 0 */
    uint64_t *sums;       /* by byte and value: a row */
    uint64_t *successors; /* a row for each subset of a batch */
    uint64_t *explored;
} search;

RXB_INLINED uint32_t hash_of(const uint64_t *set, size_t words) {
    return (uint32_t)XXH3_64bits(set, words * sizeof *set);
}

static void make_room(search *s, uint64_t subsets) {
    const size_t slot_count = rxb_slots_for(rxb_narrow(s->arena, subsets, "states"));
    slot *const slots = rxb_alloc_filled(s->arena, slot_count, sizeof *slots, 0xff);
    for (const slot *old = s->slots; old && old <= s->slots + s->mask; old++) {
        if (old->number == RXB_NONE)
            continue;
        size_t place = old->hash & (slot_count - 1);
        while (slots[place].number != RXB_NONE)
            place = (place + 1) & (slot_count - 1);
        slots[place] = *old;
    }
    s->slots = slots;
    s->mask = slot_count - 1;
    s->sets = rxb_resize(s->arena, s->sets, s->capacity, slot_count / 2,
                         s->bits->words * sizeof *s->sets);
    s->capacity = rxb_narrow(s->arena, slot_count / 2, "states");
}

RXB_INLINED uint32_t intern(search *s, const uint64_t *set, uint32_t hash, size_t words) {
    size_t place = hash & s->mask;
    for (; s->slots[place].number != RXB_NONE; place = (place + 1) & s->mask) {
        const slot held = s->slots[place];
        if (held.hash == hash &&
            memcmp(s->sets + held.number * words, set, words * sizeof *set) == 0)
            return held.number;
    }
    memcpy(s->sets + s->count * words, set, words * sizeof *set);
    s->slots[place] = (slot){s->count, hash};
    return s->count++;
}

RXB_INLINED void end_state(search *s, uint32_t state, size_t words) {
    uint64_t final = 0;
    for (size_t word = 0; word < words; word++)
        final |= s->sets[state * words + word] & s->bits->final[word];
    rxb_end_state(s->arena, &s->dfa, final != 0);
}

RXB_INLINED void expand(search *s, uint32_t state, size_t words) {
    const uint64_t *row;
    rxb_arc *to = s->dfa.arcs.at + s->dfa.arcs.count;
    for (uint64_t reads = rxb_step_set(s->bits, s->sets + state * words, words, s->room, &row);
         reads;) {
        const uint32_t letter = rxb_take_bit(&reads);
        const uint64_t *const set = row + letter * words;
        *to++ = (rxb_arc){letter, s->first_state + intern(s, set, hash_of(set, words), words)};
    }
    s->dfa.arcs.count = (uint32_t)(to - s->dfa.arcs.at);
    end_state(s, state, words);
}

static void prepare_batches(search *s) {
    const size_t row_words = (size_t)s->bits->letters * s->bits->words,
                 bytes = (s->bits->states + 7) / 8;
    s->successors = RXB_NEW(s->arena, uint64_t, BATCH * row_words);
    s->sums = RXB_ZEROS(s->arena, uint64_t, bytes * BYTE_VALUES * row_words);
    for (size_t state = 0; state < s->bits->states; state++) {
        uint64_t *const lower = s->sums + state / 8 * BYTE_VALUES * row_words;
        const size_t known = row_words << state % 8;
        for (size_t i = 0; i < known; i++)
            lower[known + i] = lower[i] | s->bits->rows[state * row_words + i % row_words];
    }
}

/* Returns whether there is one. */
RXB_INLINED bool sum_successor(const search *s, const uint64_t *subset, uint32_t letter,
                               uint64_t *successor, size_t words) {
    const size_t row_words = s->bits->letters * words, bytes = (s->bits->states + 7) / 8;
    const uint64_t *table = s->sums + letter * words;
    uint64_t sum[RXB_MOST_SET_WORDS] = {0}, any = 0;
    for (size_t byte = 0; byte < bytes; byte++, table += BYTE_VALUES * row_words) {
        const size_t value = subset[byte / 8] >> byte % 8 * 8 & UINT8_MAX;
        for (size_t word = 0; word < words; word++)
            sum[word] |= table[value * row_words + word];
    }
    for (size_t word = 0; word < words; word++)
        any |= successor[word] = sum[word];
    return any != 0;
}

/* An arc first holds its target's hash. */
RXB_INLINED void expand_batch(search *s, uint32_t first, size_t words) {
    const uint32_t begin = s->dfa.arcs.count;
    uint64_t *next = s->successors;
    for (uint32_t state = first; state < first + BATCH; state++) {
        for (uint32_t letter = 0; letter < s->bits->letters; letter++) {
            if (!sum_successor(s, s->sets + state * words, letter, next, words))
                continue;
            const uint32_t hash = hash_of(next, words);
            __builtin_prefetch(&s->slots[hash & s->mask]);
            s->dfa.arcs.at[s->dfa.arcs.count++] = (rxb_arc){letter, hash};
            next += words;
        }
        end_state(s, state, words);
    }
    next = s->successors;
    for (uint32_t i = begin; i < s->dfa.arcs.count; i++, next += words)
        s->dfa.arcs.at[i].target =
            s->first_state + intern(s, next, s->dfa.arcs.at[i].target, words);
}

RXB_INLINED rxb_nfa *determinize(search s, const uint64_t *waiting, uint32_t count,
                                 uint32_t most_states, size_t words) {
    rxb_arena *const arena = s.arena;
    const uint32_t letters = s.bits->letters;
    s.first_state = s.dfa.final.count;
    s.room = RXB_NEW(arena, uint64_t, letters * words);
    make_room(&s, (uint64_t)count + 2 * (uint64_t)s.bits->states + letters);
    for (const uint64_t *set = waiting; set < waiting + count * words; set += words)
        intern(&s, set, hash_of(set, words), words);
    for (uint32_t state = 0; state < s.count; state = s.dfa.final.count - s.first_state) {
        if (s.count > most_states) {
            *s.explored += s.count;
            return NULL;
        }
        const bool batched = s.count > CACHED_SUBSETS && s.count - state >= BATCH &&
                             letters * words <= LONGEST_SUMMED_ROW;
        const uint32_t most_arcs = batched ? BATCH * letters : letters;
        RXB_RESERVE(arena, s.dfa.arcs, most_arcs);
        if (most_arcs > s.capacity - s.count)
            make_room(&s, (uint64_t)s.count + most_arcs);
        if (batched && !s.sums)
            prepare_batches(&s);
        if (batched)
            expand_batch(&s, state, words);
        else
            expand(&s, state, words);
    }
    *s.explored += s.count;
    return rxb_draft_dfa(arena, &s.dfa);
}

static rxb_nfa *run(search s, const uint64_t *waiting, uint32_t count, uint32_t most_states) {
    switch (s.bits->words) {
    case 1:
        return determinize(s, waiting, count, most_states, 1);
    case 2:
        return determinize(s, waiting, count, most_states, 2);
    default:
        return determinize(s, waiting, count, most_states, RXB_MOST_SET_WORDS);
    }
}

rxb_nfa *rxb_determinize_rows(rxb_arena *arena, const rxb_bit_automaton *bits, uint32_t most_states,
                              uint64_t *explored) {
    const uint32_t likely_states = 2 * bits->states + bits->letters;
    search s = {arena, .bits = bits};
    s.explored = explored;
    rxb_reserve_draft(arena, &s.dfa, likely_states, 4 * likely_states);
    return run(s, bits->initial, 1, most_states);
}

rxb_nfa *rxb_continue_on_rows(rxb_arena *arena, const rxb_bit_automaton *bits, rxb_draft begun,
                              const uint64_t *waiting, uint32_t count) {
    return run((search){arena, bits, .dfa = begun, .explored = &(uint64_t){0}}, waiting, count,
               RXB_NONE);
}
