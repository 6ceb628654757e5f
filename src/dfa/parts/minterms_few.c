/* The minterms of a pattern's few labels, with hardly a branch: on a small pattern, the general way
 * takes longer than the automaton. A sweep over the range ends keeps the labels that are open as
 * bits, and pieces with the same bits are one minterm. */
#include "base/bits.h"
#include "base/utf8.h"
#include "base/word_table.h"
#include "dfa/parts/minterms.h"

enum { MOST_ENDS = RXB_FEW_WORDS, LABEL_BITS = 6, LANES = 8 };

/* (letter, label) for each end of a range, ascending. An end's place is the number of smaller ones,
 * which the compiler counts several at a time. */
static bool sort_ends(const rxb_alphabet *alphabet, int32_t *sorted) {
    const uint32_t count = 2 * alphabet->ranges.count, padded = (count + LANES - 1) / LANES * LANES;
    int32_t ends[MOST_ENDS + LANES];
    rxb_letter any = 0;
    for (uint32_t i = 0, label = 0; i < count; i += 2) {
        const rxb_range range = alphabet->ranges.at[i / 2];
        any |= range.last;
        ends[i] = (int32_t)(range.first << LABEL_BITS | label);
        ends[i + 1] = (int32_t)((range.last + 1) << LABEL_BITS | label);
        label += alphabet->ends.at[label] == i / 2 + 1;
    }
    if (any > 2 * (rxb_letter)RXB_LAST_CODE_POINT)
        return false;
    for (uint32_t i = 0; i < LANES; i++)
        ends[count + i] = INT32_MAX;
    for (uint32_t first = 0; first < padded; first += LANES) {
        int32_t place[LANES] = {0};
        for (uint32_t other = 0; other < count; other++)
            for (uint32_t i = 0; i < LANES; i++)
                place[i] += ends[other] < ends[first + i];
        for (uint32_t i = 0; i < LANES; i++)
            sorted[place[i]] = ends[first + i];
    }
    sorted[count] = INT32_MAX;
    return true;
}

/* Returns the number of pieces, and fills `open` by piece. */
static uint32_t cut(const int32_t *ends, uint32_t count, rxb_letter *cuts, uint64_t *open) {
    uint32_t made = 0;
    uint64_t labels = 0;
    for (uint32_t i = 0; i < count; i++) {
        open[made] = labels ^= rxb_bit((uint32_t)ends[i]);
        cuts[made] = (rxb_letter)(ends[i] >> LABEL_BITS);
        made += ends[i] >> LABEL_BITS != ends[i + 1] >> LABEL_BITS;
    }
    return made - 1;
}

bool rxb_find_few_minterms(rxb_arena *arena, const rxb_alphabet *alphabet, rxb_minterms *minterms) {
    const uint32_t label_count = rxb_label_count(alphabet), end_count = 2 * alphabet->ranges.count;
    int32_t ends[MOST_ENDS + 1];
    if (label_count == 0 || alphabet->ranges.count > MOST_ENDS / 2 || !sort_ends(alphabet, ends))
        return false;
    uint64_t open[MOST_ENDS];
    minterms->cuts = RXB_NEW(arena, rxb_letter, end_count);
    minterms->piece_count = cut(ends, end_count, minterms->cuts, open);
    minterms->of_piece = RXB_NEW(arena, uint32_t, minterms->piece_count);
    rxb_word_table labels;
    rxb_clear_words(&labels);
    rxb_intern_word(&labels, 0); /* so a piece in no label gets RXB_NONE */
    for (uint32_t piece = 0; piece < minterms->piece_count; piece++)
        minterms->of_piece[piece] = rxb_intern_word(&labels, open[piece]) - 1;
    const uint32_t count = minterms->count = labels.count - 1;
    uint32_t *const first = RXB_NEW(arena, uint32_t, label_count + 1);
    uint32_t *const members = RXB_NEW(arena, uint32_t, (size_t)label_count * count + 1), listed = 0;
    for (uint32_t label = 0; label < label_count; label++) {
        first[label] = listed;
        for (uint32_t minterm = 0; minterm < count; minterm++) {
            members[listed] = minterm;
            listed += (uint32_t)(labels.at[minterm + 1] >> label & 1);
        }
    }
    first[label_count] = listed;
    minterms->by_label = (rxb_groups){first, members};
    return true;
}
