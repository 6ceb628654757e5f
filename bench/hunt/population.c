#include "bench/hunt/population.h"

#include <math.h>

/* At a small size there may be no new sketch left. */
enum { MOST_REPEATS = 50 };

/* The better of two drawn. */
static const candidate *any_parent(const hunt_population *population, const variation *v) {
    const uint32_t one = gen_below(v->random, population->count),
                   other = gen_below(v->random, population->count);
    return &population->best[one < other ? one : other];
}

typedef enum { CHILD, FRESH, PAIR, ORIGINS } origin;

/* They take turns, as far as there are parents and pumps. */
static origin origin_at(const hunt_population *population, const variation *v, uint32_t index) {
    const origin own = (origin)(index % (v->grammar->pumps ? ORIGINS : PAIR));
    return own == CHILD && population->count == 0 ? FRESH : own;
}

static candidate conceive(const hunt_population *population, const variation *v, origin from) {
    if (from != CHILD)
        return (candidate){.sketch = from == PAIR ? vary_pair(v) : vary_fresh(v)};
    const candidate *const parent = any_parent(population, v);
    const sketch mate = any_parent(population, v)->sketch;
    sketch child = parent->sketch;
    do
        child = vary_child(v, child, mate);
    while (gen_below(v->random, 3) == 0);
    return (candidate){.sketch = child, .discount = parent->discount, .is_child = true};
}

static bool is_new(hunt_population *population, sketch s) {
    const uint32_t known = population->met.count;
    return rxb_intern_key(&population->met, rxb_hash_bytes(s.at, s.count * sizeof *s.at, 0)) ==
           known;
}

candidate *population_breed(hunt_population *population, const variation *v, uint32_t count) {
    candidate *const generation = RXB_NEW(v->arena, candidate, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t repeats = 0;
        do
            generation[i] = conceive(population, v, origin_at(population, v, i));
        while (!is_new(population, generation[i].sketch) && ++repeats < MOST_REPEATS);
    }
    return generation;
}

/* On a tie the newcomer goes first, so that a search can drift across level ground. */
void population_offer(hunt_population *population, candidate it) {
    if (isnan(it.score) || (population->count == POPULATION_SIZE &&
                            it.score < population->best[POPULATION_SIZE - 1].score))
        return;
    const size_t bytes = it.sketch.count * sizeof *it.sketch.at;
    it.sketch.at = memcpy(RXB_NEW(population->met.arena, char, bytes), it.sketch.at, bytes);
    population->count += population->count < POPULATION_SIZE;
    uint32_t rank = population->count - 1;
    for (; rank > 0 && population->best[rank - 1].score <= it.score; rank--)
        population->best[rank] = population->best[rank - 1];
    population->best[rank] = it;
}

candidate population_take(hunt_population *population, uint32_t rank) {
    const candidate taken = population->best[rank];
    memmove(&population->best[rank], &population->best[rank + 1],
            (--population->count - rank) * sizeof taken);
    return taken;
}
