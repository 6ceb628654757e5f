/* Bringing equal labels together in a short list, in time that does not depend on the alphabet.
 * Arcs that are made in that order can only repeat the latest arc into the same target. */
#ifndef RXB_WORD_PARTS_LABEL_ORDER_H
#define RXB_WORD_PARTS_LABEL_ORDER_H

#include "base/alphabet.h"

/* Items are numbered from 0 as they are added, and those of one label form a list. */
typedef struct {
    uint32_t *latest;  /* by label */
    uint32_t *earlier; /* by item */
    uint32_t *labels, label_count;
} rxb_label_order;

static inline rxb_label_order rxb_label_order_below(rxb_arena *arena, uint32_t labels,
                                                    uint32_t most_items) {
    rxb_label_order order = {.latest = RXB_NONES(arena, labels)};
    order.earlier = RXB_NEW(arena, uint32_t, most_items);
    order.labels = RXB_NEW(arena, uint32_t, (size_t)labels + 1);
    return order;
}

static inline rxb_label_order rxb_start_label_order(rxb_arena *arena, const rxb_alphabet *alphabet,
                                                    uint32_t most_items) {
    return rxb_label_order_below(arena, rxb_label_count(alphabet), most_items);
}

static inline void rxb_add_labelled(rxb_label_order *order, uint32_t item, uint32_t label) {
    order->labels[order->label_count] = label;
    order->label_count += order->latest[label] == RXB_NONE;
    order->earlier[item] = order->latest[label];
    order->latest[label] = item;
}

/* Takes out an item, and gives its label too. There is one while label_count is not 0. */
static inline uint32_t rxb_next_labelled(rxb_label_order *order, uint32_t *label) {
    *label = order->labels[order->label_count - 1];
    const uint32_t item = order->latest[*label];
    order->latest[*label] = order->earlier[item];
    order->label_count -= order->earlier[item] == RXB_NONE;
    return item;
}

#endif
