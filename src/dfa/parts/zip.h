/* Walking two rows of arcs side by side. */
#ifndef RXB_DFA_PARTS_ZIP_H
#define RXB_DFA_PARTS_ZIP_H

#include "automaton/automaton.h"

/* Ascending by label. A label that is missing leads to 0, the empty language. */
typedef struct {
    const rxb_arc *at;
    uint32_t count;
} rxb_row;

typedef struct {
    uint32_t label, left, right;
} rxb_arc_pair;

typedef RXB_VECTOR(rxb_arc_pair) rxb_arc_pairs;

/* Fills `pairs` with each label that either row has. The rows may move afterwards. */
static inline void rxb_zip(rxb_arena *arena, rxb_arc_pairs *pairs, rxb_row left, rxb_row right) {
    pairs->count = 0;
    RXB_RESERVE(arena, *pairs, (uint64_t)left.count + right.count);
    for (uint32_t i = 0, j = 0; i < left.count || j < right.count;) {
        const uint32_t on_left = i < left.count ? left.at[i].label : RXB_NONE;
        const uint32_t on_right = j < right.count ? right.at[j].label : RXB_NONE;
        rxb_arc_pair *const pair = &pairs->at[pairs->count++];
        pair->label = on_left < on_right ? on_left : on_right;
        pair->left = on_left == pair->label ? left.at[i++].target : 0;
        pair->right = on_right == pair->label ? right.at[j++].target : 0;
    }
}

#endif
