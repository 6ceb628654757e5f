/* Draws how many nodes have each arity, shuffles them, and rotates them into a tree.
 *
 * With w_r symbols of arity r, the trees that have n_r nodes of each arity are in proportion to the
 * product of w_r^n_r / n_r!. As the sums of n_r and of r n_r are fixed, w_r may be replaced by
 * t w_r x^r for any t and x, which makes the n_r independent Poisson variables, conditioned on
 * those two sums. So we draw n_r for r >= 2, solve for n_0 and n_1, and accept by their Poisson
 * weights. The law is exact for every t and x. Choosing them well only makes a trial succeed with a
 * probability that does not fall with the size. */
#include "gen/tree_shape.h"

enum { ARITIES = GEN_LARGEST_RANK + 1, POINT = 32 };

/* Fixed point, with POINT bits after it. */
typedef gen_wide fixed;
#define ONE ((fixed)1 << POINT)

typedef struct {
    uint32_t size;
    const uint32_t *symbols;
    fixed t, x;
} law;

static fixed times_rounded_up(fixed value, fixed x) {
    return (value * x + ONE - 1) >> POINT;
}

/* No less than t w_r x^r. */
static fixed rounded_mean(const law *l, uint32_t arity) {
    fixed mean = arity < l->size || arity < 2 ? l->t * l->symbols[arity] : 0;
    for (uint32_t k = 0; k < arity && mean > 0; k++)
        mean = times_rounded_up(mean, l->x);
    return mean;
}

/* The mean arity is to be 1, and the means are to add up to the size. */
static law tune(uint32_t size, const uint32_t *symbols) {
    law l = {size, symbols, ONE, 0};
    fixed nodes = rounded_mean(&l, 0);
    for (fixed bit = ONE / 2; bit > 0; bit /= 2) {
        fixed tried = 0, children = 0;
        l.x += bit;
        for (uint32_t arity = 0; arity < ARITIES; arity++) {
            const fixed mean = rounded_mean(&l, arity);
            tried += mean;
            children += arity * mean;
        }
        if (children * size > tried * (size - 1) && size > 1)
            l.x -= bit;
        else
            nodes = tried;
    }
    l.t = size * ONE * ONE / nodes;
    return l;
}

/* True with the Poisson weight of `count` over that of the mode, for the mean above / below.
 * The factors far from the mode are the smallest, so they come first. */
static bool poisson_keeps(gen_random *random, uint32_t count, gen_wide above, gen_wide below) {
    for (gen_wide k = count; k * below > above; k--)
        if (!gen_happens(random, above, k * below))
            return false;
    for (gen_wide k = (gen_wide)count + 1; k * below < above; k++)
        if (!gen_happens(random, k * below, above))
            return false;
    return true;
}

static uint32_t draw_poisson(gen_random *random, fixed mean, uint32_t most) {
    for (;;) {
        const uint32_t count = mean > 0 ? gen_below(random, most + 1) : 0;
        if (poisson_keeps(random, count, mean, ONE))
            return count;
    }
}

/* True with the exact mean over the rounded one, to the power `count`, which undoes the rounding.
 */
static bool survives_rounding(gen_random *random, const law *l, uint32_t arity, uint32_t count) {
    fixed mean = l->t * l->symbols[arity];
    for (uint32_t k = 0; k < arity && count > 0; k++) {
        const gen_wide exact = mean * l->x;
        mean = times_rounded_up(mean, l->x);
        for (uint32_t i = 0; i < count && exact < mean * ONE; i++)
            if (!gen_happens(random, exact, mean * ONE))
                return false;
    }
    return true;
}

static bool try_counts(gen_random *random, const law *l, uint32_t *count) {
    uint64_t children = 0, branching = 0;
    for (uint32_t arity = 2; arity < ARITIES; arity++) {
        count[arity] = draw_poisson(random, rounded_mean(l, arity), (l->size - 1) / arity);
        children += (uint64_t)arity * count[arity];
        branching += count[arity];
    }
    if (children >= l->size)
        return false;
    count[1] = (uint32_t)(l->size - 1 - children);
    count[0] = (uint32_t)(l->size - count[1] - branching);
    bool kept = poisson_keeps(random, count[0], l->t * l->symbols[0], ONE) &&
                poisson_keeps(random, count[1], l->t * l->symbols[1] * l->x, ONE * ONE);
    for (uint32_t arity = 2; arity < ARITIES && kept; arity++)
        kept = survives_rounding(random, l, arity, count[arity]);
    return kept;
}

uint8_t *gen_ranked_shape(rxb_arena *arena, gen_random *random, uint32_t size,
                          const uint32_t *symbols) {
    uint8_t *const shape = RXB_NEW(arena, uint8_t, size);
    uint8_t *const shuffled = RXB_ZEROS(arena, uint8_t, size);
    const law l = tune(size, symbols);
    uint32_t count[ARITIES];
    while (!try_counts(random, &l, count)) {
    }
    for (uint32_t arity = 0, filled = 0; arity < ARITIES; arity++) {
        for (uint32_t i = 0; i < count[arity]; i++, filled++) {
            const uint32_t place = gen_below(random, filled + 1);
            shuffled[filled] = shuffled[place];
            shuffled[place] = (uint8_t)arity;
        }
    }
    const uint32_t start = gen_tree_rotation(shuffled, size);
    for (uint32_t i = 0; i < size; i++)
        shape[i] = shuffled[i < size - start ? start + i : i - (size - start)];
    return shape;
}
