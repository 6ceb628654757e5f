/* The subset construction from right to left, on the positions as the bits of one word. A subset
 * holds the positions that may be read next, and bit 0 if the word may begin there. */
#include "base/word_table.h"
#include "dfa/parts/bit_automaton.h"

enum { START = 1 };

typedef struct {
    uint64_t before[RXB_WORD_BITS]; /* by position: Follow, turned round */
    uint32_t label[RXB_WORD_BITS];
    uint64_t last;
} positions;

/* Bit 0 of both sets says whether it holds the empty word. */
typedef struct {
    uint64_t first, last;
} ends;

static inline void precede(positions *p, uint64_t from, uint64_t to) {
    for (to &= ~(uint64_t)START; to;)
        p->before[rxb_take_bit(&to)] |= from;
}

static void find_positions(rxb_arena *arena, const rxb_word_expr *expr, positions *p) {
    ends *waiting = RXB_NEW(arena, ends, expr->count / 2 + 1), now = {0};
    for (uint32_t i = 0, position = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_LETTER) {
            *waiting++ = now;
            p->before[++position] = 0;
            p->label[position] = node.label;
            now.first = now.last = rxb_bit(position);
        } else if (node.op == RXB_PRODUCT) {
            const ends left = *--waiting;
            precede(p, left.last & ~(uint64_t)START, now.first);
            now.first = (left.first & ~(uint64_t)START) | (now.first & -(left.first & START));
            now.last = (now.last & ~(uint64_t)START) | (left.last & -(now.last & START));
        } else if (node.op == RXB_UNION) {
            now.first |= (--waiting)->first;
            now.last |= waiting->last;
        } else if (node.op == RXB_STAR) {
            precede(p, now.last & ~(uint64_t)START, now.first);
            now = (ends){now.first | START, now.last | START};
        } else {
            *waiting++ = now;
            now = (ends){START, START};
        }
    }
    precede(p, START, now.first);
    p->last = now.last;
}

bool rxb_codeterminize(rxb_arena *arena, const rxb_word_expr *expr, const rxb_minterms *minterms,
                       rxb_bit_automaton *bits, uint64_t *explored) {
    const uint32_t letters = minterms->count,
                   most = rxb_clamp(2 * (uint64_t)expr->width + 4, 0, RXB_WORD_BITS);
    if (expr->width >= RXB_WORD_BITS || letters > RXB_WORD_BITS)
        return false;
    positions p;
    find_positions(arena, expr, &p);
    uint64_t *const reads = RXB_ZEROS(arena, uint64_t, (size_t)most * (letters + 1) + letters);
    uint64_t *const successor = reads + most, *const rows = successor + letters, initial = 0;
    rxb_word_table table;
    rxb_clear_words(&table);
    rxb_intern_word(&table, p.last);
    for (uint32_t state = 0; state < table.count; state++) {
        uint64_t members = table.at[state] & ~(uint64_t)START, read = 0;
        initial |= (table.at[state] & START) << state;
        while (members) {
            const uint32_t position = rxb_take_bit(&members);
            const rxb_list own = rxb_minterms_of(minterms, p.label[position]);
            for (uint32_t i = 0; i < own.count; i++) {
                successor[own.at[i]] |= p.before[position];
                read |= rxb_bit(own.at[i]);
            }
        }
        while (read) {
            const uint32_t letter = rxb_take_bit(&read),
                           target = rxb_intern_word(&table, successor[letter]);
            if (target == most) {
                *explored += table.count;
                return false;
            }
            successor[letter] = 0;
            rows[(size_t)target * letters + letter] |= rxb_bit(state);
            reads[target] |= rxb_bit(letter);
        }
    }
    *explored += table.count;
    *bits = (rxb_bit_automaton){table.count, letters, 1, rows, reads, {initial}, {1}};
    return true;
}
