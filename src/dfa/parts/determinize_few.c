/* The subset construction for the smallest automata, where setting up a table that can grow would
 * take as long as filling it. */
#include "base/word_table.h"
#include "dfa/parts/bit_automaton.h"

rxb_nfa *rxb_determinize_few(rxb_arena *arena, const rxb_bit_automaton *bits, uint64_t *explored) {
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
        dfa->final[state] = (table.at[state] & bits->final[0]) != 0;
        uint64_t room[RXB_WORD_BITS];
        const uint64_t *row;
        for (uint64_t reads = rxb_step_set(bits, &table.at[state], 1, room, &row); reads;) {
            const uint32_t letter = rxb_take_bit(&reads),
                           target = rxb_intern_word(&table, row[letter]);
            if (target == most) {
                *explored += table.count;
                rxb_rewind(arena, mark);
                return NULL;
            }
            arcs[count++] = (rxb_arc){letter, target};
        }
        dfa->first[state + 1] = count;
    }
    *explored += table.count;
    dfa->states = table.count;
    dfa->transitions = count;
    dfa->arcs = arcs;
    return dfa;
}
