/* The greatest fixed point of  above(p) &= pre_a(above(p'))  for each arc from p by a to p', as in
 * Henzinger, Henzinger and Kopke, FOCS 1995, but on rows of bits and without their counters. A row
 * is passed back whenever it has shrunk, at O(transitions) and a row for each arc into its state.
 */
#include "automaton/simulation.h"

#include "automaton/reverse.h"

/* An arc into a state, with those of its letters that lie in one chunk of 64. */
typedef struct {
    uint64_t letters;
    uint32_t chunk, source;
} entry;

typedef struct {
    rxb_simulation order;
    uint32_t *first_entry;
    RXB_VECTOR(entry) entries;
    bool *shrunk;
    uint32_t top; /* no state from here on has shrunk */

    uint64_t *reads; /* by state: the letters by which it enters the row in hand */
    uint32_t *readers, reader_count;
    uint64_t *allowed;
    uint32_t *chunk_done_in, pass;
} refinement;

static void add_letter(rxb_arena *arena, refinement *r, uint32_t begin, uint32_t source,
                       uint32_t letter) {
    const uint32_t chunk = letter / RXB_WORD_BITS;
    if (r->entries.count == begin || RXB_TOP(r->entries).chunk != chunk ||
        RXB_TOP(r->entries).source != source)
        RXB_PUSH(arena, r->entries, (entry){0, chunk, source});
    RXB_TOP(r->entries).letters |= rxb_bit(letter);
}

/* Returns the number of chunks. */
static uint32_t list_entries(rxb_arena *arena, refinement *r, const rxb_nfa *reversed,
                             const rxb_groups *letters) {
    for (uint32_t state = 0; state < reversed->states; state++) {
        const uint32_t begin = r->first_entry[state] = r->entries.count;
        for (uint32_t i = reversed->first[state]; i < reversed->first[state + 1]; i++) {
            const rxb_arc arc = reversed->arcs[i];
            const uint32_t itself = arc.label + 1; /* 0 for an empty move */
            const rxb_list own =
                letters ? rxb_group_at(*letters, arc.label) : (rxb_list){&itself, 1};
            for (uint32_t j = 0; j < own.count; j++)
                add_letter(arena, r, begin, arc.target, own.at[j]);
        }
    }
    r->first_entry[reversed->states] = r->entries.count;
    uint32_t chunks = 0;
    for (uint32_t i = 0; i < r->entries.count; i++)
        chunks = r->entries.at[i].chunk < chunks ? chunks : r->entries.at[i].chunk + 1;
    return chunks;
}

static uint64_t *row_of(const refinement *r, uint32_t state) {
    return r->order.above + (size_t)state * r->order.words;
}

static void find_readers(refinement *r, const uint64_t *row, uint32_t chunk) {
    uint32_t count = 0;
    for (uint32_t word = 0; word < r->order.words; word++)
        for (uint64_t bits = row[word]; bits;) {
            const uint32_t state = word * RXB_WORD_BITS + rxb_take_bit(&bits);
            for (uint32_t i = r->first_entry[state]; i < r->first_entry[state + 1]; i++) {
                const entry into = r->entries.at[i];
                if (into.chunk != chunk)
                    continue;
                r->readers[count] = into.source;
                count += r->reads[into.source] == 0;
                r->reads[into.source] |= into.letters;
            }
        }
    r->reader_count = count;
}

static void allow_readers_of(const refinement *r, uint64_t letters) {
    memset(r->allowed, 0, r->order.words * sizeof *r->allowed);
    for (uint32_t i = 0; i < r->reader_count; i++) {
        const uint32_t reader = r->readers[i];
        r->allowed[reader / RXB_WORD_BITS] |= (uint64_t)((letters & ~r->reads[reader]) == 0)
                                              << reader % RXB_WORD_BITS;
    }
}

static void restrict_row(refinement *r, uint32_t state) {
    uint64_t *const row = row_of(r, state), lost = 0;
    for (uint32_t word = 0, words = r->order.words; word < words; word++) {
        lost |= row[word] & ~r->allowed[word];
        row[word] &= r->allowed[word];
    }
    r->shrunk[state] |= lost != 0;
    r->top = lost && state >= r->top ? state + 1 : r->top;
}

static void pass_back(refinement *r, uint32_t state) {
    const entry *const end = r->entries.at + r->first_entry[state + 1];
    r->pass++;
    for (const entry *lead = r->entries.at + r->first_entry[state]; lead < end; lead++) {
        if (r->chunk_done_in[lead->chunk] == r->pass)
            continue;
        r->chunk_done_in[lead->chunk] = r->pass;
        find_readers(r, row_of(r, state), lead->chunk);
        uint64_t letters = 0;
        for (const entry *into = lead; into < end; into++) {
            if (into->chunk != lead->chunk)
                continue;
            if (into->letters != letters)
                allow_readers_of(r, letters = into->letters);
            restrict_row(r, into->source);
        }
        for (uint32_t i = 0; i < r->reader_count; i++)
            r->reads[r->readers[i]] = 0;
    }
}

static void start_from_finality(rxb_arena *arena, const refinement *r, const rxb_nfa *automaton) {
    const uint32_t words = r->order.words;
    uint64_t *const all = RXB_ZEROS(arena, uint64_t, words), *const final =
                                                                 RXB_ZEROS(arena, uint64_t, words);
    for (uint32_t state = 0; state < automaton->states; state++) {
        rxb_add_bit(all, state);
        if (automaton->final[state])
            rxb_add_bit(final, state);
    }
    for (uint32_t state = 0; state < automaton->states; state++)
        memcpy(row_of(r, state), automaton->final[state] ? final : all, words * sizeof *all);
}

rxb_simulation rxb_simulation_of(rxb_arena *arena, const rxb_nfa *automaton,
                                 const rxb_groups *letters) {
    const uint32_t states = automaton->states, words = rxb_words_for(states);
    const rxb_simulation order = {RXB_NEW(arena, uint64_t, (size_t)states * words), words};
    const size_t mark = rxb_mark(arena);
    refinement r = {.order = order,
                    .first_entry = RXB_NEW(arena, uint32_t, (size_t)states + 1),
                    .shrunk = rxb_alloc_filled(arena, states, sizeof(bool), true),
                    .top = states,
                    .reads = RXB_ZEROS(arena, uint64_t, states),
                    .readers = RXB_NEW(arena, uint32_t, (size_t)states + 1),
                    .allowed = RXB_NEW(arena, uint64_t, words)};
    const rxb_nfa *const reversed = rxb_reverse(arena, automaton);
    RXB_RESERVE(arena, r.entries, automaton->transitions + 1);
    const uint32_t chunks = list_entries(arena, &r, reversed, letters);
    r.chunk_done_in = RXB_ZEROS(arena, uint32_t, chunks);
    start_from_finality(arena, &r, automaton);
    /* Arcs mostly lead to higher states, so those are settled first. */
    while (r.top > 0) {
        const uint32_t state = --r.top;
        if (!r.shrunk[state])
            continue;
        r.shrunk[state] = false;
        pass_back(&r, state);
    }
    rxb_rewind(arena, mark);
    return order;
}
