#include "bench/hunt/stock.h"

#include <math.h>

/* At a small size there may be no new sketch left. */
enum { MOST_REPEATS = 50 };

/* The better of two drawn. */
static const specimen *any_parent(const hunt_stock *stock, const variation *v) {
    const uint32_t one = gen_below(v->random, stock->count),
                   other = gen_below(v->random, stock->count);
    return &stock->best[one < other ? one : other];
}

typedef enum { CHILD, FRESH, PAIR, ORIGINS } origin;

/* They take turns, as far as there are parents and pumps. */
static origin origin_at(const hunt_stock *stock, const variation *v, uint32_t index) {
    const origin own = (origin)(index % (v->grammar->pumps ? ORIGINS : PAIR));
    return own == CHILD && stock->count == 0 ? FRESH : own;
}

static specimen conceive(const hunt_stock *stock, const variation *v, origin from) {
    if (from != CHILD)
        return (specimen){.sketch = from == PAIR ? vary_pair(v) : vary_fresh(v)};
    const specimen *const parent = any_parent(stock, v);
    const sketch mate = any_parent(stock, v)->sketch;
    sketch child = parent->sketch;
    do
        child = vary_child(v, child, mate);
    while (gen_below(v->random, 3) == 0);
    return (specimen){.sketch = child, .discount = parent->discount, .is_child = true};
}

static bool is_new(hunt_stock *stock, sketch s) {
    const uint32_t known = stock->met.count;
    return rxb_intern_key(&stock->met, rxb_hash_bytes(s.at, s.count * sizeof *s.at, 0)) == known;
}

specimen *stock_breed(hunt_stock *stock, const variation *v, uint32_t count) {
    specimen *const brood = RXB_NEW(v->arena, specimen, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t repeats = 0;
        do
            brood[i] = conceive(stock, v, origin_at(stock, v, i));
        while (!is_new(stock, brood[i].sketch) && ++repeats < MOST_REPEATS);
    }
    return brood;
}

/* On a tie the newcomer goes first, so that a search can drift across level ground. */
void stock_offer(hunt_stock *stock, specimen it) {
    if (isnan(it.score) ||
        (stock->count == STOCK_SIZE && it.score < stock->best[STOCK_SIZE - 1].score))
        return;
    const size_t bytes = it.sketch.count * sizeof *it.sketch.at;
    it.sketch.at = memcpy(RXB_NEW(stock->met.arena, char, bytes), it.sketch.at, bytes);
    stock->count += stock->count < STOCK_SIZE;
    uint32_t rank = stock->count - 1;
    for (; rank > 0 && stock->best[rank - 1].score <= it.score; rank--)
        stock->best[rank] = stock->best[rank - 1];
    stock->best[rank] = it;
}

specimen stock_take(hunt_stock *stock, uint32_t rank) {
    const specimen taken = stock->best[rank];
    memmove(&stock->best[rank], &stock->best[rank + 1], (--stock->count - rank) * sizeof taken);
    return taken;
}
