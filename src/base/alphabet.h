/* Letters and labels. A label is a set of letters: one letter, or a class of the regex syntax. */
#ifndef RXB_BASE_ALPHABET_H
#define RXB_BASE_ALPHABET_H

#include "base/options.h"
#include "base/text.h"
#include "base/vector.h"

/* A code point in the low half. The high half is 0, or one more than the index, as in a_12. */
typedef uint64_t rxb_letter;

static inline rxb_letter rxb_indexed_letter(uint32_t code, uint32_t index) {
    return ((uint64_t)index + 1) << 32 | code;
}

typedef struct {
    rxb_letter first, last; /* both included */
} rxb_range;

/* Ascending ranges that neither overlap nor touch. Never empty. */
typedef struct {
    const rxb_range *at;
    uint32_t count;
} rxb_label;

/* Labels are distinct as sets, but classes may overlap. */
typedef struct {
    rxb_syntax syntax; /* how letters and words are spelled; with RXB_DELIMITED they are bytes */
    RXB_VECTOR(rxb_range) ranges;
    rxb_indices ends; /* by label; ends.count is the number of labels */
} rxb_alphabet;

static inline uint32_t rxb_label_count(const rxb_alphabet *alphabet) {
    return alphabet->ends.count;
}

static inline rxb_label rxb_label_at(const rxb_alphabet *alphabet, uint32_t label) {
    const uint32_t begin = label ? alphabet->ends.at[label - 1] : 0;
    return (rxb_label){alphabet->ranges.at + begin, alphabet->ends.at[label] - begin};
}

/* Appends a label, which the caller knows to be new, and returns its number. */
uint32_t rxb_add_label(rxb_arena *arena, rxb_alphabet *alphabet, rxb_label label);

bool rxb_label_holds(rxb_label label, rxb_letter letter);

/* As the alphabet's syntax spells it, without white space or control characters. */
void rxb_append_label(rxb_text *text, const rxb_alphabet *alphabet, uint32_t label);

typedef struct {
    const rxb_letter *at;
    uint32_t length;
} rxb_word;

/* For people to read: a control character, a surrogate, a backslash or a byte beyond ASCII shows
 * as \x{..}. */
void rxb_append_word(rxb_text *text, rxb_syntax syntax, rxb_word word);

#endif
