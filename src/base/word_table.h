/* Interning of at most 128 words, in a table that lives on the stack. */
#ifndef RXB_BASE_WORD_TABLE_H
#define RXB_BASE_WORD_TABLE_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { RXB_FEW_WORDS = 128 };

typedef struct {
    uint64_t at[RXB_FEW_WORDS + 1]; /* by number */
    uint8_t slots[UINT8_MAX + 1];
    uint32_t count;
} rxb_word_table;

static inline void rxb_clear_words(rxb_word_table *table) {
    memset(table->slots, UINT8_MAX, sizeof table->slots);
    table->count = 0;
}

/* A free slot reads as the fresh word, so only a collision branches. */
static inline uint32_t rxb_intern_word(rxb_word_table *table, uint64_t word) {
    const uint32_t fresh = table->count;
    table->at[fresh] = word;
    for (uint8_t slot = (uint8_t)(word * 0x9e3779b97f4a7c15U >> 56);; slot++) {
        const uint32_t number = table->slots[slot] < fresh ? table->slots[slot] : fresh;
        if (__builtin_expect(table->at[number] == word, true)) {
            table->slots[slot] = (uint8_t)number;
            table->count = fresh + (number == fresh);
            return number;
        }
    }
}

#endif
