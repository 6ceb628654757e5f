/* The subset construction for the smallest automata, where setting up a table that can grow would
 * take as long as filling it. */
#include "base/word_table.h"
#include "dfa/parts/bit_automaton.h"

rxb_nfa *rxb_determinize_few(rxb_arena *arena, const rxb_bit_automaton *bits) {
    const uint32_t letters = bits->letters,
                   most = rxb_clamp(2 * (uint64_t)bits->states + 4, 0, RXB_FEW_WORDS - 1);
    const size_t mark = rxb_mark(arena);
    rxb_nfa *const dfa = rxb_new_nfa(arena, NULL, most);
    rxb_arc *const arcs = RXB_NEW(arena, rxb_arc, (size_t)most * letters);
    uint32_t count = 0;
    rxb_word_table table;
    rxb_clear_words(&table);
    rxb_intern_word(&table, bits->initial[0]);
    for (uint32_t state = 0; state < table.count; state++) {
        uint64_t members = table.at[state], sum[RXB_WORD_BITS];
        dfa->final[state] = (members & bits->final[0]) != 0;
        const uint32_t first = rxb_take_bit(&members);
        const uint64_t *row = bits->rows + (size_t)first * letters;
        uint64_t reads = bits->reads[first];
        for (; members; row = sum) {
            const uint32_t member = rxb_take_bit(&members);
            reads |= bits->reads[member];
            for (uint32_t letter = 0; letter < letters; letter++)
                sum[letter] = row[letter] | bits->rows[(size_t)member * letters + letter];
        }
        while (reads) {
            const uint32_t letter = rxb_take_bit(&reads),
                           target = rxb_intern_word(&table, row[letter]);
            if (target == most) {
                rxb_rewind(arena, mark);
                return NULL;
            }
            arcs[count++] = (rxb_arc){letter, target};
        }
        dfa->first[state + 1] = count;
    }
    dfa->states = table.count;
    dfa->transitions = count;
    dfa->arcs = arcs;
    return dfa;
}
