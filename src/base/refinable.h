/* A partition that is refined by marking elements and splitting them off, in time that follows the
 * marks. Valmari and Lehtinen, Efficient minimization of DFAs with partial transition functions,
 * STACS 2008. */
#ifndef RXB_BASE_REFINABLE_H
#define RXB_BASE_REFINABLE_H

#include "base/partition.h"

/* An element alone in its block can never move again, and has RXB_NONE for a place. */
typedef struct {
    uint32_t block, place;
} rxb_location;

/* elements[first] up to elements[past], the marked ones before `unmarked`. */
typedef struct {
    uint32_t first, unmarked, past;
} rxb_block;

typedef struct {
    uint32_t *elements;
    rxb_location *locations;
    rxb_block *blocks;
    uint32_t block_count;
    uint32_t *touched; /* the blocks that have a mark; their count is the caller's */
} rxb_refinable;

static inline bool rxb_is_alone(const rxb_refinable *p, uint32_t element) {
    return p->locations[element].place == RXB_NONE;
}

static inline void rxb_settle_if_alone(rxb_refinable *p, uint32_t first, uint32_t past) {
    if (past - first == 1)
        p->locations[p->elements[first]].place = RXB_NONE;
}

static inline uint32_t rxb_add_block(rxb_refinable *p, uint32_t first, uint32_t past) {
    const uint32_t number = p->block_count++;
    p->blocks[number] = (rxb_block){first, first, past};
    for (uint32_t place = first; place < past; place++)
        p->locations[p->elements[place]].block = number;
    rxb_settle_if_alone(p, first, past);
    return number;
}

/* A block for the elements without the flag and then one for those with it, unless it is empty.
 * `elements` has room for them all. */
static inline rxb_refinable rxb_start_refining(rxb_arena *arena, uint32_t *elements,
                                               const uint8_t *flags, uint32_t size) {
    rxb_refinable p = {elements, RXB_NEW(arena, rxb_location, size),
                       RXB_NEW(arena, rxb_block, size),
                       .touched = RXB_NEW(arena, uint32_t, size / 2)};
    uint32_t others = 0;
    for (uint32_t element = 0; element < size; element++)
        others += !flags[element];
    uint32_t next[2] = {0, others};
    for (uint32_t element = 0; element < size; element++) {
        const uint32_t place = next[flags[element] != 0]++;
        elements[place] = element;
        p.locations[element].place = place;
    }
    if (others > 0)
        rxb_add_block(&p, 0, others);
    if (others < size)
        rxb_add_block(&p, others, size);
    return p;
}

/* It must not be marked yet. Returns the new count of touched blocks. */
static inline uint32_t rxb_mark_element(rxb_refinable *p, uint32_t element, uint32_t touched) {
    const rxb_location from = p->locations[element];
    if (from.place == RXB_NONE)
        return touched;
    rxb_block *const home = &p->blocks[from.block];
    const uint32_t to = home->unmarked++, displaced = p->elements[to];
    if (to == home->first)
        p->touched[touched++] = from.block;
    p->elements[from.place] = displaced;
    p->locations[displaced].place = from.place;
    p->elements[to] = element;
    p->locations[element].place = to;
    return touched;
}

/* Of a touched block: the smaller part becomes the block returned. RXB_NONE if all was marked. */
static inline uint32_t rxb_split_block(rxb_refinable *p, uint32_t block) {
    rxb_block *const whole = &p->blocks[block];
    const rxb_block old = *whole;
    whole->unmarked = old.first;
    if (old.unmarked == old.past)
        return RXB_NONE;
    uint32_t part;
    if (old.unmarked - old.first <= old.past - old.unmarked) {
        whole->first = whole->unmarked = old.unmarked;
        part = rxb_add_block(p, old.first, old.unmarked);
    } else {
        whole->past = old.unmarked;
        part = rxb_add_block(p, old.unmarked, old.past);
    }
    rxb_settle_if_alone(p, whole->first, whole->past);
    return part;
}

/* Writes each element's block over `elements`. */
static inline rxb_partition rxb_finish_refining(const rxb_refinable *p, uint32_t size) {
    for (uint32_t element = 0; element < size; element++)
        p->elements[element] = p->locations[element].block;
    return (rxb_partition){p->elements, size, p->block_count};
}

#endif
